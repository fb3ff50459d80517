#include "espalier/documents.hpp"
#include "espalier/refusals.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::lists {

using Catch::Contains;

constexpr const char* manifest = R"yaml(plugin: nest
api: 1
sorts: {item: {names: true}, number: {numerals: true, names: true}}
judgements:
  holds: {form: ⊢ item*}
  adds: {form: number plus number is number}
notation:
  box: {form: "[ item* ]"}
  row: {form: "⟨ ordered:item* ⟩"}
  pair: {form: item + item, level: 10}
  sum: {form: number + number, sort: number, level: 10}
  flip: {form: "flip item", level: 20}
  loop: {form: "loop item", level: 20}
equations:
  flip (A + B): flip B + flip A
  flip flip A: A
  loop (A + B): loop (B + A)
rules:
  open: {premises: ["⊢ Γ, Δ"], conclusion: "⊢ Γ, [Δ]"}
  same: {conclusion: "⊢ Γ, [Γ]"}
  pick: {premises: ["⊢ Γ, [Δ], A"], conclusion: "⊢ Γ, [A, Δ]"}
  last: {premises: ["⊢ A"], conclusion: "⊢ ⟨Γ, A⟩"}
  dual: {conclusion: "⊢ A, flip A"}
  spin: {premises: ["⊢ loop A"], conclusion: ⊢ A}
  add: {conclusion: a plus b is c, where: sum a b c}
calculi: {nest: {}}
)yaml";

TEST_CASE("lists inside operators, functions and conditions on numerals") {
    Scratch scratch;
    scratch.write("nest/plugin.yaml", manifest);
    const Registry plugins({scratch.path()});
    const auto after = [&plugins](const std::string& goal, const std::string& step) {
        const std::string text = "espalier 1\ncalculus nest\ngoal " + goal + "\nnest." + step;
        const Proof proof = readDocument(plugins, {text}).at(0).proof;
        const std::vector<NodeId> premises = proof.premises(Proof::root);
        return proof.fault(Proof::root) != nullptr ? "refused: " + explainFault(proof, Proof::root)
               : premises.empty()                  ? "closed"
                                  : proof.calculus().notation.print(proof.goal(premises[0]));
    };
    CHECK(after("⊢ p, [q, r]", "open") == "⊢ p, q, r");
    CHECK(after("⊢ p, q, [q, p]", "same") == "closed");
    CHECK_THAT(after("⊢ p, q, [q, q]", "same"), Contains("refused"));
    CHECK(after("⊢ [p, q]", "pick @1 inner-places=@2,1") == "⊢ [p], q");
    CHECK_THAT(after("⊢ [p, q]", "pick"), Contains("more than one"));
    CHECK_THAT(after("⊢ [p, q]", "pick @1 inner-places=@1,1"), Contains("refused"));
    CHECK_THAT(after("⊢ [p, q]", "pick @1 inner-places=@2,2"), Contains("refused"));
    CHECK_THAT(after("⊢ [p, q]", "pick @1 inner-places=@1,7"), Contains("refused"));
    CHECK(after("⊢ ⟨p, q⟩", "last") == "⊢ q");
    CHECK_THAT(after("⊢ ⟨p, q⟩", "last @1 inner-places=@2,1"), Contains("refused"));

    CHECK(after("⊢ p + flip q, q + flip p", "dual") == "closed");
    CHECK_THAT(after("⊢ p + q, flip p + flip q", "dual"), Contains("refused"));
    CHECK_THAT(after("⊢ p + q", "spin"), Contains("do not come to an end"));
    CHECK_THAT(after("⊢ _X", "spin"), Contains("unknown"));

    CHECK(after("2 plus 3 is 5", "add") == "closed");
    CHECK_THAT(after("2 plus 3 is 6", "add"), Contains("is 5, not 6"));
    CHECK_THAT(after("1 + 1 plus 3 is 5", "add"), Contains("not a numeral"));
}

TEST_CASE("a function is worked out again after a substitution or a filling") {
    Scratch scratch;
    scratch.write("signs/plugin.yaml", R"yaml(plugin: signs
api: 2
sorts: {number: {numerals: true, names: true}}
judgements: {holds: {form: ⊢ number}}
notation:
  minus: {form: "- number", level: 30, sign: true}
  next: {form: next number, level: 20}
  all: {form: all bound:number . number, level: 10}
equations: {next -1: "0"}
rules:
  all: {premises: ["⊢ A[t/x]"], conclusion: ⊢ all x. A, ask: {t: a number}}
calculi: {signs: {}}
)yaml");
    const Registry plugins({scratch.path()});
    const Calculus& calculus = plugins.calculus("signs");
    const auto number = [&](const char* text) { return calculus.notation.parse(text, "number"); };

    Proof general(calculus, calculus.parseGoal("⊢ all x. next x"));
    CHECK(general.apply(Proof::root, {"signs.all", {}, {{"t", number("_T")}}}));
    REQUIRE_FALSE(general.apply(Proof::root, {"signs.all", {}, {{"t", number("-1")}}}));
    CHECK(general.goal(general.holes().at(0)) == calculus.parseGoal("⊢ 0"));

    Proof open(calculus, calculus.parseGoal("⊢ next -_N"));
    REQUIRE_FALSE(open.fill({{number("_N"), number("1")}}));
    CHECK(open.goal() == calculus.parseGoal("⊢ 0"));
}

TEST_CASE("the kit warns of a rule that counts on an order that its list lacks") {
    Scratch scratch;
    scratch.write("words/plugin.yaml", R"(plugin: words
api: 1
sorts: {type: {names: true}}
judgements: {sequent: {form: type* ⇒ type}}
notation: {product: {form: type · type, level: 10}}
rules: {left: {premises: ["Δ, A, B, Θ ⇒ C"], conclusion: "Δ, A · B, Θ ⇒ C"}}
calculi: {words: {}}
)");
    CHECK_THAT(run({"plugin", "check", scratch.path() / "words"}).out,
               Contains("order means nothing"));
}

} // namespace espalier::test::lists
