plugin: gentzen
api: 2
version: "3.0"
summary: Gentzen's LK with ordered sides, as in the Open Logic Project
requires: [equality]

judgements:
  sequent: {form: "ordered:formula* ⊢ ordered:formula*", also: ["|-"], latex: '\vdash', bare: true, replaces: lk.sequent}

calculi:
  lk-gentzen:
    name: Gentzen's LK
    family: Sequent calculi
    explain: LK as the Open Logic Project states it. Order counts, and a rule works on the first formula on the left or the last on the right.
    goal: Γ ⊢ Δ
    semantics: lk.first-order
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
    examples:
      - p ∧ q ⊢ q ∧ p
      - ¬p ∨ q ⊢ p ⇒ q
      - ¬p ∨ ¬q ⊢ ¬(p ∧ q)
      - ⊢ p ∨ ¬p
      - ∃x. ¬P(x) ⊢ ¬∀x. P(x)
    tests:
      provable:
        - p, p ⇒ q, q ⇒ r ⊢ r
        - p ⇔ q ⊢ q ⇔ p
      unprovable:
        - p ∨ q ⊢ p

rules:
  id:
    label: Id
    group: Initial sequents
    conclusion: A ⊢ A
    explain: An initial sequent has one formula on each side. Weaken the others away first.
  true-r:
    label: ⊤
    group: Initial sequents
    conclusion: ⊢ ⊤
    explain: Truth needs no assumption.
  false-l:
    label: ⊥
    group: Initial sequents
    conclusion: ⊥ ⊢
    explain: Falsity is contradictory on its own.
  not-l:
    label: ¬L
    group: Left rules
    premises: ['Γ ⊢ Δ, A']
    conclusion: ¬A, Γ ⊢ Δ
    invertible: true
    explain: To use a negation, prove what it denies.
  and-l1:
    label: ∧L₁
    group: Left rules
    premises: ['A, Γ ⊢ Δ']
    conclusion: A ∧ B, Γ ⊢ Δ
    copy-with: contract-l
    explain: Use the left part of a conjunction. Contract first if you need both parts.
  and-l2:
    label: ∧L₂
    group: Left rules
    premises: ['B, Γ ⊢ Δ']
    conclusion: A ∧ B, Γ ⊢ Δ
    copy-with: contract-l
    explain: Use the right part of a conjunction. Contract first if you need both parts.
  or-l:
    label: ∨L
    group: Left rules
    premises: ['A, Γ ⊢ Δ', 'B, Γ ⊢ Δ']
    conclusion: A ∨ B, Γ ⊢ Δ
    invertible: true
    explain: To use a disjunction, prove the goal in each of its two cases.
  implies-l:
    label: ⇒L
    group: Left rules
    premises: ['Γ ⊢ Δ, A', 'B, Π ⊢ Λ']
    conclusion: A ⇒ B, Γ, Π ⊢ Δ, Λ
    explain: Prove the condition from the first part of each side, and use the result with the rest.
  forall-l:
    label: ∀L
    group: Left rules
    premises: ['A[t/x], Γ ⊢ Δ']
    conclusion: ∀x. A, Γ ⊢ Δ
    ask: {t: a term to put for the variable}
    copy-with: contract-l
    explain: What holds of everything holds of any term you choose.
  exists-l:
    label: ∃L
    group: Left rules
    premises: ['A[y/x], Γ ⊢ Δ']
    conclusion: ∃x. A, Γ ⊢ Δ
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Name the thing that exists by an eigenvariable, which must not occur in the goal.
  not-r:
    label: ¬R
    group: Right rules
    premises: ['A, Γ ⊢ Δ']
    conclusion: Γ ⊢ Δ, ¬A
    invertible: true
    explain: To prove a negation, assume what it denies.
  and-r:
    label: ∧R
    group: Right rules
    premises: ['Γ ⊢ Δ, A', 'Γ ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ∧ B
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  or-r1:
    label: ∨R₁
    group: Right rules
    premises: ['Γ ⊢ Δ, A']
    conclusion: Γ ⊢ Δ, A ∨ B
    explain: Prove a disjunction by its left part. Contract first if you need both parts.
  or-r2:
    label: ∨R₂
    group: Right rules
    premises: ['Γ ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ∨ B
    explain: Prove a disjunction by its right part. Contract first if you need both parts.
  implies-r:
    label: ⇒R
    group: Right rules
    premises: ['A, Γ ⊢ Δ, B']
    conclusion: Γ ⊢ Δ, A ⇒ B
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  forall-r:
    label: ∀R
    group: Right rules
    premises: ['Γ ⊢ Δ, A[y/x]']
    conclusion: Γ ⊢ Δ, ∀x. A
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Prove it of an eigenvariable, which must not occur in the goal.
  exists-r:
    label: ∃R
    group: Right rules
    premises: ['Γ ⊢ Δ, A[t/x]']
    conclusion: Γ ⊢ Δ, ∃x. A
    ask: {t: a term to put for the variable}
    explain: To prove that something exists, name an example.
  weaken-l:
    label: WL
    group: Structural rules
    premises: ['Γ ⊢ Δ']
    conclusion: A, Γ ⊢ Δ
    explain: Weakening drops the first assumption.
  weaken-r:
    label: WR
    group: Structural rules
    premises: ['Γ ⊢ Δ']
    conclusion: Γ ⊢ Δ, A
    explain: Weakening drops the last conclusion.
  contract-l:
    label: CL
    group: Structural rules
    premises: ['A, A, Γ ⊢ Δ']
    conclusion: A, Γ ⊢ Δ
    invertible: true
    explain: Contraction copies the first assumption.
  contract-r:
    label: CR
    group: Structural rules
    premises: ['Γ ⊢ Δ, A, A']
    conclusion: Γ ⊢ Δ, A
    invertible: true
    explain: Contraction copies the last conclusion.
  exchange-l:
    label: XL
    group: Structural rules
    premises: ['Γ, B, A, Π ⊢ Δ']
    conclusion: Γ, A, B, Π ⊢ Δ
    explain: Exchange swaps two neighbouring assumptions.
  exchange-r:
    label: XR
    group: Structural rules
    premises: ['Γ ⊢ Δ, B, A, Λ']
    conclusion: Γ ⊢ Δ, A, B, Λ
    explain: Exchange swaps two neighbouring conclusions.
  cut:
    label: Cut
    group: Structural rules
    premises: ['Γ ⊢ Δ, A', 'A, Π ⊢ Λ']
    conclusion: Γ, Π ⊢ Δ, Λ
    ask: {A: the lemma}
    search: {use: never}
    explain: Prove a lemma from the first part of each side, and use it with the rest.
  iff-l:
    label: ⇔L
    group: Defined connectives
    premises: ['(A ⇒ B) ∧ (B ⇒ A), Γ ⊢ Δ']
    conclusion: A ⇔ B, Γ ⊢ Δ
    invertible: true
    explain: The book defines an equivalence as two implications.
  iff-r:
    label: ⇔R
    group: Defined connectives
    premises: ['Γ ⊢ Δ, (A ⇒ B) ∧ (B ⇒ A)']
    conclusion: Γ ⊢ Δ, A ⇔ B
    invertible: true
    explain: The book defines an equivalence as two implications.
  refl:
    label: Refl
    group: Identity
    conclusion: ⊢ t = t
    explain: Everything is equal to itself.
  rewrite:
    label: '='
    group: Identity
    premises: ['s = t, Γ ⊢ Δ, B']
    conclusion: s = t, Γ ⊢ Δ, A
    ask: {B: the rewritten conclusion}
    where: [equality.rewrites s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    search: {use: suggested}
    explain: Use the first assumption, either way round, in the last conclusion.
