plugin: lj
api: 2
version: "3.0"
summary: Gentzen's sequent calculus for intuitionistic first-order logic
requires: [lk]

calculi:
  lj:
    name: LJ
    family: Sequent calculi
    semantics: kripke.intuitionistic
    explain: Intuitionistic first-order sequent calculus. It is LK with exactly one formula on the right, so a proof must say which case holds and which thing exists.
    goal: Γ ⊢ A
    search:
      # Equality and arithmetic can be written, but no rule here knows what they mean.
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
    examples:
      - p ∧ q ⊢ q ∧ p
      - p ⇒ q ⊢ ¬q ⇒ ¬p
      - ¬p ∨ q ⊢ p ⇒ q
      - ¬¬¬p ⊢ ¬p
      - ⊢ ¬¬(p ∨ ¬p)
      - ¬∃x. P(x) ⊢ ∀x. ¬P(x)
    tests:
      provable:
        - ⊢ p ⇒ ¬¬p
        - ⊢ ¬(p ∨ q) ⇔ ¬p ∧ ¬q
        - ⊢ ¬¬(((p ⇒ q) ⇒ p) ⇒ p)
        - ∃y. ∀x. R(x, y) ⊢ ∀x. ∃y. R(x, y)
      unprovable:
        - ⊢ p ∨ ¬p
        - ¬¬p ⊢ p
        - ⊢ ((p ⇒ q) ⇒ p) ⇒ p
        - ¬(p ∧ q) ⊢ ¬p ∨ ¬q
        - ∃x. P(x) ⊢ ∀x. P(x)
        - ∀x. (P(x) ∨ q) ⊢ (∀x. P(x)) ∨ q

rules:
  id:
    label: Id
    group: Axioms
    conclusion: Γ, A ⊢ A
    explain: A formula that is assumed needs no further proof.
  true-r:
    label: ⊤R
    group: Axioms
    conclusion: Γ ⊢ ⊤
    explain: Truth holds whatever is assumed.
  false-l:
    label: ⊥L
    group: Axioms
    conclusion: Γ, ⊥ ⊢ C
    explain: Anything follows from a false assumption.

  not-l:
    label: ¬L
    group: Left connective rules
    premises: ["Γ ⊢ A"]
    conclusion: Γ, ¬A ⊢ C
    copy-with: contract-l
    explain: To use a negation, give up the goal and prove what it denies. The formula is used up, so keep a copy if you need it twice.
  and-l:
    label: ∧L
    group: Left connective rules
    premises: ["Γ, A, B ⊢ C"]
    conclusion: Γ, A ∧ B ⊢ C
    invertible: true
    explain: To assume a conjunction is to assume both of its parts.
  or-l:
    label: ∨L
    group: Left connective rules
    premises: ["Γ, A ⊢ C", "Γ, B ⊢ C"]
    conclusion: Γ, A ∨ B ⊢ C
    invertible: true
    explain: To use a disjunction, prove the goal in each of its two cases.
  implies-l:
    label: ⇒L
    group: Left connective rules
    premises: ["Γ ⊢ A", "Γ, B ⊢ C"]
    conclusion: Γ, A ⇒ B ⊢ C
    copy-with: contract-l
    explain: To use an implication, prove its condition; then you may assume its result. The formula is used up, so keep a copy if you need it twice.
  iff-l:
    label: ⇔L
    group: Left connective rules
    premises: ["Γ, A ⇒ B, B ⇒ A ⊢ C"]
    conclusion: Γ, A ⇔ B ⊢ C
    invertible: true
    explain: To assume an equivalence is to assume an implication each way.
  forall-l:
    label: ∀L
    group: Left connective rules
    premises: ["Γ, A[t/x] ⊢ C"]
    conclusion: Γ, ∀x. A ⊢ C
    ask: {t: a term to put for the variable}
    copy-with: contract-l
    explain: What holds of everything holds of any term you choose. The formula is used up, so keep a copy if you need it twice.
  exists-l:
    label: ∃L
    group: Left connective rules
    premises: ["Γ, A[y/x] ⊢ C"]
    conclusion: Γ, ∃x. A ⊢ C
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Give the thing that exists a name about which nothing else is assumed.

  not-r:
    label: ¬R
    group: Right connective rules
    premises: ["Γ, A ⊢ ⊥"]
    conclusion: Γ ⊢ ¬A
    invertible: true
    explain: To prove a negation, assume what it denies and reach a contradiction.
  and-r:
    label: ∧R
    group: Right connective rules
    premises: ["Γ ⊢ A", "Γ ⊢ B"]
    conclusion: Γ ⊢ A ∧ B
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  or-r1:
    label: ∨R₁
    group: Right connective rules
    premises: ["Γ ⊢ A"]
    conclusion: Γ ⊢ A ∨ B
    explain: Prove a disjunction by its left part. The right part is given up, so use what you know first.
  or-r2:
    label: ∨R₂
    group: Right connective rules
    premises: ["Γ ⊢ B"]
    conclusion: Γ ⊢ A ∨ B
    explain: Prove a disjunction by its right part. The left part is given up, so use what you know first.
  implies-r:
    label: ⇒R
    group: Right connective rules
    premises: ["Γ, A ⊢ B"]
    conclusion: Γ ⊢ A ⇒ B
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  iff-r:
    label: ⇔R
    group: Right connective rules
    premises: ["Γ, A ⊢ B", "Γ, B ⊢ A"]
    conclusion: Γ ⊢ A ⇔ B
    invertible: true
    explain: To prove an equivalence, prove each side from the other.
  forall-r:
    label: ∀R
    group: Right connective rules
    premises: ["Γ ⊢ A[y/x]"]
    conclusion: Γ ⊢ ∀x. A
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: A proof about a name that the goal says nothing of is a proof about everything.
  exists-r:
    label: ∃R
    group: Right connective rules
    premises: ["Γ ⊢ A[t/x]"]
    conclusion: Γ ⊢ ∃x. A
    ask: {t: a term to put for the variable}
    explain: To prove that something exists, name an example. You get one try.

  weaken-l:
    label: WL
    group: Structural rules
    premises: ["Γ ⊢ C"]
    conclusion: Γ, A ⊢ C
    explain: Weakening drops an assumption that you do not need.
  weaken-r:
    label: WR
    group: Structural rules
    premises: ["Γ ⊢ ⊥"]
    conclusion: Γ ⊢ C
    search: {use: never}
    explain: Give up the goal and show that the assumptions contradict each other.
  contract-l:
    label: CL
    group: Structural rules
    premises: ["Γ, A, A ⊢ C"]
    conclusion: Γ, A ⊢ C
    invertible: true
    explain: Contraction copies an assumption, so that you can use it twice.
  cut:
    label: Cut
    group: Structural rules
    premises: ["Γ ⊢ A", "Γ, A ⊢ C"]
    conclusion: Γ ⊢ C
    ask: {A: the lemma}
    search: {use: never}
    explain: Prove a lemma, then prove the goal with its help.
