title: Sheet 6
extends: hoare-z3
variants: true
partial: true
use-earlier: true
own-lemmas: false
lemmas: |
  lemma swap
  goal p && q |- q && p
  lk.and-l
  lk.and-r
    lk.id
    lk.id
problems:
  - id: steps
    goal: 'p && q |- q'
    solution: |
      lk.and-l
      lk.id
  - id: lemma
    goal: '(p || r) && q |- q && (p || r)'
    public: true
    solution: lemma.swap
  - id: loop
    points: 4
    goal: '{n >= 0} i := 0; s := 0; while i < n do (s := s + 2; i := i + 1) {s = 2 * n}'
    solution: |
      {n >= 0} i := 0; s := 0;
      while i < n invariant s = 2 * i && i <= n do (s := s + 2; i := i + 1)
      {s = 2 * n}
  - id: words
    task: formula
    text: |
      Symbolise: The dough rises only if it is warm.
      R: The dough rises.
      W: The dough is warm.
    solution: R => W
  - id: rows
    task: table
    goal: p && !q
  - id: model
    task: evaluate
    goal: exists x. R(x, x)
    model: |
      countermodel 2
      value R(0,1) true
  - id: pick
    task: choice
    options: [Every, Some, None, Exactly one]
    solution: [2]
    reasons: [Too many., '-', Too few., Too exact.]
