#include "tests/support/support.hpp"

#include "espalier/refusals.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::editing {

using Catch::Contains;

std::string reasonOf(const Proof::Refused& refused) {
    return refused ? explain(*refused) : "";
}

Expr term(const std::string& text) {
    return registry().calculus("lk").notation.parse(text, "term");
}

/// Applies a rule at the first hole.
std::string next(Proof& proof, Symbol rule, std::vector<Argument> arguments = {}) {
    return reasonOf(proof.apply(proof.holes().at(0), {rule, {}, std::move(arguments)}));
}

std::string goalAt(const Proof& proof, NodeId node) {
    return proof.calculus().notation.print(proof.goal(node));
}

TEST_CASE("a proof with a hole anywhere is incomplete, folded or not") {
    CHECK(statusOf(replay("p |- p && p", "lk.and-r folded\nlk.id\n?")) == "incomplete");
    CHECK(statusOf(replay("p |- p && p", "lk.and-r\nlk.id")) == "incomplete");
    CHECK(statusOf(replay("p |- p && p", "lk.and-r folded\nlk.id\nlk.id")) == "complete");
    CHECK(statusOf(replay("p |- p && q", "lk.and-r (1)\nlk.id")) == "invalid");
    CHECK(statusOf(replay("|- p && q", "lk.and-r (0)")) == "invalid");
}

TEST_CASE("a goal that a file states counts for nothing") {
    CHECK(statusOf(replay("|- p => q", "lk.implies-r\ngiven q |- q\nlk.id")) == "invalid");
    CHECK(statusOf(replay("|- p", "lk.nothing (1)\ngiven p |- p\nlk.id")) == "invalid");
    CHECK_THROWS_WITH(replay("|- p", "given p |- p\nlk.id"), Contains("goals differ"));
}

TEST_CASE("a refused edit changes nothing") {
    Proof proof = replay("p |- p && q", "lk.and-r\nlk.id\n?");
    const NodeId hole = proof.holes().at(0);
    CHECK_THAT(next(proof, "lk.id"), Contains("same formula"));
    CHECK_THAT(reasonOf(proof.apply(Proof::root, {"lk.weaken-l"})), Contains("already has"));
    CHECK_THAT(reasonOf(proof.apply(hole, {"lk.weaken-l"}, {{"lk.weaken-l"}})), Contains("allow"));
    CHECK_THAT(reasonOf(proof.graft(hole, {{{"lk.weaken-l"}, 1}, {{"lk.id"}}})), Contains("Id"));
    CHECK_THAT(reasonOf(proof.graft(hole, {{{"lk.weaken-l"}, 1}})), Contains("one tree"));
    CHECK(proof.revision() == 0);
}

TEST_CASE("a detached tree attaches wherever its goal stands, in any order") {
    Proof proof = replay("a && b, c |- c && b", "lk.and-r\nlk.id\nlk.and-l @1\nlk.id @2 @4");
    const NodeId node = proof.premises(Proof::root)[1];
    const Proof tree = proof.detach(node);
    CHECK(statusOf(tree) == "complete");
    CHECK(proof.holes() == std::vector{node});

    Proof reordered = start("c, a && b |- b");
    CHECK_THAT(reasonOf(reordered.attach(Proof::root, tree, {{"lk.and-l"}})), Contains("allow ∧L"));
    CHECK(reasonOf(reordered.attach(Proof::root, tree)).empty());
    CHECK(statusOf(reordered) == "complete");
    CHECK_THAT(reasonOf(start("a && b |- b").attach(Proof::root, tree)),
               Contains("the tree has c on the left that the hole lacks"));
}

TEST_CASE("a tree of another calculus does not attach") {
    const Proof classical = replay("|- p || !p", "lk.or-r\nlk.not-r\nlk.id");
    CHECK_THAT(reasonOf(start("|- p || !p", "single").attach(Proof::root, classical)),
               Contains("has no rule lk.or-r"));
}

TEST_CASE("a wrong step is kept, and repairing it keeps the work above") {
    Proof proof = replay("p, q |- p && q", "lk.or-l\nlk.id\nlk.id");
    CHECK(proof.nodes().size() == 3);
    CHECK_THAT(reasonOf(proof.apply(proof.nodes()[1], {"lk.id"})), Contains("not known"));
    CHECK(reasonOf(proof.apply(Proof::root, {"lk.and-r"})).empty());
    CHECK(statusOf(proof) == "complete");
    proof.travelTo(0);
    CHECK(proof.move(Proof::root).rule == Symbol("lk.or-l"));
    CHECK(statusOf(proof) == "invalid");
}

TEST_CASE("a copy has a history of its own") {
    Proof proof = start("|- p => p");
    next(proof, "lk.implies-r");
    Proof copy = proof;
    next(proof, "lk.id");
    copy.travelTo(0);
    CHECK(statusOf(proof) == "complete");
    CHECK(copy.isHole(Proof::root));
}

TEST_CASE("a rule fills an unknown everywhere, and undo opens it again") {
    Proof proof = replay("P(a) |- exists x. (P(x) && Q(x))", "lk.exists-r t=_t\nlk.and-r");
    CHECK(next(proof, "lk.id").empty());
    CHECK(proof.unknowns().empty());
    CHECK(goalAt(proof, proof.holes().at(0)) == "P(a) ⊢ Q(a)");
    proof.travelTo(0);
    CHECK(goalAt(proof, proof.holes().at(1)) == "P(a) ⊢ Q(_t)");
}

TEST_CASE("an open middle formula is filled from the right") {
    Proof proof = replay("{x = 1} y := x; z := y {z = 1}", "hoare.seq M=_M");
    CHECK_THAT(next(proof, "hoare.assign"), Contains("in an unknown"));
    CHECK(reasonOf(proof.apply(proof.holes().at(1), {"hoare.assign"})).empty());
    CHECK(goalAt(proof, proof.holes().at(0)) == "{x = 1} y := x {y = 1}");
    CHECK(next(proof, "hoare.assign").empty());
    CHECK(statusOf(proof) == "complete");
}

TEST_CASE("a proof with an unknown is incomplete, and no oracle takes one") {
    CHECK(statusOf(replay("p |- p", "lk.cut A=_A\nlk.id\nlk.id")) == "incomplete");
    CHECK(statusOf(replay("_A |- _A", "lk.id")) == "incomplete");
    CHECK_THAT(premisesOf("_A |- _A", "z3.valid"), Contains("unknowns to be filled"));
}

TEST_CASE("no order of rules and filling swaps two quantifiers") {
    std::vector<std::string> steps{"lk.exists-l y=b", "lk.exists-r t=_v", "lk.forall-l t=_u",
                                   "lk.forall-r y=a"};
    int tried = 0;
    do {
        Proof proof = replay("forall x. exists y. R(x, y) |- exists y. forall x. R(x, y)",
                             steps[0] + "\n" + steps[1] + "\n" + steps[2] + "\n" + steps[3]);
        if (statusOf(proof) == "invalid") {
            continue;
        }
        ++tried;
        CHECK_THAT(next(proof, "lk.id"), Contains("would make an earlier step wrong"));
        const bool first = proof.fill({{term("_u"), term("a")}}).has_value();
        const bool second = proof.fill({{term("_v"), term("b")}}).has_value();
        CHECK((first || second));
    } while (std::next_permutation(steps.begin(), steps.end()));
    CHECK(tried == 6);
}

TEST_CASE("an unknown takes only a value of its sort, and never a bound variable") {
    Proof proof = start("forall x. R(x, _t) |- forall x. R(x, x)");
    CHECK_FALSE(next(proof, "lk.id").empty());
    CHECK(proof.fill({{term("_t"), Expr::name("formula", "p")}}));
    CHECK(proof.fill({{term("_t"), Expr::bound("term", 0)}}));
    CHECK(proof.fill({{term("a"), term("b")}}));
    CHECK_FALSE(proof.fill({{term("_t"), term("x")}}));
    CHECK(goalAt(proof, Proof::root) == "∀x'. R(x', x) ⊢ ∀x. R(x, x)");
    CHECK(start("P(_t) |- P(f(_t))").apply(Proof::root, {"lk.id"}));
}

TEST_CASE("attaching fills the unknowns in its way") {
    Proof proof = replay("P(a) |- exists x. P(x)", "lk.exists-r t=_t");
    CHECK(reasonOf(proof.attach(proof.holes().at(0), replay("P(a) |- P(a)", "lk.id"))).empty());
    CHECK(statusOf(proof) == "complete");
}

} // namespace espalier::test::editing
