title: Homework 4
text: Prove each sequent. An unfinished proof earns a share of the points.
extends: propositional
mode: learning
disable: [lk.cut, auto]
partial: true
model-answer: true
late-penalty: 20%
problems:
  - id: swap
    points: 2
    goal: 'p ∧ q ⊢ q ∧ p'

  - id: cases
    points: 4
    goal: 'p ∨ q, p ⇒ r, q ⇒ r ⊢ r'

  - id: collect
    points: 4
    goal: 'p ∧ q, r ⊢ (q ∧ p) ∧ (r ∨ s)'
