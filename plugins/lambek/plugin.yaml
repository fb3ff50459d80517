plugin: lambek
api: 2
version: "3.0"
summary: The calculus of Lambek's The Mathematics of Sentence Structure

sorts:
  type: {names: true}

judgements:
  sequent: {form: "ordered:type* ⊢ type", also: ["|-", →, "->"], latex: '\vdash'}

notation:
  under: {form: 'type \ type', level: 20, latex: '\mathbin{\backslash}'}
  over: {form: type / type, level: 20, latex: '\mathbin{/}'}
  product: {form: type · type, also: ["*", •], level: 30, groups: left, latex: '\cdot', spoken: then}

calculi:
  lambek:
    name: Lambek calculus
    family: Substructural logics
    explain: 'The types of words in their order. A \ B needs an A on its left to make a B, and B / A needs it on its right.'
    premise: C, Γ ⊢ A
    search: {complete: true}
    examples:
      - 'n, n \ s ⊢ s'
      - 'n, (n \ s) / n, n ⊢ s'
      - a / b, b / c ⊢ a / c
      - 'a ⊢ b / (a \ b)'
      - '(a \ b) / c ⊢ a \ (b / c)'
    tests:
      provable:
        - a · (b · c) ⊢ (a · b) · c
      unprovable:
        - 'a \ b, a ⊢ b'
        - b, a ⊢ a · b
        - a, a ⊢ a
        - ⊢ a / a

# The left side is never empty, so the right rules spell out a first type C.
rules:
  id:
    label: Id
    group: Axiom
    conclusion: A ⊢ A
    explain: A type is itself, with nothing beside it.
  under-l:
    label: '\L'
    group: Left rules
    premises: ['Γ ⊢ A', 'Δ, B, Θ ⊢ C']
    conclusion: 'Δ, Γ, A \ B, Θ ⊢ C'
    explain: The types just before it make its argument, and its result takes their place.
  over-l:
    label: /L
    group: Left rules
    premises: ['Γ ⊢ A', 'Δ, B, Θ ⊢ C']
    conclusion: Δ, B / A, Γ, Θ ⊢ C
    explain: The types just after it make its argument, and its result takes their place.
  product-l:
    label: ·L
    group: Left rules
    premises: ['Δ, A, B, Θ ⊢ C']
    conclusion: Δ, A · B, Θ ⊢ C
    invertible: true
    explain: A product is its two parts, side by side.
  under-r:
    label: '\R'
    group: Right rules
    premises: ['A, C, Γ ⊢ B']
    conclusion: 'C, Γ ⊢ A \ B'
    invertible: true
    explain: Put the argument before the other types, and make the result.
  over-r:
    label: /R
    group: Right rules
    premises: ['C, Γ, A ⊢ B']
    conclusion: C, Γ ⊢ B / A
    invertible: true
    explain: Put the argument after the other types, and make the result.
  product-r:
    label: ·R
    group: Right rules
    premises: ['Γ ⊢ A', 'Δ ⊢ B']
    conclusion: Γ, Δ ⊢ A · B
    explain: The first types make the first part, and the others the second.
  cut:
    label: Cut
    group: Cut
    premises: ['Γ ⊢ A', 'Δ, A, Θ ⊢ C']
    conclusion: Δ, Γ, Θ ⊢ C
    ask: {A: the lemma}
    search: {use: never}
    explain: Some neighbouring types make a lemma, which takes their place.
