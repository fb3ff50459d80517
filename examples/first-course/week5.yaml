title: "Week 5: first proofs"
text: Prove each conclusion from its premises by natural deduction.
extends: no-automation
calculus: forallx
notation: forallx
partial: true
model-answer: true
problems:
  - id: regroup
    points: 2
    text: Take the premise apart, and put the parts together again.
    goal: A ∧ (B ∧ C) ⊢ C ∧ A

  - id: chain
    points: 2
    text: To prove a conditional, assume its antecedent in a subproof.
    goal: A → B, (A ∧ B) → C ⊢ A → C

  - id: by-cases
    points: 3
    goal: A ∨ B, A → C ⊢ B ∨ C

  - id: both-ways
    points: 3
    goal: A → B ⊢ A ↔ (A ∧ B)

  - id: out-of-reach
    task: choice
    text: A subproof has been closed. What may a later line cite?
    options:
      - Any of its lines.
      - Its last line alone.
      - The subproof as a whole, but none of its lines.
    single: true
    solution: 3
    reasons:
      - Its lines rest on an assumption that no longer stands.
      - The last line rests on the assumption as much as the others do.
      - Rules such as →I cite the whole subproof, and so discharge its assumption.
