plugin: tableaux
api: 2
version: "3.0"
summary: Smullyan's unsigned analytic tableaux, from First-Order Logic
requires: [equality]

# A branch is a sequent with nothing on its right. A formula that has been used is ticked off.
calculi:
  tableaux:
    name: Analytic tableaux
    family: Tableaux
    explain: Smullyan's tableaux. Write down the premises and the negated conclusion, take formulas apart, and close every branch by a contradiction.
    goal: [Γ ⊢ A, Γ ⊢]
    views: [tableau]
    view: {names: abcdefghijklmnopqr}
    semantics: lk.first-order
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      sets: true
      with: book-search.branch
    examples:
      - p ∧ q ⊢ q ∧ p
      - ⊢ p ∨ (q ∧ r) ⇒ (p ∨ q) ∧ (p ∨ r)
      - ⊢ ((p ⇒ q) ⇒ p) ⇒ p
      - ∀x. (P(x) ⇒ Q(x)) ⊢ (∀x. P(x)) ⇒ ∀x. Q(x)
      - ⊢ ∃y. ((∃x. P(x)) ⇒ P(y))
      - a = b, P(a) ⊢ P(b)
    tests:
      provable:
        - p ⇔ q ⊢ ¬q ⇔ ¬p
        - ⊢ ∀x, y. (x = y ⇒ y = x)
      unprovable:
        - p ∨ q ⊢ p

rules:
  start:
    label: Start
    group: Opening
    premises: ['Γ, ¬A ⊢']
    conclusion: Γ ⊢ A
    invertible: true
    search: {priority: 1}
    view: {opening: true}
    explain: Suppose that the premises are true and the conclusion false.
  close:
    label: Close
    group: Closing a branch
    conclusion: Γ, A, ¬A ⊢
    explain: A branch with a formula and its negation is closed.
  "false":
    label: ⊥
    group: Closing a branch
    conclusion: Γ, ⊥ ⊢
    explain: A branch with ⊥ is closed.
  not-true:
    label: ¬⊤
    group: Closing a branch
    conclusion: Γ, ¬⊤ ⊢
    explain: A branch with ¬⊤ is closed.
  not-not:
    label: ¬¬
    group: Rules that go on
    premises: ['Γ, A ⊢']
    conclusion: Γ, ¬¬A ⊢
    invertible: true
    explain: Two negations cancel.
  and:
    label: ∧
    group: Rules that go on
    premises: ['Γ, A, B ⊢']
    conclusion: Γ, A ∧ B ⊢
    invertible: true
    explain: Both parts of a true conjunction are true.
  not-or:
    label: ¬∨
    group: Rules that go on
    premises: ['Γ, ¬A, ¬B ⊢']
    conclusion: Γ, ¬(A ∨ B) ⊢
    invertible: true
    explain: Both parts of a false disjunction are false.
  not-implies:
    label: ¬⇒
    group: Rules that go on
    premises: ['Γ, A, ¬B ⊢']
    conclusion: Γ, ¬(A ⇒ B) ⊢
    invertible: true
    explain: A false implication has a true condition and a false result.
  or:
    label: ∨
    group: Rules that branch
    premises: ['Γ, A ⊢', 'Γ, B ⊢']
    conclusion: Γ, A ∨ B ⊢
    invertible: true
    explain: One part of a true disjunction is true.
  not-and:
    label: ¬∧
    group: Rules that branch
    premises: ['Γ, ¬A ⊢', 'Γ, ¬B ⊢']
    conclusion: Γ, ¬(A ∧ B) ⊢
    invertible: true
    explain: One part of a false conjunction is false.
  implies:
    label: ⇒
    group: Rules that branch
    premises: ['Γ, ¬A ⊢', 'Γ, B ⊢']
    conclusion: Γ, A ⇒ B ⊢
    invertible: true
    explain: A true implication has a false condition or a true result.
  iff:
    label: ⇔
    group: Rules that branch
    premises: ['Γ, A, B ⊢', 'Γ, ¬A, ¬B ⊢']
    conclusion: Γ, A ⇔ B ⊢
    invertible: true
    explain: The sides of a true equivalence are both true or both false.
  not-iff:
    label: ¬⇔
    group: Rules that branch
    premises: ['Γ, A, ¬B ⊢', 'Γ, ¬A, B ⊢']
    conclusion: Γ, ¬(A ⇔ B) ⊢
    invertible: true
    explain: Just one side of a false equivalence is true.
  forall:
    label: ∀
    group: Quantifier rules
    premises: ['Γ, ∀x. A, A[t/x] ⊢']
    conclusion: Γ, ∀x. A ⊢
    ask: {t: a term to put for the variable}
    invertible: true
    explain: It holds of any term. The formula can be used again.
  not-exists:
    label: ¬∃
    group: Quantifier rules
    premises: ['Γ, ¬∃x. A, ¬A[t/x] ⊢']
    conclusion: Γ, ¬∃x. A ⊢
    ask: {t: a term to put for the variable}
    invertible: true
    explain: It fails of any term. The formula can be used again.
  exists:
    label: ∃
    group: Quantifier rules
    premises: ['Γ, A[y/x] ⊢']
    conclusion: Γ, ∃x. A ⊢
    ask: {y: a fresh variable}
    where: [new-to-branch y]
    invertible: true
    explain: It holds of something, which gets a name that is new to the branch.
  not-forall:
    label: ¬∀
    group: Quantifier rules
    premises: ['Γ, ¬A[y/x] ⊢']
    conclusion: Γ, ¬∀x. A ⊢
    ask: {y: a fresh variable}
    where: [new-to-branch y]
    invertible: true
    explain: It fails of something, which gets a name that is new to the branch.
  not-equal:
    label: ≠
    group: Identity
    conclusion: Γ, ¬(t = t) ⊢
    explain: A branch that denies that something is itself is closed.
  equal:
    label: '='
    group: Identity
    premises: ['Γ, s = t, A, B ⊢']
    conclusion: Γ, s = t, A ⊢
    ask: {B: the line with one side of the equation put for the other}
    where: [equality.replaces s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    invertible: true
    search: {use: suggested}
    explain: Copy a line, with one side of an equation put for the other in one or more places. Both lines can be used again.
