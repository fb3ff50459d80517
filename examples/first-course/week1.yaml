title: "Week 1: sentences and connectives"
text: Put each sentence into symbols, with the key that comes with it. Any equivalent formula is right.
extends: no-automation
calculus: forallx
notation: forallx
model-answer: true
problems:
  - id: warm-up
    task: formula
    points: 0
    text: |
      For practice, with a verdict at once. Symbolise: The ferry runs, but the café is not open.
      F: The ferry runs.
      C: The café is open.
    solution: F ∧ ¬C
    public: true

  - id: neither
    task: formula
    text: |
      Symbolise: Neither the ferry nor the bus runs.
      F: The ferry runs.
      B: The bus runs.
    solution: ¬(F ∨ B)

  - id: only-if
    task: formula
    text: |
      Symbolise: The ferry runs only if the sea is calm.
      F: The ferry runs.
      S: The sea is calm.
    solution: F → S

  - id: unless
    task: formula
    points: 2
    text: |
      Symbolise: Unless it is a holiday, the bus runs and the café is open.
      H: It is a holiday.
      B: The bus runs.
      C: The café is open.
    solution: ¬H → (B ∧ C)

  - id: two-readings
    task: formula
    points: 2
    text: |
      Symbolise one reading of: The café is open and the ferry runs or the bus does.
      C: The café is open.
      F: The ferry runs.
      B: The bus runs.
    solution:
      - C ∧ (F ∨ B)
      - (C ∧ F) ∨ B

  - id: main-connective
    task: choice
    text: What is the main connective of $¬(F ∧ S) → B$?
    options: [The negation, The conjunction, The conditional]
    single: true
    solution: 3
    reasons:
      - The negation covers only the bracket that follows it.
      - The conjunction is inside brackets.
      - Everything else is part of its antecedent or of its consequent.

  - id: because
    task: written
    points: 2
    text: Why can no connective of ours stand for “because” in “The ferry is late because the sea is rough”?
    solution: >-
      Our connectives depend only on the truth values of their parts. Both parts of a sentence with
      “because” can be true while the whole is true in one case and false in another.
