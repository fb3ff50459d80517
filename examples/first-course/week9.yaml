title: "Week 9: what formulas say about programs"
text: |
  The triple ${P} x := 0 {Q}$ says that if $P$ is true before the command, then $Q$ is true after it.
  All variables hold integers.
extends: no-automation
model-answer: true
problems:
  - id: backwards
    task: precondition
    text: Work backwards from the postcondition, one assignment at a time.
    goal: '{_P} x := x - 3; y := x + x {y ≥ 10}'

  - id: branches
    task: precondition
    points: 2
    goal: '{_P} if x > y then d := x - y else d := y - x {d > 0}'

  - id: forwards
    task: postcondition
    points: 2
    text: Say all that is known afterwards, of both variables.
    goal: '{x ≥ 1} y := x; x := x + 2 {_Q}'

  - id: capped
    task: postcondition
    points: 2
    goal: '{n ≥ 0} if n > 9 then n := 9 else skip {_Q}'

  - id: stronger
    task: choice
    points: 2
    text: Which of these are stronger than $x > 0$?
    options: ['$x > 5$', '$x ≥ 0$', '$x > 0 ∨ y > 0$', '$⊥$']
    solution: [1, 4]
    reasons:
      - It implies $x > 0$, and is false of 1.
      - It is true of 0 as well, so it is weaker.
      - A further disjunct makes a formula weaker.
      - It is true in no state, so it implies everything.

  - id: why-weakest
    task: written
    text: With $⊥$ as its precondition, every triple is true. Why is the weakest precondition of more use?
    solution: >-
      No state satisfies ⊥, so that triple tells us of no run at all. The weakest precondition holds
      of every state from which the postcondition is sure.
