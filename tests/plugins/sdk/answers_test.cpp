#include "espalier/answers.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <random>

namespace espalier::test::answers {

TEST_CASE("answers and proofs stand in one file in any order") {
    const std::string text = "espalier 3\nanswer first one\nT F | T\n# A remark\nF F | F\n\n"
                             "goal p |- p\nlk.id\nanswer b\n  goal is a word\n\n    here\n";
    const Work work = readWork(registry(), {text});
    CHECK(work.answers == std::vector<TextAnswer>{{"first one", "T F | T\nF F | F"},
                                                  {"b", "goal is a word\n\n  here"}});
    CHECK(work.proofs.at(0).proof.line(Proof::root) == 8);
}

TEST_CASE("a file of answers needs no goal, but a version that can be read") {
    CHECK(readWork(registry(), {"espalier 3\nanswer a\nyes"}).answers.at(0).text == "yes");
    CHECK_THROWS_WITH(readWork(registry(), {"espalier 99\nanswer a\nyes"}), Catch::Contains("99"));
    CHECK(writeWork({{{start("p |- p")}}, {}}).starts_with("espalier 1\n"));
}

TEST_CASE("any answer is saved as it was typed") {
    const std::vector<std::string> pieces{"goal p", "answer b", "espalier 1", "# no", "\n", "\n",
                                          " ",      "\t",       "∀",          "?",    "\""};
    std::mt19937 random(3);
    for (int round = 0; round < 200; ++round) {
        std::string text = "#";
        for (std::size_t count = random() % 8; count > 0; --count) {
            text += pieces[random() % pieces.size()];
        }
        Work work{{}, {{"a", text + "x"}, {"b", ""}}};
        if (round % 2 == 0) {
            work.proofs.push_back({start("p |- p")});
        }
        const std::string file = writeWork(work);
        INFO(file);
        REQUIRE(file.starts_with("espalier 3\n"));
        const Work again = readWork(registry(), {file});
        REQUIRE(again.answers == work.answers);
        REQUIRE(again.proofs.size() == work.proofs.size());
    }
}

} // namespace espalier::test::answers
