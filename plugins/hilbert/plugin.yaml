plugin: hilbert
api: 2
version: "3.0"
summary: Axiomatic derivations, as in the Open Logic Project
requires: [nd]

calculi:
  hilbert:
    name: Axiomatic derivations
    family: Axiomatic systems
    explain: The axioms of the Open Logic Project. Each line is a hypothesis, is an instance of an axiom, or follows from earlier lines by modus ponens or a quantifier rule.
    goal: Γ ⊢ A
    rules: ["*", nd.line, nd.weaken, nd.aside]
    views: [fitch]
    view: {premise: Hyp, names: abcdefghijklmnopqr, bracket-chains: true}
    semantics: lk.first-order
    search: {with: book-search.axioms}
    examples:
      - ⊢ p ⇒ p
      - p ⇒ q, q ⇒ r ⊢ p ⇒ r
      - p ∧ q ⊢ q ∧ p
      - ⊢ ¬p ∨ q ⇒ (p ⇒ q)
      - ∀x. (P(x) ∧ Q(x)) ⊢ ∀x. P(x)
      - a = b, P(a) ⊢ P(b)
    tests:
      provable:
        - ⊢ p ∨ ¬p
        - ∃x. ∀y. R(x, y) ⊢ ∀y. ∃x. R(x, y)
      unprovable:
        - p ⇒ q, q ⊢ p

rules:
  hyp:
    label: Hyp
    group: Rules
    conclusion: Γ, A ⊢ A
    view: {role: assumption}
    explain: A hypothesis needs no proof.
  mp:
    label: MP
    group: Rules
    premises: ['Γ ⊢ A', 'Γ ⊢ A ⇒ B']
    conclusion: Γ ⊢ B
    ask: {A: the condition from which the goal follows}
    suggest: [{when: "Γ, A ⇒ B ⊢ B", A: A}]
    explain: Modus ponens. From a formula and an implication that has it as its condition, take the result.
  qr-forall:
    label: QR∀
    group: Rules
    premises: ['Γ ⊢ B ⇒ A[a/x]']
    conclusion: Γ ⊢ B ⇒ ∀x. A
    ask: {a: a new name}
    where: [fresh a]
    view: {also: QR}
    explain: What follows for a name follows for everything, if the name is in no hypothesis and not in the new line.
  qr-exists:
    label: QR∃
    group: Rules
    premises: ['Γ ⊢ A[a/x] ⇒ B']
    conclusion: Γ ⊢ (∃x. A) ⇒ B
    ask: {a: a new name}
    where: [fresh a]
    view: {also: QR}
    explain: What follows from an example follows from there being one, if its name is in no hypothesis and not in the new line.

  and-1:
    label: Ax1
    group: Axioms for the connectives
    conclusion: Γ ⊢ A ∧ B ⇒ A
    view: {also: Ax}
    explain: A conjunction implies its left part.
  and-2:
    label: Ax2
    group: Axioms for the connectives
    conclusion: Γ ⊢ A ∧ B ⇒ B
    view: {also: Ax}
    explain: A conjunction implies its right part.
  and-3:
    label: Ax3
    group: Axioms for the connectives
    conclusion: Γ ⊢ A ⇒ (B ⇒ A ∧ B)
    view: {also: Ax}
    explain: Two formulas imply their conjunction.
  or-1:
    label: Ax4
    group: Axioms for the connectives
    conclusion: Γ ⊢ A ⇒ A ∨ B
    view: {also: Ax}
    explain: A disjunction follows from its left part.
  or-2:
    label: Ax5
    group: Axioms for the connectives
    conclusion: Γ ⊢ A ⇒ B ∨ A
    view: {also: Ax}
    explain: A disjunction follows from its right part.
  or-3:
    label: Ax6
    group: Axioms for the connectives
    conclusion: Γ ⊢ (A ⇒ C) ⇒ ((B ⇒ C) ⇒ (A ∨ B ⇒ C))
    view: {also: Ax}
    explain: What follows from each part of a disjunction follows from the whole.
  implies-1:
    label: Ax7
    group: Axioms for the connectives
    conclusion: Γ ⊢ A ⇒ (B ⇒ A)
    view: {also: Ax}
    explain: What is true is true under any condition.
  implies-2:
    label: Ax8
    group: Axioms for the connectives
    conclusion: Γ ⊢ (A ⇒ (B ⇒ C)) ⇒ ((A ⇒ B) ⇒ (A ⇒ C))
    view: {also: Ax}
    explain: Modus ponens also works under a condition.
  not-1:
    label: Ax9
    group: Axioms for the connectives
    conclusion: Γ ⊢ (A ⇒ B) ⇒ ((A ⇒ ¬B) ⇒ ¬A)
    view: {also: Ax}
    explain: What implies both a formula and its negation is false.
  not-2:
    label: Ax10
    group: Axioms for the connectives
    conclusion: Γ ⊢ ¬A ⇒ (A ⇒ B)
    view: {also: Ax}
    explain: A formula and its negation imply anything.
  "true":
    label: Ax11
    group: Axioms for the connectives
    conclusion: Γ ⊢ ⊤
    view: {also: Ax}
    explain: Truth needs no proof.
  false-1:
    label: Ax12
    group: Axioms for the connectives
    conclusion: Γ ⊢ ⊥ ⇒ A
    view: {also: Ax}
    explain: A contradiction implies anything.
  false-2:
    label: Ax13
    group: Axioms for the connectives
    conclusion: Γ ⊢ (A ⇒ ⊥) ⇒ ¬A
    view: {also: Ax}
    explain: What implies a contradiction is false.
  not-not:
    label: Ax14
    group: Axioms for the connectives
    conclusion: Γ ⊢ ¬¬A ⇒ A
    view: {also: Ax}
    explain: Two negations cancel.

  forall:
    label: Q1
    group: Quantifiers and identity
    conclusion: Γ ⊢ (∀x. A) ⇒ A[t/x]
    ask: {t: a term to put for the variable}
    view: {also: Ax}
    explain: What holds of everything holds of any term.
  exists:
    label: Q2
    group: Quantifiers and identity
    conclusion: Γ ⊢ A[t/x] ⇒ ∃x. A
    ask: {t: a term to put for the variable}
    view: {also: Ax}
    explain: What holds of a term holds of something.
  equal-1:
    label: Id1
    group: Quantifiers and identity
    conclusion: Γ ⊢ t = t
    view: {also: Ax}
    explain: Every term is equal to itself.
  equal-2:
    label: Id2
    group: Quantifiers and identity
    conclusion: Γ ⊢ s = t ⇒ (A ⇒ B)
    where: [equality.substitutes s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]'], also: Ax}
    explain: B is A with t put for s in some or all places.

  iff-1:
    label: Def1
    group: Equivalence, which the book defines
    conclusion: Γ ⊢ (A ⇔ B) ⇒ (A ⇒ B)
    view: {also: Ax}
    explain: An equivalence holds from left to right.
  iff-2:
    label: Def2
    group: Equivalence, which the book defines
    conclusion: Γ ⊢ (A ⇔ B) ⇒ (B ⇒ A)
    view: {also: Ax}
    explain: An equivalence holds from right to left.
  iff-3:
    label: Def3
    group: Equivalence, which the book defines
    conclusion: Γ ⊢ (A ⇒ B) ⇒ ((B ⇒ A) ⇒ (A ⇔ B))
    view: {also: Ax}
    explain: Two implications make an equivalence.
