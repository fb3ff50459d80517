plugin: functions
api: 2
version: "3.0"
summary: Unfolding functions and array updates by hand, and induction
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
  induction:
    kind: terms
    label: Ind
    group: Function rules
    premises: ["Γ ⊢ A[t/n], Δ", "Γ, t ≤ k, k < n, A[k/n] ⊢ A[k + 1/n], Δ", "Γ, n < t ⊢ A, Δ"]
    conclusion: Γ ⊢ A, Δ
    ask: {n: the variable of the induction, t: the number that it starts from, k: a fresh variable for the step}
    where: [lk.numbers root, fresh k]
    search: {use: never}
    explain: Induction. What holds of a first number, and passes from each number to the next, holds of all from there on. The last premise is for the numbers below the first.
