title: "Week 4: equivalence and normal forms"
text: Rewrite each formula as you are asked. If yours is not equivalent, you are shown where the two differ.
extends: no-automation
calculus: forallx
notation: forallx
model-answer: true
problems:
  - id: negations-in
    task: formula
    points: 2
    goal: ¬(A → (B ∧ ¬C))
    shape: nnf

  - id: clauses
    task: formula
    points: 2
    goal: (A ∧ B) ∨ (C ∧ ¬A)
    shape: cnf

  - id: cases
    task: formula
    points: 2
    goal: (A ↔ B) ∧ (B → C)
    shape: dnf

  - id: not-and
    task: formula
    goal: A → (B ∨ C)
    connectives: [lk.not, lk.and]

  - id: arrows-only
    task: formula
    points: 2
    goal: A ∨ B
    connectives: [lk.implies]

  - id: no-negation
    task: written
    points: 2
    text: Why is no formula that is made from $A$ with only ∧, ∨ and → equivalent to $¬A$?
    solution: >-
      Each of the three gives a true formula when both its parts are true. So every such formula is
      true when A is true, and ¬A is not.
