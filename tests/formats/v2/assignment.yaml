title: Sheet 5
extends: cut-free
notation: open-logic
partial: true
model-answer: true
late-penalty: 25%
visibility: after_due_date
problems:
  - id: swap
    points: 4
    goal: 'A ∧ B ⇒ B ∧ A'
  - id: converse
    task: decide
    partial: false
    model-answer: false
    goal: 'A → B ⇒ B → A'
  - id: lines
    calculus: forallx
    points: 3
    goal: '¬(A ∨ B) ⇒ ¬B'
