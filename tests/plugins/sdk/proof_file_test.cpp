#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <limits>

namespace espalier::test::proof_file {

using Catch::Contains;

Document read(const std::string& text) {
    return readDocument(registry(), {text, "work.proof"});
}

std::string resaved(const std::string& text) {
    return writeProofFile(read(text));
}

const std::string tidy = "espalier 1\ncalculus lk\ngoal |- p => p && p\nlk.implies-r @1\n"
                         "lk.and-r @2 (2)\n  lk.id @1 @2 (0)\n  ?\n";

TEST_CASE("a file written by hand needs few words") {
    CHECK(resaved("espalier 1\ngoal p → p ∧ p\nlk.implies-r\nlk.and-r\nlk.id") == tidy);
    CHECK(
        resaved(
            "\n espalier\t1 \n\ngoal\tp => p & p\n\tlk.implies-r\nlk.and-r\n\n\n   lk.id\n?\n\n") ==
        tidy);
    CHECK(
        resaved("# Mine\nespalier 1\ngoal p => p # the task\nlk.implies-r # first\n# to do\n?\n") ==
        "espalier 1\n# Mine\ncalculus lk\ngoal |- p => p  # the task\nlk.implies-r @1  # first\n# "
        "to do\n?\n");
    CHECK(read("espalier 1\ngoal `a #b` |- # the task").at(0).proof.goal() ==
          start("`a #b` |-").goal());
}

TEST_CASE("a file that went through a mail program or a web page reads the same") {
    CHECK(resaved("espalier\u00A01\ngoal\u00A0p => p & p\nlk.implies-r\u00A0@1\u00A0\nlk.and-r\n"
                  "\u00A0\u00A0lk.id\n\u00A0\n") == tidy);
    CHECK(premisesOf("p |- q", "lk.cut A=“a && b”") == "p ⊢ a ∧ b, q | p, a ∧ b ⊢ q");
}

TEST_CASE("files that are joined end to end are one file") {
    CHECK(read(tidy + tidy + "\uFEFF" + tidy).size() == 3);
}

TEST_CASE("a damaged file is refused with its line and the cause") {
    const auto [text, line, cause] = GENERATE(table<std::string, std::string, std::string>({
        {" \n", "work.proof", "empty"},
        {"espalier 1\n", "work.proof", "no goal"},
        {"goal p\n?", "line 1", "starts with “espalier 3”"},
        {"espalier 4\ngoal p", "line 1", "a newer Espalier"},
        {"espalier 1\nlk.id", "line 2", "expected “goal”"},
        {"espalier 1\n\ngoal p &&\n", "line 3, column 10", "expected a formula"},
        {"espalier 1\ncalculus kl\ngoal p", "line 3", "no calculus “kl”"},
        {"espalier 1\ngoal p\n?\ncalculus lk", "line 4", "where a goal should follow"},
        {"espalier 1\ngoal p\n?\n?", "line 4", "no goal left"},
        {"espalier 1\ngoal p\n∧R", "line 3", "did you mean lk.and-r?"},
        {"espalier 1\ngoal p\nlk.cut A=\"p", "line 3, column 10", "never closed"},
        {"espalier 1\ngoal p\nlk.id @x", "line 3, column 8", "expected a number"},
        {"espalier 1\ngoal p\nlk.id (-1)", "line 3", "from 0 to 1000 premises"},
        {"espalier 1\ngoal p\nat nan 0", "line 3", "expected a number"},
        {"espalier 1\ngoal p\nlk.id done", "line 3, column 7", "found “done”"},
    }));
    CHECK_THROWS_WITH(read(text), Contains("work.proof") && Contains(line) && Contains(cause));
}

TEST_CASE("a file cut short anywhere is never complete") {
    const std::string whole = "espalier 1\ngoal p, q |- p && (q && r)\nlk.and-r\nlk.id\nlk.and-r\n"
                              "lk.id\nlk.cut A=\"r\"\n?\nlk.id";
    for (std::size_t size = 0; size <= whole.size(); ++size) {
        std::string status;
        try {
            status = statusOf(read(whole.substr(0, size)).at(0).proof);
        } catch (const InputError&) {
            status = "unreadable";
        }
        CHECK(status != "complete");
    }
}

TEST_CASE("saving keeps what could not be understood") {
    const std::string text =
        "espalier 1\ncalculus lk\ngoal p |- q\n"
        "absent.rule @2 n=\"a \"\"b\"\"\" Γ=@1,2 (2) folded\n"
        "  given p |- p\n  lk.id @1 @2 (0)\n  lk.cut A=\"1 +\" (2)\n    ?\n    ?\n";
    CHECK(resaved(text) == text);
}

TEST_CASE("odd names, values and positions come back from a file") {
    Document document{{replay("`a \"b\" #c` |- `goal`", R"(lk.cut A="`""#`")")}};
    document[0].countermodel = Countermodel{{}, {{"`a \"b\" #c`", "true"}, {"“f”", ""}}, {"-3"}};
    document[0].position = Point{-0.1, 1e-7};
    const Entry back = read(writeProofFile(document)).at(0);
    CHECK(back.proof.goal(1).identical(document[0].proof.goal(1)));
    CHECK(back.countermodel == document[0].countermodel);
    CHECK(back.position == document[0].position);

    document[0].position = Point{GENERATE(1e300, std::numeric_limits<double>::quiet_NaN()), 0};
    CHECK_FALSE(read(writeProofFile(document)).at(0).position);
}

TEST_CASE("a rule whose label holds a space, or is renamed later, still saves and reloads") {
    const std::string saved =
        writeProofFile(Document{{replay("n plus none^ makes n^", "toy.step\ntoy.base", "toy")}});
    CHECK_THAT(saved, !Contains("One more"));
    std::string manifest = readTextFile(sourceFolder() / "tests/manifests/toy/plugin.yaml");
    manifest.replace(manifest.find("label: One more"), 15, "label: Successor");
    Scratch scratch;
    scratch.write("plugin.yaml", manifest);
    const Registry renamed({scratch.path()});
    const Document document = readDocument(renamed, {saved});
    CHECK(proofStatus(document.at(0).proof, {}, {}).status == Status::Complete);
    CHECK_THAT(exportDocument(renamed, "text", document, Policy(), {}), Contains("[Successor]"));
}

} // namespace espalier::test::proof_file
