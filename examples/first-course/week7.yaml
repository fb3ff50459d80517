title: "Week 7: all and some"
text: Put each sentence into symbols. The letters from s to z are variables, and each needs a quantifier.
extends: no-automation
calculus: forallx
notation: forallx
model-answer: true
problems:
  - id: warm-up
    task: formula
    points: 0
    text: |
      For practice, with a verdict at once. Symbolise: Every pear is ripe.
      domain: the fruit in an orchard
      P(x): x is a pear
      R(x): x is ripe
    solution: ∀x (P(x) → R(x))
    public: true

  - id: some-not
    task: formula
    text: |
      Symbolise: Some pears are not ripe.
      domain: the fruit in an orchard
      P(x): x is a pear
      R(x): x is ripe
    solution: ∃x (P(x) ∧ ¬R(x))

  - id: only
    task: formula
    points: 2
    text: |
      Symbolise: Only ripe pears are sweet.
      domain: the fruit in an orchard
      P(x): x is a pear
      R(x): x is ripe
      S(x): x is sweet
    solution:
      - ∀x (S(x) → (R(x) ∧ P(x)))
      - ∀x ((P(x) ∧ S(x)) → R(x))

  - id: if-any
    task: formula
    points: 2
    text: |
      Symbolise: If any pear is ripe, then no quince is.
      domain: the fruit in an orchard
      P(x): x is a pear
      Q(x): x is a quince
      R(x): x is ripe
    solution: ∃x (P(x) ∧ R(x)) → ¬∃x (Q(x) ∧ R(x))

  - id: denial
    task: formula
    points: 2
    goal: ¬∀x (P(x) → (R(x) ∧ S(x)))
    shape: nnf

  - id: empty
    task: evaluate
    goal: ∀x (Q(x) → R(x)) ∧ ∃x (P(x) ∧ ¬R(x))
    model: |
      countermodel 3
      value P(0) true
      value P(1) true
      value R(1) true
