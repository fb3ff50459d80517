title: "Week 10: proofs with quantifiers"
text: Mind the conditions on the names in ∀I and ∃E.
extends: no-automation
calculus: forallx
notation: forallx
partial: true
model-answer: true
problems:
  - id: instance
    points: 2
    goal: ∀x (P(x) → R(x)), P(a) ⊢ ∃x R(x)

  - id: none
    points: 3
    goal: ∀x (P(x) → R(x)), ∀x ¬R(x) ⊢ ∀x ¬P(x)

  - id: witness
    points: 3
    text: Use ∃E first, so that its name is still new.
    goal: ∃x (P(x) ∧ ¬R(x)), ∀x (S(x) → R(x)) ⊢ ∃x (P(x) ∧ ¬S(x))

  - id: never-oneself
    points: 4
    goal: ∀x ∀y (B(x, y) → ¬B(y, x)) ⊢ ¬∃x B(x, x)

  - id: two-things
    points: 3
    goal: P(a), ¬P(b) ⊢ ¬a = b

  - id: shared
    task: decide
    points: 3
    goal: ∃x P(x), ∃x R(x) ⊢ ∃x (P(x) ∧ R(x))

  - id: arbitrary
    task: written
    points: 2
    text: Why may ∀I not take you from the premise $P(a)$ to $∀x P(x)$? Give a model that shows it.
    solution: >-
      The name a occurs in a premise, so it does not stand for an arbitrary object. Take two objects,
      with P true only of the one that a names.
