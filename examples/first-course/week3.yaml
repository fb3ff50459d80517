title: "Week 3: validity"
text: An argument is valid if no valuation makes its premises true and its conclusion false.
extends: no-automation
calculus: forallx
notation: forallx
partial: true
model-answer: true
problems:
  - id: premise
    task: formula
    text: |
      Symbolise the first premise of this argument.
      1. If the dough is warm, it rises, provided that the yeast is alive.
      2. The dough is warm, but does not rise.
      3. So the yeast is not alive.
      W: The dough is warm.
      R: The dough rises.
      Y: The yeast is alive.
    solution: Y → (W → R)

  - id: one-formula
    task: table
    points: 3
    text: The argument from $A → B$ and $¬A$ to $¬B$ is valid just if this formula is a tautology.
    goal: ((A → B) ∧ ¬A) → ¬B

  - id: valuation
    task: evaluate
    goal: (A ↔ B) → (¬C ∨ A)
    model: |
      countermodel 1
      value C true

  - id: what-follows
    task: choice
    points: 3
    text: An argument is valid, and its conclusion is false. What must be so?
    options:
      - All its premises are false.
      - At least one of its premises is false.
      - Its premises contradict each other.
      - It is not sound.
    solution: [2, 4]
    reasons:
      - One false premise is enough.
      - If all were true, the conclusion would be true too.
      - They need only fail to be all true as things are.
      - A sound argument has true premises, and so a true conclusion.

  - id: anything-follows
    task: written
    points: 2
    text: Explain from the definition of validity why $B$ follows from $A$ and $¬A$.
    solution: >-
      No valuation makes both premises true. So none makes them true and the conclusion false, which
      is all that validity asks.
