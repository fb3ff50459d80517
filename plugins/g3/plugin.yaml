plugin: g3
api: 2
version: "3.0"
summary: The calculi G3c and G3i of Negri and von Plato, Structural Proof Theory
requires: [lk]

calculi:
  g3c:
    name: G3c
    family: Sequent calculi
    explain: The classical calculus of Negri and von Plato. Its axioms are atomic, and it needs no structural rules.
    goal: Γ ⊢ Δ
    rules: [c-*]
    semantics: lk.first-order
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      sets: true
    examples:
      - ⊢ p ∨ ¬p
      - ⊢ ((p ⇒ q) ⇒ p) ⇒ p
      - p ∧ q ⊢ p ∧ q
      - ⊢ ∃x. (P(x) ⇒ ∀y. P(y))
    tests:
      provable:
        - ¬∀x. P(x) ⊢ ∃x. ¬P(x)
      unprovable:
        - p ⇒ q, q ⊢ p
  g3i:
    name: G3i
    family: Sequent calculi
    explain: The intuitionistic calculus of Negri and von Plato. It has one formula on the right, atomic axioms and no structural rules.
    goal: Γ ⊢ A
    rules: [i-*]
    semantics: kripke.intuitionistic
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      sets: true
    examples:
      - ⊢ ¬¬(p ∨ ¬p)
      - p ⇒ q ⊢ ¬q ⇒ ¬p
      - ∃x. ¬P(x) ⊢ ¬∀x. P(x)
    tests:
      provable:
        - ¬¬¬p ⊢ ¬p
      unprovable:
        - ⊢ p ∨ ¬p
        - ⊢ ((p ⇒ q) ⇒ p) ⇒ p

rules:
  c-id:
    label: Ax
    group: Axioms
    conclusion: P, Γ ⊢ Δ, P
    where: [atom P]
    explain: An atom that is assumed needs no further proof. Other formulas must be taken apart first.
  c-false-l:
    label: L⊥
    group: Axioms
    conclusion: ⊥, Γ ⊢ Δ
    explain: Anything follows from a false assumption.
  c-and-l:
    label: L∧
    group: Left rules
    premises: ['A, B, Γ ⊢ Δ']
    conclusion: A ∧ B, Γ ⊢ Δ
    invertible: true
    explain: To assume a conjunction is to assume both of its parts.
  c-or-l:
    label: L∨
    group: Left rules
    premises: ['A, Γ ⊢ Δ', 'B, Γ ⊢ Δ']
    conclusion: A ∨ B, Γ ⊢ Δ
    invertible: true
    explain: To use a disjunction, prove the goal in each of its two cases.
  c-implies-l:
    label: L⇒
    group: Left rules
    premises: ['Γ ⊢ Δ, A', 'B, Γ ⊢ Δ']
    conclusion: A ⇒ B, Γ ⊢ Δ
    invertible: true
    explain: To use an implication, prove its condition; then you may assume its result.
  c-forall-l:
    label: L∀
    group: Left rules
    premises: ['A[t/x], ∀x. A, Γ ⊢ Δ']
    conclusion: ∀x. A, Γ ⊢ Δ
    ask: {t: a term to put for the variable}
    explain: What holds of everything holds of any term. The formula stays, so you can use it again.
  c-exists-l:
    label: L∃
    group: Left rules
    premises: ['A[y/x], Γ ⊢ Δ']
    conclusion: ∃x. A, Γ ⊢ Δ
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Name the thing that exists by a variable that is not free in the goal.
  c-and-r:
    label: R∧
    group: Right rules
    premises: ['Γ ⊢ Δ, A', 'Γ ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ∧ B
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  c-or-r:
    label: R∨
    group: Right rules
    premises: ['Γ ⊢ Δ, A, B']
    conclusion: Γ ⊢ Δ, A ∨ B
    invertible: true
    explain: To prove a disjunction, prove either part. Both stay open to you.
  c-implies-r:
    label: R⇒
    group: Right rules
    premises: ['A, Γ ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ⇒ B
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  c-forall-r:
    label: R∀
    group: Right rules
    premises: ['Γ ⊢ Δ, A[y/x]']
    conclusion: Γ ⊢ Δ, ∀x. A
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Prove it of a variable that is not free in the goal.
  c-exists-r:
    label: R∃
    group: Right rules
    premises: ['Γ ⊢ Δ, ∃x. A, A[t/x]']
    conclusion: Γ ⊢ Δ, ∃x. A
    ask: {t: a term to put for the variable}
    explain: To prove that something exists, name an example.
  c-not-l:
    label: L¬
    group: Defined connectives
    premises: ['Γ ⊢ Δ, A', '⊥, Γ ⊢ Δ']
    conclusion: ¬A, Γ ⊢ Δ
    invertible: true
    explain: The book defines ¬A as A ⇒ ⊥, so this is L⇒.
  c-not-r:
    label: R¬
    group: Defined connectives
    premises: ['A, Γ ⊢ Δ, ⊥']
    conclusion: Γ ⊢ Δ, ¬A
    invertible: true
    explain: The book defines ¬A as A ⇒ ⊥, so this is R⇒.
  c-iff-l:
    label: L⇔
    group: Defined connectives
    premises: ['A ⇒ B, B ⇒ A, Γ ⊢ Δ']
    conclusion: A ⇔ B, Γ ⊢ Δ
    invertible: true
    explain: An equivalence is two implications, so this is L∧.
  c-iff-r:
    label: R⇔
    group: Defined connectives
    premises: ['Γ ⊢ Δ, A ⇒ B', 'Γ ⊢ Δ, B ⇒ A']
    conclusion: Γ ⊢ Δ, A ⇔ B
    invertible: true
    explain: An equivalence is two implications, so this is R∧.
  c-true-r:
    label: R⊤
    group: Defined connectives
    conclusion: Γ ⊢ Δ, ⊤
    explain: Truth holds whatever is assumed.

  i-id:
    label: Ax
    group: Axioms
    conclusion: P, Γ ⊢ P
    where: [atom P]
    explain: An atom that is assumed needs no further proof. Other formulas must be taken apart first.
  i-false-l:
    label: L⊥
    group: Axioms
    conclusion: ⊥, Γ ⊢ C
    explain: Anything follows from a false assumption.
  i-and-l:
    label: L∧
    group: Left rules
    premises: ['A, B, Γ ⊢ C']
    conclusion: A ∧ B, Γ ⊢ C
    invertible: true
    explain: To assume a conjunction is to assume both of its parts.
  i-or-l:
    label: L∨
    group: Left rules
    premises: ['A, Γ ⊢ C', 'B, Γ ⊢ C']
    conclusion: A ∨ B, Γ ⊢ C
    invertible: true
    explain: To use a disjunction, prove the goal in each of its two cases.
  i-implies-l:
    label: L⇒
    group: Left rules
    premises: ['A ⇒ B, Γ ⊢ A', 'B, Γ ⊢ C']
    conclusion: A ⇒ B, Γ ⊢ C
    search: {invertible-premises: [2]}
    explain: Prove the condition, with the implication still at hand; then use the result.
  i-forall-l:
    label: L∀
    group: Left rules
    premises: ['A[t/x], ∀x. A, Γ ⊢ C']
    conclusion: ∀x. A, Γ ⊢ C
    ask: {t: a term to put for the variable}
    explain: What holds of everything holds of any term. The formula stays, so you can use it again.
  i-exists-l:
    label: L∃
    group: Left rules
    premises: ['A[y/x], Γ ⊢ C']
    conclusion: ∃x. A, Γ ⊢ C
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Name the thing that exists by a variable that is not free in the goal.
  i-and-r:
    label: R∧
    group: Right rules
    premises: ['Γ ⊢ A', 'Γ ⊢ B']
    conclusion: Γ ⊢ A ∧ B
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  i-or-r1:
    label: R∨₁
    group: Right rules
    premises: ['Γ ⊢ A']
    conclusion: Γ ⊢ A ∨ B
    explain: Prove a disjunction by its left part.
  i-or-r2:
    label: R∨₂
    group: Right rules
    premises: ['Γ ⊢ B']
    conclusion: Γ ⊢ A ∨ B
    explain: Prove a disjunction by its right part.
  i-implies-r:
    label: R⇒
    group: Right rules
    premises: ['A, Γ ⊢ B']
    conclusion: Γ ⊢ A ⇒ B
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  i-forall-r:
    label: R∀
    group: Right rules
    premises: ['Γ ⊢ A[y/x]']
    conclusion: Γ ⊢ ∀x. A
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Prove it of a variable that is not free in the goal.
  i-exists-r:
    label: R∃
    group: Right rules
    premises: ['Γ ⊢ A[t/x]']
    conclusion: Γ ⊢ ∃x. A
    ask: {t: a term to put for the variable}
    explain: To prove that something exists, name an example.
  i-not-l:
    label: L¬
    group: Defined connectives
    premises: ['¬A, Γ ⊢ A', '⊥, Γ ⊢ C']
    conclusion: ¬A, Γ ⊢ C
    search: {invertible-premises: [2]}
    explain: The book defines ¬A as A ⇒ ⊥, so this is L⇒.
  i-not-r:
    label: R¬
    group: Defined connectives
    premises: ['A, Γ ⊢ ⊥']
    conclusion: Γ ⊢ ¬A
    invertible: true
    explain: The book defines ¬A as A ⇒ ⊥, so this is R⇒.
  i-iff-l:
    label: L⇔
    group: Defined connectives
    premises: ['A ⇒ B, B ⇒ A, Γ ⊢ C']
    conclusion: A ⇔ B, Γ ⊢ C
    invertible: true
    explain: An equivalence is two implications, so this is L∧.
  i-iff-r:
    label: R⇔
    group: Defined connectives
    premises: ['Γ ⊢ A ⇒ B', 'Γ ⊢ B ⇒ A']
    conclusion: Γ ⊢ A ⇔ B
    invertible: true
    explain: An equivalence is two implications, so this is R∧.
  i-true-r:
    label: R⊤
    group: Defined connectives
    conclusion: Γ ⊢ ⊤
    explain: Truth holds whatever is assumed.
