plugin: single
api: 2
version: "1.0"
summary: Sequents with exactly one formula on the right
requires: [lk]

calculi:
  single:
    name: One conclusion
    goal: Γ ⊢ A
    examples: [p ⊢ q ∨ p]

rules:
  id: {label: Id, conclusion: "Γ, A ⊢ A", explain: What is assumed holds.}
  first: {label: First, premises: [Γ ⊢ A], conclusion: Γ ⊢ A ∨ B, explain: Prove the first part.}
  second: {label: Second, premises: [Γ ⊢ B], conclusion: Γ ⊢ A ∨ B, explain: Prove the second part.}
