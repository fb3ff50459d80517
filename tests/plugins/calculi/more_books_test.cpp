// Each rule of huth-ryan, signed-tableaux and hilbert, where it applies and where it must refuse.
#include "tests/plugins/calculi/rule_cases.hpp"

namespace espalier::test::more_books {

/// The steps are written without their plugin, which has the calculus's id.
void checkBook(const std::string& book, std::vector<RuleCase> cases) {
    for (RuleCase& each : cases) {
        each.step.insert(0, book + ".");
    }
    checkRules(book, {{book, cases}});
}

const std::string no = "refused: ";

TEST_CASE("the rules of Huth and Ryan") {
    checkBook("huth-ryan",
              {{"p, q ⊢ p", "copy", ""},
               {"q ⊢ p", "copy", no},
               {"⊢ p ∧ q", "and-i", "⊢ p | ⊢ q"},
               {"⊢ p ∨ q", "and-i", no},
               {"⊢ p ∨ q", "or-i1", "⊢ p"},
               {"⊢ p ∧ q", "or-i1", no},
               {"⊢ p ∨ q", "or-i2", "⊢ q"},
               {"⊢ p ∧ q", "or-i2", no},
               {"⊢ p ⇒ q", "implies-i", "p ⊢ q"},
               {"⊢ p ⇔ q", "implies-i", no},
               {"⊢ ¬p", "not-i", "p ⊢ ⊥"},
               {"⊢ p", "not-i", no},
               {"⊢ ∀x. P(x)", "forall-i y=a", "⊢ P(a)"},
               {"P(a) ⊢ ∀x. P(x)", "forall-i y=a", no + "fresh"},
               {"⊢ ∀x. R(x, a)", "forall-i y=a", no + "fresh"},
               {"⊢ ∃x. P(x)", "exists-i t=a", "⊢ P(a)"},
               {"⊢ ∀x. P(x)", "exists-i t=a", no},
               {"⊢ p", "and-e1 B=q", "⊢ p ∧ q"},
               {"⊢ p", "and-e1 A=q", no},
               {"⊢ p", "and-e2 A=q", "⊢ q ∧ p"},
               {"⊢ p", "and-e2 B=q", no},
               {"⊢ r", R"(or-e F="p || q")", "⊢ p ∨ q | p ⊢ r | q ⊢ r"},
               {"⊢ r", R"(or-e F="p && q")", no},
               {"⊢ q", "implies-e A=p", "⊢ p ⇒ q | ⊢ p"},
               {"⊢ q", "implies-e", no},
               {"⊢ ⊥", "not-e A=p", "⊢ p | ⊢ ¬p"},
               {"⊢ q", "not-e A=p", no},
               {"⊢ p", "false-e", "⊢ ⊥"},
               {"q ⊢ p", "false-e @1", no},
               {"⊢ p", "not-not-e", "⊢ ¬¬p"},
               {"q ⊢ p", "not-not-e @1", no},
               {"⊢ P(a)", R"x(forall-e F="forall x. P(x)" t=a)x", "⊢ ∀x. P(x)"},
               {"⊢ R(a, b)", R"x(forall-e F="forall x. R(x, x)" t=a)x", no},
               {"⊢ q", R"x(exists-e F="exists x. P(x)" y=a)x", "⊢ ∃x. P(x) | P(a) ⊢ q"},
               {"⊢ P(a)", R"x(exists-e F="exists x. P(x)" y=a)x", no + "fresh"},
               {"⊢ q", R"x(exists-e F="exists x. R(x, a)" y=a)x", no + "fresh"},
               {"⊢ a = a", "equal-i", ""},
               {"⊢ a = b", "equal-i", no},
               {"⊢ R(b, a)", R"x(equal-e E="a = b" A="R(a, a)")x", "⊢ a = b | ⊢ R(a, a)"},
               {"⊢ P(a)", R"x(equal-e E="a = b" A="P(b)")x", no + "right side"},
               {"⊢ P(c)", R"x(equal-e E="a = b" A="P(a)")x", no},
               {"⊢ ¬p", "mt B=q", "⊢ p ⇒ q | ⊢ ¬q"},
               {"⊢ p", "mt B=q", no},
               {"⊢ ¬¬p", "not-not-i", "⊢ p"},
               {"⊢ ¬p", "not-not-i", no},
               {"⊢ p", "pbc", "¬p ⊢ ⊥"},
               {"q ⊢ p", "pbc @1", no},
               {"⊢ p ∨ ¬p", "lem", ""},
               {"⊢ p ∨ ¬q", "lem", no},
               {"⊢ ¬p ∨ p", "lem", no},
               {"⊢ p ⇔ q", "iff-i", "p ⊢ q | q ⊢ p"},
               {"⊢ p ⇒ q", "iff-i", no},
               {"⊢ q", "iff-e1 A=p", "⊢ p ⇔ q | ⊢ p"},
               {"⊢ q", "iff-e1 B=p", no},
               {"⊢ p", "iff-e2 B=q", "⊢ p ⇔ q | ⊢ q"},
               {"⊢ p", "iff-e2 A=q", no},
               {"⊢ ⊤", "true-i", ""},
               {"⊢ ⊥", "true-i", no}});
}

TEST_CASE("the rules of signed tableaux") {
    checkBook("signed-tableaux",
              {{"p ⊢ p", "close", ""},
               {"p, ¬p ⊢ q", "close", no},
               {"⊥ ⊢ p", "false-t", ""},
               {"p ⊢ ⊥", "false-t", no},
               {"p ⊢ ⊤", "true-f", ""},
               {"⊤ ⊢ p", "true-f", no},
               {"¬p ⊢", "not-t", "⊢ p"},
               {"⊢ ¬p", "not-t", no},
               {"⊢ ¬p", "not-f", "p ⊢"},
               {"¬p ⊢", "not-f", no},
               {"p ∧ q ⊢", "and-t", "p, q ⊢"},
               {"⊢ p ∧ q", "and-t", no},
               {"⊢ p ∧ q", "and-f", "⊢ p | ⊢ q"},
               {"p ∧ q ⊢", "and-f", no},
               {"p ∨ q ⊢", "or-t", "p ⊢ | q ⊢"},
               {"⊢ p ∨ q", "or-t", no},
               {"⊢ p ∨ q", "or-f", "⊢ p, q"},
               {"p ∨ q ⊢", "or-f", no},
               {"p ⇒ q ⊢", "implies-t", "⊢ p | q ⊢"},
               {"⊢ p ⇒ q", "implies-t", no},
               {"⊢ p ⇒ q", "implies-f", "p ⊢ q"},
               {"p ⇒ q ⊢", "implies-f", no},
               {"p ⇔ q ⊢", "iff-t", "p, q ⊢ | ⊢ p, q"},
               {"⊢ p ⇔ q", "iff-t", no},
               {"⊢ p ⇔ q", "iff-f", "p ⊢ q | q ⊢ p"},
               {"p ⇔ q ⊢", "iff-f", no},
               {"⊢ q", "cut A=p", "p ⊢ q | ⊢ q, p"},
               {"⊢ q", "cut", no},
               {"∀x. P(x) ⊢", "forall-t t=a", "∀x. P(x), P(a) ⊢"},
               {"⊢ ∀x. P(x)", "forall-t t=a", no},
               {"⊢ ∃x. P(x)", "exists-f t=a", "⊢ ∃x. P(x), P(a)"},
               {"∃x. P(x) ⊢", "exists-f t=a", no},
               {"∃x. P(x) ⊢", "exists-t a=c", "P(c) ⊢"},
               {"∃x. P(x) ⊢ P(c)", "exists-t a=c", no + "fresh"},
               {"⊢ ∀x. P(x)", "forall-f a=c", "⊢ P(c)"},
               {"⊢ ∀x. R(c, x)", "forall-f a=c", no + "fresh"},
               {"⊢ p", "equal t=a", "a = a ⊢ p"},
               {"⊢ p", "equal", no},
               {"a = b, P(a) ⊢", R"x(equal-t @1 @2 B="P(b)")x", "a = b, P(a), P(b) ⊢"},
               {"a = b, P(b) ⊢", R"x(equal-t @1 @2 B="P(a)")x", no + "right side"},
               {"a = b ⊢ P(a)", R"x(equal-f B="P(b)")x", "a = b ⊢ P(a), P(b)"},
               {"⊢ a = b, P(a)", R"x(equal-f B="P(b)")x", no}});
}

TEST_CASE("the axioms and rules of axiomatic derivations") {
    // An instance of each axiom, and a formula that nearly is one.
    const std::vector<std::array<std::string, 3>> axioms{
        {"and-1", "p ∧ q ⇒ p", "p ∧ q ⇒ q"},
        {"and-2", "p ∧ q ⇒ q", "p ∧ q ⇒ p"},
        {"and-3", "p ⇒ (q ⇒ p ∧ q)", "p ⇒ (q ⇒ q ∧ p)"},
        {"or-1", "p ⇒ p ∨ q", "q ⇒ p ∨ q"},
        {"or-2", "q ⇒ p ∨ q", "p ⇒ p ∨ q"},
        {"or-3", "(p ⇒ r) ⇒ ((q ⇒ r) ⇒ (p ∨ q ⇒ r))", "(p ⇒ r) ⇒ ((q ⇒ s) ⇒ (p ∨ q ⇒ r))"},
        {"implies-1", "p ⇒ (q ⇒ p)", "(p ⇒ q) ⇒ p"},
        {"implies-2", "(p ⇒ (q ⇒ r)) ⇒ ((p ⇒ q) ⇒ (p ⇒ r))", "(p ⇒ (q ⇒ r)) ⇒ ((p ⇒ q) ⇒ (q ⇒ r))"},
        {"not-1", "(p ⇒ q) ⇒ ((p ⇒ ¬q) ⇒ ¬p)", "(p ⇒ q) ⇒ ((p ⇒ ¬r) ⇒ ¬p)"},
        {"not-2", "¬p ⇒ (p ⇒ q)", "¬p ⇒ (q ⇒ p)"},
        {"true", "⊤", "⊥"},
        {"false-1", "⊥ ⇒ p", "p ⇒ ⊥"},
        {"false-2", "(p ⇒ ⊥) ⇒ ¬p", "(p ⇒ q) ⇒ ¬p"},
        {"not-not", "¬¬p ⇒ p", "p ⇒ ¬¬p"},
        {"forall t=a", "(∀x. R(x, x)) ⇒ R(a, a)", "(∀x. R(x, x)) ⇒ R(a, b)"},
        {"exists t=a", "R(a, a) ⇒ ∃x. R(x, a)", "R(a, b) ⇒ ∃x. R(x, x)"},
        {"equal-1", "a = a", "a = b"},
        {"equal-2", "a = b ⇒ (R(a, a) ⇒ R(a, b))", "a = b ⇒ (P(b) ⇒ P(a))"},
        {"iff-1", "(p ⇔ q) ⇒ (p ⇒ q)", "(p ⇔ q) ⇒ (q ⇒ p)"},
        {"iff-2", "(p ⇔ q) ⇒ (q ⇒ p)", "(p ⇔ q) ⇒ (p ⇒ q)"},
        {"iff-3", "(p ⇒ q) ⇒ ((q ⇒ p) ⇒ (p ⇔ q))", "(p ⇒ q) ⇒ ((p ⇒ q) ⇒ (p ⇔ q))"}};
    std::vector<RuleCase> cases{{"p ⊢ p", "hyp", ""},
                                {"p ⊢ q", "hyp", no},
                                {"⊢ q", "mp A=p", "⊢ p | ⊢ p ⇒ q"},
                                {"⊢ q", "mp", no},
                                {"⊢ q ⇒ ∀x. P(x)", "qr-forall a=c", "⊢ q ⇒ P(c)"},
                                {"⊢ P(c) ⇒ ∀x. P(x)", "qr-forall a=c", no + "fresh"},
                                {"P(c) ⊢ q ⇒ ∀x. P(x)", "qr-forall a=c", no + "fresh"},
                                {"⊢ q ⇒ ∀x. R(x, c)", "qr-forall a=c", no + "fresh"},
                                {"⊢ (∃x. P(x)) ⇒ q", "qr-exists a=c", "⊢ P(c) ⇒ q"},
                                {"⊢ (∃x. P(x)) ⇒ P(c)", "qr-exists a=c", no + "fresh"}};
    for (const auto& [step, instance, other] : axioms) {
        cases.insert(cases.end(), {{"⊢ " + instance, step, ""}, {"⊢ " + other, step, no}});
    }
    checkBook("hilbert", cases);
}

TEST_CASE("the rules for identity in unsigned tableaux") {
    checkRules({},
               {{"tableaux",
                 {{"¬(a = a) ⊢", "tableaux.not-equal", ""},
                  {"¬(a = b) ⊢", "tableaux.not-equal", no},
                  {"a = b, P(b) ⊢", R"x(tableaux.equal @1 @2 B="P(a)")x", "a = b, P(b), P(a) ⊢"},
                  {"a = b, P(b) ⊢", R"x(tableaux.equal @1 @2 B="P(c)")x", no},
                  {"¬(a = b), P(b) ⊢", R"x(tableaux.equal @1 @2 B="P(a)")x", no}}}});
}

} // namespace espalier::test::more_books
