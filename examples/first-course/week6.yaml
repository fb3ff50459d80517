title: "Week 6: negation and indirect proof"
text: Where a problem allows a countermodel, first decide whether the argument is valid.
extends: no-automation
calculus: forallx
notation: forallx
partial: true
model-answer: true
problems:
  - id: no-way
    points: 2
    goal: A → B, A → ¬B ⊢ ¬A

  - id: indirect
    points: 3
    text: Assume the opposite of what you want, and reach a contradiction.
    goal: ¬A → B, ¬A → ¬B ⊢ A

  - id: broken-promise
    points: 3
    goal: ¬(A → B) ⊢ A ∧ ¬B

  - id: first-claim
    task: decide
    points: 3
    goal: (A ∧ B) → C ⊢ A → C

  - id: second-claim
    task: decide
    points: 3
    goal: (A ∨ B) → C ⊢ ¬C → ¬B

  - id: soundness
    task: written
    points: 2
    text: You have a countermodel of an argument. How do you know that nobody will ever find a proof of it?
    solution: >-
      The rules are sound: a valuation that makes the premises of a proof true makes its conclusion
      true. The countermodel makes the premises true and the conclusion false.
