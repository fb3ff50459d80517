#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/revision.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::revision {

using Catch::Contains;

CarriedOver revise(Proof& proof, NodeId node, const Move& move, Revision how) {
    CarriedOver carried = carriedOver(
        proof, node,
        std::get<Step>(applyRule(proof.calculus(), proof.goal(node), move, proof.goal())), how);
    REQUIRE_FALSE(proof.replace(node, carried.plan));
    return carried;
}

Argument formula(const Proof& proof, Symbol name, std::string_view text) {
    return {name, proof.calculus().notation.parse(text, "formula")};
}

TEST_CASE("a new invariant carries the steps above it along") {
    Proof proof = replay("{n >= 0} i := 0; while i < n do i := i + 1 {i = n}",
                         R"proof(hoare.seq M="i < n"
        hoare.cons-pre P'="0 < n"
        z3.valid
        hoare.assign
        hoare.cons-post Q'="i < n && !(i < n)"
        hoare.while
        hoare.cons-pre P'="i + 1 < n"
        z3.valid
        hoare.assign
        z3.valid)proof");
    CHECK(statusOf(proof) == "invalid");
    revise(proof, Proof::root, {"hoare.seq", {}, {formula(proof, "M", "i <= n")}},
           Revision::Replace);
    CHECK(statusOf(proof) == "complete");
}

TEST_CASE(
    "steps that no longer fit are kept and marked, and those with no premise are handed back") {
    Proof proof = replay("p ∧ q ⊢ q ∧ p", "lk.and-l\nlk.and-r\nlk.id\nlk.id");
    REQUIRE_FALSE(proof.replace(Proof::root, planFor(proof, start("p ∧ q ⊢ q ∧ r").goal())));
    CHECK(proofStatus(proof, {}, {}).steps == 4);
    CHECK(proofStatus(proof, {}, {}).culpritStep == 4);
    REQUIRE_FALSE(proof.replace(Proof::root, planFor(proof, start("r, p ∧ q ⊢ q ∧ r").goal())));
    CHECK(statusOf(proof) == "complete");
    CHECK(revise(proof, Proof::root, {"z3.valid"}, Revision::Replace).leftOver.size() == 1);
}

TEST_CASE("a step can be inserted below a subtree") {
    Proof proof = replay("{x > 0} x := x + 1 {x > 1}", "hoare.assign");
    revise(proof, Proof::root, {"hoare.cons-pre", {}, {formula(proof, "P'", "x + 1 > 1")}},
           Revision::Insert);
    CHECK(writeSteps(proof) == "hoare.cons-pre P'=\"x + 1 > 1\" (2)\n  ?\n  hoare.assign (0)\n");
}

TEST_CASE("a fresh variable may be an unknown, and is checked when it is filled") {
    Proof proof = replay("P(a) ⊢ ∀x. P(x)", "lk.forall-r y=_y\n?");
    CHECK(statusOf(proof) == "incomplete");
    CHECK_THAT(explain(proof.apply(proof.holes()[0], {"lk.id"}).value()), Contains("fresh"));
    CHECK(proof.fill({{Expr::unknown("term", "_y"), Expr::numeral("term", "1")}}));
    CHECK_FALSE(proof.fill({{Expr::unknown("term", "_y"), Expr::name("term", "b")}}));
    CHECK(statusOf(replay("⊢ ∀x. (P(x) ⇒ P(x))", "lk.forall-r y=_y\nlk.implies-r\nlk.id")) ==
          "incomplete");
}

TEST_CASE("saving keeps every comment, and a name above the header") {
    const std::string text =
        "espalier 1  # a\n# b\ncalculus lk  # c\ngoal p && q |- q  # d\n# e\nlk.and-l @1  # f\n"
        "lk.id @2 @3 (0)  # g\ncountermodel 1  # h\n  value p true  # i\n# j\n";
    Document document = readDocument(registry(), {text});
    CHECK(writeProofFile(document) == text);
    document[0].proof.unapply(Proof::root);
    document[0].countermodel.reset();
    for (const char letter : std::string("abcdefghij")) {
        CHECK_THAT(writeProofFile(document), Contains(std::string("# ") + letter + "\n"));
    }
    CHECK_THAT(writeProofFile(readDocument(registry(), {"A Student, week 3\n\n" + text})),
               Contains("\n# A Student, week 3\n"));
    CHECK_THROWS_WITH(readDocument(registry(), {"goal p |- p\n" + text}), Contains("line 1"));
}

TEST_CASE("with an unknown for a step's value, each subtree stays over its premise") {
    const std::string middle =
        registry().calculus("hoare").rule("hoare.seq")->parameters.at(0).name.str();
    const Proof proof =
        replay("{x = 1} skip; if p then skip else skip {x = 1}",
               "hoare.seq " + middle +
                   "=\"x = 1\"\nhoare.cons-pre P'=\"x > 0\"\n?\n?\nhoare.if\nhoare.skip\n?");
    const Proof swapped =
        replay("{x + 1 = 1} x := x + 1; y := x {y = 1}",
               "hoare.seq " + middle +
                   "=\"x = 1\"\nhoare.assign\nhoare.cons-pre P'=\"x = 1\"\n?\nhoare.assign");
    for (const Proof* old : {&proof, &swapped}) {
        const Move open{"hoare.seq", {}, {{middle, Expr::unknown("formula", "_M")}}};
        const Step step =
            std::get<Step>(applyRule(old->calculus(), old->goal(), open, old->goal()));
        const Plan before = old->plan();
        const Plan after = carriedOver(*old, Proof::root, step, Revision::Replace).plan;
        const auto ruleOf = [](const PlannedStep& each) { return each.move.rule; };
        CHECK(std::ranges::equal(before, after, {}, ruleOf, ruleOf));
    }
}

} // namespace espalier::test::revision
