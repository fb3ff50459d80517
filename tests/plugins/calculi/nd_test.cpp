#include "tests/plugins/calculi/rule_cases.hpp"

namespace espalier::test {

TEST_CASE("each rule of natural deduction applies where it should and nowhere else") {
    const std::vector<RuleCase> cases{
        {"q, p ⊢ p", "nd.assumption", ""},
        {"p ∧ q ⊢ p", "nd.assumption", "refused: Assume"},
        {"⊢ f(a) = f(a)", "nd.equal-i", ""},
        {"⊢ a = b", "nd.equal-i", "refused: =I"},
        {"⊢ R(b, a)", R"x(nd.equal-e E="a = b" A="R(a, a)")x", "⊢ a = b | ⊢ R(a, a)"},
        {"⊢ P(c)", R"x(nd.equal-e E="a = b" A="P(a)")x", "refused: =E"},
        {"p ⊢ r", "nd.line A=q", "p ⊢ q | p, q ⊢ r"},
        {"p ⊢ r", "nd.line", "refused: needs a value"},
        {"p ⊢ ⊤", "nd.true-i", ""},
        {"⊤ ⊢ p", "nd.true-i", "refused: ⊤I"},
        {"q ⊢ ¬p", "nd.not-i", "q, p ⊢ ⊥"},
        {"q ⊢ p", "nd.not-i", "refused: ¬I"},
        {"r ⊢ p ∧ q", "nd.and-i", "r ⊢ p | r ⊢ q"},
        {"p ∧ q ⊢ r", "nd.and-i", "refused: ∧I"},
        {"⊢ p ∨ q", "nd.or-i1", "⊢ p"},
        {"⊢ p ∧ q", "nd.or-i1", "refused: ∨I₁"},
        {"⊢ p ∨ q", "nd.or-i2", "⊢ q"},
        {"⊢ p ⇒ q", "nd.or-i2", "refused: ∨I₂"},
        {"r ⊢ p ⇒ q", "nd.implies-i", "r, p ⊢ q"},
        {"p ⇒ q ⊢ r", "nd.implies-i", "refused: ⇒I"},
        {"⊢ p ⇔ q", "nd.iff-i", "p ⊢ q | q ⊢ p"},
        {"⊢ p ⇒ q", "nd.iff-i", "refused: ⇔I"},
        {"P(a) ⊢ ∀x. P(x)", "nd.forall-i y=b", "P(a) ⊢ P(b)"},
        {"P(a) ⊢ ∀x. P(x)", "nd.forall-i y=a", "refused: fresh"},
        {"⊢ ∃x. R(x, a)", "nd.exists-i t=a", "⊢ R(a, a)"},
        {"⊢ ∀x. P(x)", "nd.exists-i t=a", "refused: ∃I"},
        {"p ⊢ q", "nd.false-e", "p ⊢ ⊥"},
        {"p ⊢ q", "nd.false-e @1", "refused: ⊥E"},
        {"r ⊢ ⊥", "nd.not-e A=p", "r ⊢ ¬p | r ⊢ p"},
        {"r ⊢ q", "nd.not-e A=p", "refused: ¬E"},
        {"r ⊢ p", "nd.and-e1 B=q", "r ⊢ p ∧ q"},
        {"r ⊢ p", "nd.and-e1", "refused: the right part"},
        {"r ⊢ q", "nd.and-e2 A=p", "r ⊢ p ∧ q"},
        {"r ⊢ q", "nd.and-e2 B=p", "refused: the left part"},
        {"s ⊢ r", R"(nd.or-e F="p ∨ q")", "s ⊢ p ∨ q | s, p ⊢ r | s, q ⊢ r"},
        {"s ⊢ r", R"(nd.or-e F="p ∧ q")", "refused: ∨E"},
        {"r ⊢ q", "nd.implies-e A=p", "r ⊢ p ⇒ q | r ⊢ p"},
        {"r ⊢ q", R"(nd.implies-e A="1 + 1")", "refused: formula"},
        {"r ⊢ q", "nd.iff-e1 A=p", "r ⊢ p ⇔ q | r ⊢ p"},
        {"r ⊢ q", "nd.iff-e1", "refused: the left side"},
        {"r ⊢ p", "nd.iff-e2 B=q", "r ⊢ p ⇔ q | r ⊢ q"},
        {"r ⊢ p", "nd.iff-e2", "refused: the right side"},
        {"⊢ R(a, a)", R"~(nd.forall-e F="∀x. R(x, a)" t=a)~", "⊢ ∀x. R(x, a)"},
        {"⊢ R(a, b)", R"~(nd.forall-e F="∀x. R(x, x)" t=a)~", "refused: ∀E"},
        {"⊢ ∃y. R(y, y)", R"~(nd.forall-e F="∀x. ∃y. R(x, y)" t=y)~", "refused: ∀E"},
        {"⊢ P(a)", R"~(nd.forall-e F="∃x. P(x)" t=a)~", "refused: ∀E"},
        {"q ⊢ r", R"~(nd.exists-e F="∃x. P(x)" y=a)~", "q ⊢ ∃x. P(x) | q, P(a) ⊢ r"},
        {"q ⊢ P(a)", R"~(nd.exists-e F="∃x. P(x)" y=a)~", "refused: fresh"},
        {"Q(a) ⊢ r", R"~(nd.exists-e F="∃x. P(x)" y=a)~", "refused: fresh"},
        {"q ⊢ r", R"~(nd.exists-e F="∃x. R(x, a)" y=a)~", "refused: fresh"},
        {"q ⊢ p", "nd.raa", "q, ¬p ⊢ ⊥"},
        {"q ⊢ p", "nd.raa @1", "refused: RAA"},
        {"q, r ⊢ p", "nd.weaken Δ=@2", "q ⊢ p"},
        {"q, r ⊢ p", "nd.weaken Δ=@3", "refused: Cite"},
        {"q ⊢ p", "nd.aside A=r B=s", "q, s ⊢ r | q ⊢ p"},
        {"q ⊢ p", "nd.aside A=r", "refused: what it assumes"},
    };
    checkRules("nd", {{"nd", cases}});
}

TEST_CASE("the classical rule of natural deduction can be switched off") {
    const Proof proof =
        replay("¬¬p ⊢ p", "nd.raa\nnd.not-e A=¬p\nnd.assumption\nnd.assumption", "nd");
    CHECK(statusOf(proof) == "complete");
    CHECK(statusOf(proof, {.disabled = {"nd.raa"}}) == "disallowed");
}

} // namespace espalier::test
