title: "Week 8: relations, identity and models"
text: The order of two quantifiers matters, and so does the order of a relation's places.
extends: no-automation
calculus: forallx
notation: forallx
model-answer: true
problems:
  - id: everyone
    task: formula
    points: 2
    text: |
      Symbolise: Every player has beaten someone who has beaten the champion.
      domain: the players of a chess club
      B(x, y): x has beaten y
      c: the champion
    solution: ∀x ∃y (B(x, y) ∧ B(y, c))

  - id: exactly-one
    task: formula
    points: 3
    text: |
      Symbolise: The champion has drawn with exactly one player.
      domain: the players of a chess club
      D(x, y): x has drawn with y
      c: the champion
    assuming: ['∀x ∀y (D(x, y) → D(y, x))']
    solution: ∃x (D(c, x) ∧ ∀y (D(c, y) → y = x))

  - id: each-some
    task: evaluate
    goal: ∀x ∃y (B(x, y) ∧ ¬x = y)
    model: &club |
      countermodel 4
      value c 2
      value B(0,1) true
      value B(1,2) true
      value B(2,0) true
      value B(2,3) true
      value B(3,1) true

  - id: some-each
    task: evaluate
    goal: ∃x ∀y (B(c, y) → (B(x, y) ∧ ¬x = c))
    model: *club

  - id: to-the-front
    task: formula
    points: 2
    goal: ∀x F(x) → ∃y B(y, c)
    shape: prenex

  - id: swap
    task: decide
    points: 3
    goal: ∀x ∃y B(x, y) ⊢ ∃y ∀x B(x, y)
