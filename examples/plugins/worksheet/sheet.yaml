title: Valid or not?
partial: true
problems:
  - id: kinds
    task: sort
    points: 3
    text: Decide without a truth table if you can.
    items: [p ∨ ¬p, p ⇒ q, p ∧ ¬p]
    groups: [valid, contingent, unsatisfiable]
    solution: [valid, contingent, unsatisfiable]
  - id: swap
    goal: p ∧ q ⊢ q ∧ p
