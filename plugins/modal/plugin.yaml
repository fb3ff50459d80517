plugin: modal
api: 2
version: "3.0"
summary: Sequent calculi for the propositional modal logics K, T and S4
requires: [lk]

notation:
  box: {form: □ formula, also: ["[]", ◻, ☐, '\square'], level: 60, latex: '\Box'}
  diamond: {form: ◇ formula, also: ["<>", ◊, ⋄, '\lozenge', '\diamond'], level: 60, latex: '\Diamond'}

calculi:
  modal-k:
    name: Modal logic K
    family: Modal logics
    semantics: kripke.k
    explain: "□A says that A holds in every world that this one can see, and ◇A that it holds in some. K assumes nothing about which worlds see which."
    goal: Γ ⊢ Δ
    notation: &notation [lk.sequent, lk.iff, lk.implies, lk.or, lk.and, lk.not, lk.true, lk.false, modal.*]
    rules: [id, true-r, false-l, not-*, and-*, or-*, implies-*, iff-*, box-k, diamond-k, weaken-*, cut]
    search: &search {complete: true, sets: true}
    examples:
      - □(p ⇒ q) ⊢ □p ⇒ □q
      - □p ∧ □q ⊢ □(p ∧ q)
      - ◇(p ∨ q) ⊢ ◇p ∨ ◇q
      - □p, ◇q ⊢ ◇(p ∧ q)
      - ⊢ ¬□p ⇔ ◇¬p
    tests:
      provable:
        - ⊢ □⊤
        - □p ∨ □q ⊢ □(p ∨ q)
      unprovable:
        - □p ⊢ p
        - □p ⊢ ◇p
        - p ⊢ □p
        - □(p ∨ q) ⊢ □p, □q
        - ◇p, ◇q ⊢ ◇(p ∧ q)
  modal-t:
    name: Modal logic T
    family: Modal logics
    semantics: kripke.t
    explain: K where every world sees itself, so that what is necessary is true.
    goal: Γ ⊢ Δ
    notation: *notation
    rules: [id, true-r, false-l, not-*, and-*, or-*, implies-*, iff-*, box-k, diamond-k, box-t, diamond-t, weaken-*, cut]
    search: *search
    examples:
      - □p ⊢ p
      - p ⊢ ◇p
      - □p ⊢ ◇p
      - ⊢ ◇(p ⇒ □p)
    tests:
      provable:
        - □□p ⊢ □p
        - ⊢ ¬□⊥
      unprovable:
        - □p ⊢ □□p
        - ◇◇p ⊢ ◇p
        - p ⊢ □◇p
  modal-s4:
    name: Modal logic S4
    family: Modal logics
    semantics: kripke.s4
    explain: T where a world also sees all that the worlds it sees can see, so that what is necessary is necessarily so.
    goal: Γ ⊢ Δ
    notation: *notation
    rules: [id, true-r, false-l, not-*, and-*, or-*, implies-*, iff-*, box-4, diamond-4, box-t, diamond-t, weaken-*, cut]
    search: *search
    examples:
      - □p ⊢ □□p
      - ◇◇p ⊢ ◇p
      - □(p ⇒ q) ⊢ □(□p ⇒ □q)
      - □◇□◇p ⊢ □◇p
    tests:
      provable:
        - □p ⊢ p
        - □(p ⇒ q), □p ⊢ □q
        - ⊢ □◇p ⇔ □◇□◇p
      unprovable:
        - ◇p ⊢ □◇p
        - p ⊢ □◇p
        - □◇p ⊢ ◇□p
        - ◇□p ⊢ □◇p

rules:
  id:
    label: Id
    group: Axioms
    conclusion: Γ, A ⊢ A, Δ
    explain: A formula that is assumed needs no further proof.
  true-r:
    label: ⊤R
    group: Axioms
    conclusion: Γ ⊢ ⊤, Δ
    explain: Truth holds whatever is assumed.
  false-l:
    label: ⊥L
    group: Axioms
    conclusion: Γ, ⊥ ⊢ Δ
    explain: Anything follows from a false assumption.

  not-l:
    label: ¬L
    group: Left connective rules
    premises: ["Γ ⊢ A, Δ"]
    conclusion: Γ, ¬A ⊢ Δ
    invertible: true
    explain: To use a negation, prove what it denies.
  and-l:
    label: ∧L
    group: Left connective rules
    premises: ["Γ, A, B ⊢ Δ"]
    conclusion: Γ, A ∧ B ⊢ Δ
    invertible: true
    explain: To assume a conjunction is to assume both of its parts.
  or-l:
    label: ∨L
    group: Left connective rules
    premises: ["Γ, A ⊢ Δ", "Γ, B ⊢ Δ"]
    conclusion: Γ, A ∨ B ⊢ Δ
    invertible: true
    explain: To use a disjunction, prove the goal in each of its two cases.
  implies-l:
    label: ⇒L
    group: Left connective rules
    premises: ["Γ ⊢ A, Δ", "Γ, B ⊢ Δ"]
    conclusion: Γ, A ⇒ B ⊢ Δ
    invertible: true
    explain: To use an implication, prove its condition; then you may assume its result.
  iff-l:
    label: ⇔L
    group: Left connective rules
    premises: ["Γ, A, B ⊢ Δ", "Γ ⊢ A, B, Δ"]
    conclusion: Γ, A ⇔ B ⊢ Δ
    invertible: true
    explain: To use an equivalence, take the case where both sides are true and the case where both are false.

  not-r:
    label: ¬R
    group: Right connective rules
    premises: ["Γ, A ⊢ Δ"]
    conclusion: Γ ⊢ ¬A, Δ
    invertible: true
    explain: To prove a negation, assume what it denies.
  and-r:
    label: ∧R
    group: Right connective rules
    premises: ["Γ ⊢ A, Δ", "Γ ⊢ B, Δ"]
    conclusion: Γ ⊢ A ∧ B, Δ
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  or-r:
    label: ∨R
    group: Right connective rules
    premises: ["Γ ⊢ A, B, Δ"]
    conclusion: Γ ⊢ A ∨ B, Δ
    invertible: true
    explain: To prove a disjunction, prove either part. Both stay open to you.
  implies-r:
    label: ⇒R
    group: Right connective rules
    premises: ["Γ, A ⊢ B, Δ"]
    conclusion: Γ ⊢ A ⇒ B, Δ
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  iff-r:
    label: ⇔R
    group: Right connective rules
    premises: ["Γ, A ⊢ B, Δ", "Γ, B ⊢ A, Δ"]
    conclusion: Γ ⊢ A ⇔ B, Δ
    invertible: true
    explain: To prove an equivalence, prove each side from the other.

  box-k:
    label: □K
    group: Modal rules
    premises: ["Γ ⊢ A, Δ"]
    conclusion: Σ, □Γ ⊢ □A, ◇Δ, Π
    explain: To prove □A, move to any world that this one sees and prove A there. Each □ on the left and ◇ on the right is taken off, and all other formulas stay behind.
  diamond-k:
    label: ◇K
    group: Modal rules
    premises: ["Γ, A ⊢ Δ"]
    conclusion: Σ, □Γ, ◇A ⊢ ◇Δ, Π
    explain: To use ◇A, move to the world where A holds. Each □ on the left and ◇ on the right is taken off, and all other formulas stay behind.
  box-t:
    label: □T
    group: Modal rules
    premises: ["Γ, □A, A ⊢ Δ"]
    conclusion: Γ, □A ⊢ Δ
    invertible: true
    explain: This world sees itself, so what is necessary is true here.
  diamond-t:
    label: ◇T
    group: Modal rules
    premises: ["Γ ⊢ A, ◇A, Δ"]
    conclusion: Γ ⊢ ◇A, Δ
    invertible: true
    explain: This world sees itself, so to prove A here is enough to show it possible.
  box-4:
    label: □4
    group: Modal rules
    premises: ["□Γ ⊢ A, ◇Δ"]
    conclusion: Σ, □Γ ⊢ □A, ◇Δ, Π
    explain: To prove □A, move to any world that this one sees and prove A there. The □ formulas on the left and ◇ formulas on the right come along whole, and all others stay behind.
  diamond-4:
    label: ◇4
    group: Modal rules
    premises: ["□Γ, A ⊢ ◇Δ"]
    conclusion: Σ, □Γ, ◇A ⊢ ◇Δ, Π
    explain: To use ◇A, move to the world where A holds. The □ formulas on the left and ◇ formulas on the right come along whole, and all others stay behind.

  weaken-l:
    label: WL
    group: Structural rules
    premises: ["Γ ⊢ Δ"]
    conclusion: Γ, A ⊢ Δ
    explain: Weakening drops an assumption that you do not need.
  weaken-r:
    label: WR
    group: Structural rules
    premises: ["Γ ⊢ Δ"]
    conclusion: Γ ⊢ A, Δ
    explain: Weakening drops a conclusion that you do not mean to prove.
  cut:
    label: Cut
    group: Structural rules
    premises: ["Γ ⊢ A, Δ", "Γ, A ⊢ Δ"]
    conclusion: Γ ⊢ Δ
    ask: {A: the lemma}
    search: {use: never}
    explain: Prove a lemma, then prove the goal with its help.
