plugin: signed-tableaux
api: 2
version: "3.0"
summary: Tableaux with the signs T and F, as in the Open Logic Project
requires: [equality]

# A branch is a sequent: its T lines stand on the left, and its F lines on the right.
calculi:
  signed-tableaux:
    name: Signed tableaux
    family: Tableaux
    explain: The tableaux of the Open Logic Project. Sign the premises T and the conclusion F, take formulas apart, and close every branch by a formula with both signs. In a rule, the T lines stand left of ⊢ and the F lines right of it.
    goal: Γ ⊢ Δ
    views: [tableau]
    view: {signs: [T, F], names: abcdefghijklmnopqr}
    semantics: lk.first-order
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      sets: true
    examples:
      - p ∧ q ⊢ q ∧ p
      - ¬p ∨ q ⊢ p ⇒ q
      - p ∨ (q ∧ r) ⊢ (p ∨ q) ∧ (p ∨ r)
      - ∃x. ¬P(x) ⊢ ¬∀x. P(x)
      - a = b, P(a) ⊢ P(b)
    tests:
      provable:
        - p ⇔ q ⊢ ¬q ⇔ ¬p
        - a = b ⊢ b = a
      unprovable:
        - p ∨ q ⊢ p
        - ∃x. P(x) ⊢ ∀x. P(x)

rules:
  close:
    label: Close
    group: Closing a branch
    conclusion: Γ, A ⊢ A, Δ
    explain: A branch that has a formula with both T and F is closed.
  false-t:
    label: ⊥T
    group: Closing a branch
    conclusion: Γ, ⊥ ⊢ Δ
    explain: A branch with T ⊥ is closed.
  true-f:
    label: ⊤F
    group: Closing a branch
    conclusion: Γ ⊢ ⊤, Δ
    explain: A branch with F ⊤ is closed.

  not-t:
    label: ¬T
    group: Rules that go on
    premises: ['Γ ⊢ Δ, A']
    conclusion: Γ, ¬A ⊢ Δ
    invertible: true
    explain: What a true negation denies is false.
  not-f:
    label: ¬F
    group: Rules that go on
    premises: ['Γ, A ⊢ Δ']
    conclusion: Γ ⊢ Δ, ¬A
    invertible: true
    explain: What a false negation denies is true.
  and-t:
    label: ∧T
    group: Rules that go on
    premises: ['Γ, A, B ⊢ Δ']
    conclusion: Γ, A ∧ B ⊢ Δ
    invertible: true
    explain: Both parts of a true conjunction are true.
  or-f:
    label: ∨F
    group: Rules that go on
    premises: ['Γ ⊢ Δ, A, B']
    conclusion: Γ ⊢ Δ, A ∨ B
    invertible: true
    explain: Both parts of a false disjunction are false.
  implies-f:
    label: ⇒F
    group: Rules that go on
    premises: ['Γ, A ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ⇒ B
    invertible: true
    explain: A false implication has a true condition and a false result.

  and-f:
    label: ∧F
    group: Rules that branch
    premises: ['Γ ⊢ Δ, A', 'Γ ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ∧ B
    invertible: true
    explain: One part of a false conjunction is false.
  or-t:
    label: ∨T
    group: Rules that branch
    premises: ['Γ, A ⊢ Δ', 'Γ, B ⊢ Δ']
    conclusion: Γ, A ∨ B ⊢ Δ
    invertible: true
    explain: One part of a true disjunction is true.
  implies-t:
    label: ⇒T
    group: Rules that branch
    premises: ['Γ ⊢ Δ, A', 'Γ, B ⊢ Δ']
    conclusion: Γ, A ⇒ B ⊢ Δ
    invertible: true
    explain: A true implication has a false condition or a true result.
  iff-t:
    label: ⇔T
    group: Rules that branch
    premises: ['Γ, A, B ⊢ Δ', 'Γ ⊢ Δ, A, B']
    conclusion: Γ, A ⇔ B ⊢ Δ
    invertible: true
    explain: The sides of a true equivalence are both true or both false.
  iff-f:
    label: ⇔F
    group: Rules that branch
    premises: ['Γ, A ⊢ Δ, B', 'Γ, B ⊢ Δ, A']
    conclusion: Γ ⊢ Δ, A ⇔ B
    invertible: true
    explain: Just one side of a false equivalence is true.
  cut:
    label: Cut
    group: Rules that branch
    premises: ['Γ, A ⊢ Δ', 'Γ ⊢ Δ, A']
    conclusion: Γ ⊢ Δ
    ask: {A: the formula to branch on}
    search: {use: never}
    explain: Any formula is true or false. No tableau needs this rule, but it can make one shorter.

  forall-t:
    label: ∀T
    group: Quantifier rules
    premises: ['Γ, ∀x. A, A[t/x] ⊢ Δ']
    conclusion: Γ, ∀x. A ⊢ Δ
    ask: {t: a term to put for the variable}
    explain: It is true of any term. The line can be used again.
  exists-f:
    label: ∃F
    group: Quantifier rules
    premises: ['Γ ⊢ Δ, ∃x. A, A[t/x]']
    conclusion: Γ ⊢ Δ, ∃x. A
    ask: {t: a term to put for the variable}
    explain: It is false of any term. The line can be used again.
  exists-t:
    label: ∃T
    group: Quantifier rules
    premises: ['Γ, A[a/x] ⊢ Δ']
    conclusion: Γ, ∃x. A ⊢ Δ
    ask: {a: a new name}
    where: [new-to-branch a]
    invertible: true
    explain: It is true of something, which gets a name that is new to the branch.
  forall-f:
    label: ∀F
    group: Quantifier rules
    premises: ['Γ ⊢ Δ, A[a/x]']
    conclusion: Γ ⊢ Δ, ∀x. A
    ask: {a: a new name}
    where: [new-to-branch a]
    invertible: true
    explain: It is false of something, which gets a name that is new to the branch.

  equal:
    label: '='
    group: Identity
    premises: ['Γ, t = t ⊢ Δ']
    conclusion: Γ ⊢ Δ
    ask: {t: a term}
    search: {use: suggested}
    explain: Any term is equal to itself.
  equal-t:
    label: '=T'
    group: Identity
    premises: ['Γ, s = t, A, B ⊢ Δ']
    conclusion: Γ, s = t, A ⊢ Δ
    ask: {B: the line with the right side of the equation put for its left side}
    where: [equality.substitutes s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    invertible: true
    search: {use: suggested}
    explain: Copy a T line, with the right side of a true equation put for its left side in some or all places.
  equal-f:
    label: '=F'
    group: Identity
    premises: ['Γ, s = t ⊢ Δ, A, B']
    conclusion: Γ, s = t ⊢ Δ, A
    ask: {B: the line with the right side of the equation put for its left side}
    where: [equality.substitutes s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    invertible: true
    search: {use: suggested}
    explain: Copy an F line, with the right side of a true equation put for its left side in some or all places.
