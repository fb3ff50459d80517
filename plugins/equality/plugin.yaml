plugin: equality
api: 2
version: "3.0"
summary: Reflexivity and rewriting for LK
library: espalier-equality
requires: [lk]
joins: [lk]

conditions: [rewrites, replaces, substitutes]

rules:
  refl:
    label: Refl
    group: Equality rules
    conclusion: Γ ⊢ t = t, Δ
    explain: Everything is equal to itself.
  rewrite-l:
    label: "=L"
    group: Equality rules
    premises: ["Γ, s = t, B ⊢ Δ"]
    conclusion: Γ, s = t, A ⊢ Δ
    ask: {B: the rewritten assumption}
    where: [rewrites s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    invertible: true
    explain: Use an equation, either way round, on the occurrences that you choose in another assumption.
  rewrite-r:
    label: "=R"
    group: Equality rules
    premises: ["Γ, s = t ⊢ B, Δ"]
    conclusion: Γ, s = t ⊢ A, Δ
    ask: {B: the rewritten conclusion}
    where: [rewrites s t A B]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    invertible: true
    explain: Use an equation, either way round, on the occurrences that you choose in a conclusion.
