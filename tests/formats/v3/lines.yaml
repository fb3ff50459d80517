title: Sheet 7
calculus: forallx
notation: forallx
view: fitch
problems:
  - goal: A → B, A ⊢ B
    solution: |
      1 | A → B   PR
      2 | A       PR
      3 | B       →E 1, 2
  - task: written
    text: Why is that valid?
    solution: No row makes both premises true and the conclusion false.
