plugin: euclidean
api: 2
version: "3.0"
summary: Sequent calculi for the modal logics S5, after Ohnishi and Matsumoto, and KD45, after Shvarts
requires: [modal]

calculi:
  modal-s5:
    name: Modal logic S5
    family: Modal logics
    explain: Every world sees every world, so what is possible is necessarily possible. Some goals need a cut on one of their own parts.
    goal: Γ ⊢ Δ
    notation: &notation [lk.sequent, lk.iff, lk.implies, lk.or, lk.and, lk.not, lk.true, lk.false, modal.*]
    rules: [modal.id, modal.true-r, modal.false-l, modal.not-*, modal.and-*, modal.or-*, modal.implies-*, modal.iff-*, modal.weaken-*, modal.box-t, modal.diamond-t, box-5, diamond-5, cut]
    semantics: kripke.s5
    search: {sets: true}
    examples:
      - ◇p ⊢ □◇p
      - p ⊢ □◇p
      - ◇□p ⊢ □p
      - □(p ∨ □q) ⊢ □p ∨ □q
    tests:
      provable:
        - p ⊢ □¬□¬p
      unprovable:
        - ◇p ⊢ p
        - □◇p ⊢ ◇□p
  modal-kd45:
    name: Modal logic KD45
    family: Modal logics
    explain: The usual logic of belief. Beliefs are consistent, and one knows what one believes and what one does not, but a belief need not be true.
    goal: Γ ⊢ Δ
    notation: *notation
    rules: [modal.id, modal.true-r, modal.false-l, modal.not-*, modal.and-*, modal.or-*, modal.implies-*, modal.iff-*, modal.weaken-*, modal.cut, box-45, diamond-45, serial-45]
    semantics: kripke.kd45
    search: {complete: true, sets: true}
    examples:
      - □p ⊢ ◇p
      - □p ⊢ □□p
      - ¬□p ⊢ □¬□p
      - ⊢ □(□p ⇒ p)
    tests:
      provable:
        - □□p ⊢ □p
      unprovable:
        - □p ⊢ p
        - p ⊢ □◇p

rules:
  box-5:
    label: □5
    group: Modal rules
    premises: ['□Γ, ◇Θ ⊢ A, □Λ, ◇Δ']
    conclusion: Σ, □Γ, ◇Θ ⊢ □A, □Λ, ◇Δ, Π
    explain: To prove □A, prove A at any world. Only the formulas that start with □ or ◇ come along.
  diamond-5:
    label: ◇5
    group: Modal rules
    premises: ['□Γ, ◇Θ, A ⊢ □Λ, ◇Δ']
    conclusion: Σ, □Γ, ◇Θ, ◇A ⊢ □Λ, ◇Δ, Π
    explain: To use ◇A, move to the world where A holds. Only the formulas that start with □ or ◇ come along.
  cut:
    label: Cut
    group: Structural rules
    premises: ['Γ ⊢ A, Δ', 'Γ, A ⊢ Δ']
    conclusion: Γ ⊢ Δ
    ask: {A: the lemma}
    search: {use: last}
    explain: Prove a lemma, then prove the goal with its help. A part of the goal that starts with □ or ◇ is always enough.
  box-45:
    label: □45
    group: Modal rules
    premises: ['Γ, □Γ, ◇Θ ⊢ A, □A, □Λ, Δ, ◇Δ']
    conclusion: Σ, □Γ, ◇Θ ⊢ □A, □Λ, ◇Δ, Π
    explain: To prove □A, prove A at a world that is seen. The modal formulas come along, with the insides of □ on the left and of ◇ on the right.
  diamond-45:
    label: ◇45
    group: Modal rules
    premises: ['Γ, □Γ, ◇Θ, ◇A, A ⊢ □Λ, Δ, ◇Δ']
    conclusion: Σ, □Γ, ◇Θ, ◇A ⊢ □Λ, ◇Δ, Π
    explain: To use ◇A, move to the world where A holds. The modal formulas come along, with the insides of □ on the left and of ◇ on the right.
  serial-45:
    label: D45
    group: Modal rules
    premises: ['Γ, □Γ, ◇Θ ⊢ □Λ, Δ, ◇Δ']
    conclusion: Σ, □Γ, ◇Θ ⊢ □Λ, ◇Δ, Π
    explain: Some world is always seen, so you may move to one.
