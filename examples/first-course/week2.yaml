title: "Week 2: truth tables"
text: Fill in each table. The working columns are there to help you, and are not marked.
extends: no-automation
calculus: forallx
notation: forallx
partial: true
model-answer: true
problems:
  - id: warm-up
    task: table
    points: 0
    text: For practice, with a verdict at once.
    goal: ¬A ∨ B
    public: true

  - id: two-letters
    task: table
    points: 2
    goal: (A → B) ∧ ¬(B ↔ A)

  - id: three-letters
    task: table
    points: 3
    goal: (A ∨ B) → (C ∧ ¬A)

  - id: tautologies
    task: choice
    points: 3
    text: Which of these are tautologies?
    options: ['$A → (B → A)$', '$(A → B) → A$', '$(A → B) ∨ (B → A)$', '$¬(A ∧ B) → ¬A$']
    solution: [1, 3]
    reasons:
      - If A is true, so is the consequent; if A is false, so is the antecedent.
      - It is false whenever A is false.
      - If B is true the first half is true, and otherwise the second is.
      - It is false when A is true and B is false.

  - id: from-a-table
    task: formula
    points: 2
    text: Give a formula in $A$, $B$ and $C$ that is true just when exactly one of the three is true.
    solution: (A ∧ ¬(B ∨ C)) ∨ (¬A ∧ ¬(B ↔ C))
