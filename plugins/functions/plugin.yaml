plugin: functions
api: 2
version: "2.0"
summary: Unfolding functions and array updates by hand
requires: [lk]
joins: [lk]

rules:
  unfold-l:
    kind: terms
    label: UnfoldL
    group: Function rules
    premises: ["Γ, A, E ⊢ Δ"]
    conclusion: Γ, A ⊢ Δ
    ask: {E: one case of the definition}
    where: [lk.unfoldable root A, lk.unfolds root A E]
    invertible: true
    explain: Assume what the definition says of a function that is applied in an assumption.
  unfold-r:
    kind: terms
    label: UnfoldR
    group: Function rules
    premises: ["Γ, E ⊢ A, Δ"]
    conclusion: Γ ⊢ A, Δ
    ask: {E: one case of the definition}
    where: [lk.unfoldable root A, lk.unfolds root A E]
    invertible: true
    explain: Assume what the definition says of a function that is applied in a conclusion.
