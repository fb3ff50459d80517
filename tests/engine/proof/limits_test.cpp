#include "espalier/documents.hpp"
#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

namespace espalier::test::limits {

using Catch::Contains;

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) {
        all += text;
    }
    return all;
}

TEST_CASE("a formula may be nested almost to the limit, and no further") {
    const auto [before, after] = GENERATE(table<std::string, std::string>(
        {{"!", ""}, {"(q => ", ")"}, {"", " && q"}, {"forall x. ", ""}}));
    const auto nested = [&opening = before, &closing = after](int depth) {
        return repeated(opening, depth) + "P(x)" + repeated(closing, depth);
    };
    const Proof proof = replay(nested(1990) + " |- " + nested(1990), "lk.id");
    CHECK(statusOf(proof) == "complete");
    const Notation& notation = proof.calculus().notation;
    for (const Style style : {Style::Ascii, Style::Explicit}) {
        CHECK(notation.parseJudgement(notation.print(proof.goal(), style)) == proof.goal());
    }
    CHECK_THROWS_WITH(start(nested(20'000)), Contains("nested more than 2000 deep"));
}

TEST_CASE("other sizes past their limit are refused by name") {
    CHECK_THROWS_WITH(start(repeated("(", 50'000)), Contains("nested more than 2000 deep"));
    CHECK(formulasOf(start(repeated("p, ", 9'999) + "p |-").goal()).size() == 10'000);
    CHECK_THROWS_WITH(start(repeated("p, ", 10'000) + "p |-"), Contains("more than 10000 items"));
    CHECK_THROWS_WITH(replay("p", repeated("a.b (1000)\n", 2'000)),
                      Contains("long before its tree"));

    Scratch scratch;
    const std::string file = scratch.write("sparse.proof", "espalier 1\n");
    std::filesystem::resize_file(file, platform::maxFileSize + 1);
    CHECK_THROWS_WITH(openDocument(registry(), file), Contains("larger than 512 MB"));
}

TEST_CASE("nothing recurses over the height of a proof") {
    constexpr std::size_t pairs = 25'000;
    Proof proof = replay("p |- p", repeated("lk.contract-l @1\nlk.weaken-l @1\n", pairs) + "lk.id");
    CHECK(proof.attach(1, proof.detach(1)) == std::nullopt);
    const Document document{{proof}};
    CHECK(statusOf(proof) == "complete");
    CHECK(writeProofFile(document).size() < 40 * pairs);
    CHECK(exportDocument(registry(), "text", document, Policy(), {}).size() < 50 * pairs);
}

TEST_CASE("unknowns that double at each filling are stopped") {
    std::string goal = "P(x0)";
    std::string steps;
    for (int i = 0; i < 60; ++i) {
        goal = fmt::format("forall x{}. {}", i, goal);
        steps += "lk.forall-l t=_t" + std::to_string(i) + "\n";
    }
    Proof proof = replay(goal + " |-", steps);
    const Notation& notation = proof.calculus().notation;
    Proof::Refused refused;
    for (int i = 59; i > 0 && !refused; --i) {
        refused = proof.fill({{notation.parse("_t" + std::to_string(i), "term"),
                               notation.parse(fmt::format("f(_t{0}, _t{0})", i - 1), "term")}});
    }
    REQUIRE(refused);
    CHECK_THAT(explain(*refused), Contains("more than 4000000 symbols"));
}

TEST_CASE("a short file whose substitution multiplies is stopped at that step") {
    const std::string many = "(" + repeated("x, ", 2'999) + "x)";
    CHECK_THAT(premisesOf("forall x. P" + many + " |-", "lk.forall-l t=\"f" + many + "\""),
               Contains("more than 4000000 symbols"));
}

TEST_CASE("a proof too long to write out is refused rather than printed") {
    const std::string many = "(" + repeated("x, ", 999) + "x)";
    const Document document{{replay("forall x. P" + many + " |- q",
                                    "lk.forall-l t=\"f" + many + "\"\n" +
                                        repeated("lk.contract-r @2\nlk.weaken-r @2\n", 100))}};
    CHECK_THROWS_AS(exportDocument(registry(), "json", document, Policy(), {}), LimitError);
    CHECK(writeProofFile(document).size() < 20'000);
}

} // namespace espalier::test::limits
