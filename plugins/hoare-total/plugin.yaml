plugin: hoare-total
api: 2
version: "3.0"
summary: Hoare logic for the total correctness of while programs
requires: [lk, hoare]

judgements:
  triple: {form: "⊢ [ formula ] command [ formula ]", also: ["|-"], latex: '\vdash', bare: true, domain: integers, since: 2, spoken: {"[": assertion, "]": ","}}

accepts:
  forms: {triple: "⊨ [ formula ] command [ formula ]"}

calculi:
  hoare-total:
    name: Hoare logic with termination
    family: Program logics
    explain: "A triple [P] c [Q] says that if c starts where P holds, then it comes to an end, and Q holds."
    goal: ["[P] c [Q]", "Γ ⊢ Δ"]
    default: last
    includes: [lk]
    search: {measure: command}
    semantics: hoare.runs
    views: [tree, outline]
    view: {all-signs: true}
    examples:
      - "[n ≥ 0] i := 0; while i < n invariant i ≤ n variant n − i do i := i + 1 [i = n]"
      - "[x ≥ 0 ∧ y > 0] q := 0; r := x; while r ≥ y do (r := r − y; q := q + 1) [x = q * y + r ∧ r < y]"
      - "[n ≥ 0] y := 1; z := 0; while z ≠ n do (z := z + 1; y := y * z) [y = fact(n)]"
      - "[x > y] t := x; x := y; y := t [x < y]"
      - "[x ≠ 0] if x < 0 then y := −x else y := x [y > 0]"
      - "[y > 0] if x > y then z := x − y else z := y [z > 0]"
      - "[x > 0] y := x + 1; z := 2 * y; x := z − x [x > 2]"

rules:
  skip:
    label: Skip
    group: Command rules
    conclusion: "[Q] skip [Q]"
    explain: Doing nothing keeps true whatever was true.
  assign:
    label: Assign
    group: Command rules
    conclusion: "[Q[t/x]] x := t [Q]"
    explain: What is to hold of the variable afterwards must hold of the term beforehand.
  assign-cell:
    label: AssignCell
    group: Command rules
    conclusion: "[Q[a[i ↦ t]/a]] a[i] := t [Q]"
    explain: To assign to a cell is to give the whole array a new value, a[i ↦ t], which differs from a in that cell alone.
  assign-truth:
    label: AssignTruth
    group: Command rules
    conclusion: "[Q[B/p]] p :⇔ B [Q]"
    explain: What is to hold of a variable with a truth value afterwards must hold of the formula beforehand.
  assign-all:
    label: AssignAll
    group: Command rules
    conclusion: "[P] x, y := t [Q]"
    where: [hoare.substitutes P x y t Q]
    explain: For a simultaneous assignment, P must be Q with all the terms put for their variables at once. Cells are treated as by AssignCell, from left to right.
  assume:
    label: Assume
    group: Command rules
    conclusion: "[b ⇒ Q] assume b [Q]"
    explain: A run in which the formula is false does not count, so the postcondition is needed only where it is true.
  assert:
    label: Assert
    group: Command rules
    conclusion: "[b ∧ Q] assert b [Q]"
    explain: A run in which the formula is false fails, so it must be shown to be true.
  havoc:
    label: Havoc
    group: Command rules
    conclusion: "[∀x. Q] havoc x [Q]"
    explain: The variable may get any value, so the postcondition must hold for all of them.
  seq:
    label: Seq
    group: Command rules
    premises: ["[P] c [M]", "[M] d [Q]"]
    conclusion: "[P] c; d [Q]"
    ask: {M: what holds between the two commands}
    suggest:
      - {when: "[P] c; while b invariant I do d [Q]", M: I}
      - {when: "[P] c; while b invariant I variant W do d [Q]", M: I}
      - {when: "[P] (while b invariant I do c); d [Q]", M: I ∧ ¬b}
      - {when: "[P] (while b invariant I variant W do c); d [Q]", M: I ∧ ¬b}
      - {when: "[P] (c; while b invariant I do d); e [Q]", M: I ∧ ¬b}
      - {when: "[P] (c; while b invariant I variant W do d); e [Q]", M: I ∧ ¬b}
      - {when: "[P] c; x := t [Q]", M: "Q[t/x]"}
      - {when: "[P] c; a[i] := t [Q]", M: "Q[a[i ↦ t]/a]"}
      - {when: "[P] c; p :⇔ B [Q]", M: "Q[B/p]"}
      - {when: "[P] c; assume b [Q]", M: b ⇒ Q}
      - {when: "[P] c; assert b [Q]", M: b ∧ Q}
      - {when: "[P] d; for i := a to b invariant I do c [Q]", M: "I[a/i]"}
      - {when: "[P] d; repeat c until b invariant I [Q]", M: I}
      - {when: "[P] d; repeat c until b invariant I variant W [Q]", M: I}
    explain: Find a formula that the first command establishes and the second can start from.
  if:
    label: If
    group: Command rules
    premises: ["[P ∧ b] c [Q]", "[P ∧ ¬b] d [Q]"]
    conclusion: "[P] if b then c else d [Q]"
    invertible: true
    explain: Prove each branch, knowing which way the test went.
  while:
    label: WhileTotal
    group: Command rules
    premises: ["P ∧ b ⊢ V ≥ 0", "[P ∧ b ∧ V = n] c [P ∧ V < n]"]
    conclusion: "[P] while b do c [P ∧ ¬b]"
    view: {letters: [P I, c body]}
    ask: {V: "the variant, an integer that each round makes smaller", n: a fresh name for its value before the round}
    where: [fresh n]
    suggest:
      - {when: "[P] while b invariant I variant W do c [Q]", V: W}
      - {when: "[P] while b variant W do c [Q]", V: W}
    explain: An integer that is not negative cannot fall for ever, so the loop ends, and the invariant still holds then. Use a consequence rule first to bring the triple into this form.
  for:
    label: For
    group: Command rules
    premises: ["[I ∧ a ≤ i ∧ i ≤ b] c [I[i + 1/i]]"]
    conclusion: "[I[a/i]] for i := a to b do c [I ∧ i = (if a ≤ b then b + 1 else a)]"
    where: [hoare.counts root i a b c]
    explain: The invariant holds as the round for i starts, and the round makes it hold for i + 1. The body must leave the counter and the bounds alone. Use a consequence rule first to bring the triple into this form.
  while-pair:
    label: WhileLex
    group: Command rules
    premises: ["P ∧ b ⊢ V ≥ 0 ∧ W ≥ 0", "[P ∧ b ∧ V = n ∧ W = m] c [P ∧ (V < n ∨ V = n ∧ W < m)]"]
    conclusion: "[P] while b do c [P ∧ ¬b]"
    ask: {V: the first term of the variant, n: a fresh name for its value before the round, W: the second term, m: a fresh name for that one}
    where: [fresh n, fresh m]
    suggest:
      - {when: "[P] while b invariant I variant X, Y do c [Q]", V: X, W: Y}
    explain: The variant is a pair in lexicographic order. A round makes the first term smaller, or leaves it as it is and makes the second smaller.
  while-triple:
    label: WhileLex3
    group: Command rules
    premises: ["P ∧ b ⊢ V ≥ 0 ∧ W ≥ 0 ∧ U ≥ 0", "[P ∧ b ∧ V = n ∧ W = m ∧ U = k] c [P ∧ (V < n ∨ V = n ∧ (W < m ∨ W = m ∧ U < k))]"]
    conclusion: "[P] while b do c [P ∧ ¬b]"
    ask: {V: the first term of the variant, n: a fresh name for its value before the round, W: the second term, m: a fresh name for that one, U: the third term, k: a fresh name for that one}
    where: [fresh n, fresh m, fresh k]
    suggest:
      - {when: "[P] while b invariant I variant X, Y, Z do c [Q]", V: X, W: Y, U: Z}
    explain: The variant has three terms in lexicographic order. A round makes one of them smaller, and leaves those before it as they are.
  repeat:
    label: RepeatTotal
    group: Command rules
    premises: ["P ⊢ V ≥ 0", "[P ∧ V = n] c [Q ∧ (¬b ⇒ V < n)]", "Q ∧ ¬b ⊢ P"]
    conclusion: "[P] repeat c until b [Q ∧ b]"
    ask: {V: "the variant, an integer that each round makes smaller", n: a fresh name for its value before the round}
    where: [fresh n]
    suggest:
      - {when: "[P] repeat c until b invariant I variant W [Q]", V: W}
    explain: Each round starts in the invariant P and ends in Q. If the test fails, the variant must have got smaller, and Q must be enough to start another round.
  repeat-pair:
    label: RepeatLex
    group: Command rules
    premises: ["P ⊢ V ≥ 0 ∧ W ≥ 0", "[P ∧ V = n ∧ W = m] c [Q ∧ (¬b ⇒ (V < n ∨ V = n ∧ W < m))]", "Q ∧ ¬b ⊢ P"]
    conclusion: "[P] repeat c until b [Q ∧ b]"
    ask: {V: the first term of the variant, n: a fresh name for its value before the round, W: the second term, m: a fresh name for that one}
    where: [fresh n, fresh m]
    suggest:
      - {when: "[P] repeat c until b invariant I variant X, Y [Q]", V: X, W: Y}
    explain: The variant is a pair in lexicographic order. A round makes the first term smaller, or leaves it as it is and makes the second smaller.
  repeat-triple:
    label: RepeatLex3
    group: Command rules
    premises: ["P ⊢ V ≥ 0 ∧ W ≥ 0 ∧ U ≥ 0", "[P ∧ V = n ∧ W = m ∧ U = k] c [Q ∧ (¬b ⇒ (V < n ∨ V = n ∧ (W < m ∨ W = m ∧ U < k)))]", "Q ∧ ¬b ⊢ P"]
    conclusion: "[P] repeat c until b [Q ∧ b]"
    ask: {V: the first term of the variant, n: a fresh name for its value before the round, W: the second term, m: a fresh name for that one, U: the third term, k: a fresh name for that one}
    where: [fresh n, fresh m, fresh k]
    suggest:
      - {when: "[P] repeat c until b invariant I variant X, Y, Z [Q]", V: X, W: Y, U: Z}
    explain: The variant has three terms in lexicographic order. A round makes one of them smaller, and leaves those before it as they are.

  cons:
    label: Cons
    group: Consequence rules
    premises: ["P ⊢ P'", "[P'] c [Q']", "Q' ⊢ Q"]
    conclusion: "[P] c [Q]"
    ask: {"P'": the new precondition, "Q'": the new postcondition}
    suggest:
      - {when: "[P] while b invariant I do c [Q]", "P'": I, "Q'": I ∧ ¬b}
      - {when: "[P] while b invariant I variant W do c [Q]", "P'": I, "Q'": I ∧ ¬b}
      - {when: "[P] x := t [Q]", "P'": "Q[t/x]", "Q'": Q}
      - {when: "[P] a[i] := t [Q]", "P'": "Q[a[i ↦ t]/a]", "Q'": Q}
      - {when: "[P] for i := a to b invariant I do c [Q]", "P'": "I[a/i]", "Q'": I ∧ i = (if a ≤ b then b + 1 else a)}
      - {when: "[P] repeat c until b invariant I [Q]", "P'": I, "Q'": (b ⇒ Q) ∧ (¬b ⇒ I) ∧ b}
      - {when: "[P] repeat c until b invariant I variant W [Q]", "P'": I, "Q'": (b ⇒ Q) ∧ (¬b ⇒ I) ∧ b}
    explain: Prove a triple that assumes no more and promises no less.
  cons-pre:
    label: ConsPre
    group: Consequence rules
    premises: ["P ⊢ P'", "[P'] c [Q]"]
    conclusion: "[P] c [Q]"
    ask: {"P'": the new precondition}
    suggest:
      - {when: "[P] while b invariant I do c [Q]", "P'": I}
      - {when: "[P] while b invariant I variant W do c [Q]", "P'": I}
      - {when: "[P] x := t [Q]", "P'": "Q[t/x]"}
      - {when: "[P] a[i] := t [Q]", "P'": "Q[a[i ↦ t]/a]"}
      - {when: "[P] havoc x [Q]", "P'": ∀x. Q}
      - {when: "[P] skip [Q]", "P'": Q}
      - {when: "[P] p :⇔ B [Q]", "P'": "Q[B/p]"}
      - {when: "[P] assume b [Q]", "P'": b ⇒ Q}
      - {when: "[P] assert b [Q]", "P'": b ∧ Q}
      - {when: "[P] for i := a to b invariant I do c [Q]", "P'": "I[a/i]"}
    explain: Replace the precondition by one that follows from it.
  cons-post:
    label: ConsPost
    group: Consequence rules
    premises: ["[P] c [Q']", "Q' ⊢ Q"]
    conclusion: "[P] c [Q]"
    ask: {"Q'": the new postcondition}
    suggest:
      - {when: "[P] while b invariant I do c [Q]", "Q'": I ∧ ¬b}
      - {when: "[P] while b invariant I variant W do c [Q]", "Q'": I ∧ ¬b}
      - {when: "[P] while b do c [Q]", "Q'": P ∧ ¬b}
      - {when: "[P] for i := a to b invariant I do c [Q]", "Q'": I ∧ i = (if a ≤ b then b + 1 else a)}
    explain: Replace the postcondition by one from which it follows.

  forward-assign:
    label: AssignForward
    group: Command rules
    optional: true
    premises: ["P[y/x] ∧ x = t[y/x] ⊢ Q"]
    conclusion: "[P] x := t [Q]"
    ask: {y: a fresh name for the variable's old value}
    where: [fresh y]
    invertible: true
    explain: Floyd's rule. Afterwards the precondition holds of the old value, and the variable is what the term then came to.
  frame:
    label: Constancy
    group: Consequence rules
    optional: true
    premises: ["[P] c [Q]"]
    conclusion: "[P ∧ R] c [Q ∧ R]"
    where: [hoare.unchanged R c]
    explain: A formula stays true if the command assigns to none of its variables.
