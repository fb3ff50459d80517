plugin: hoare-total
api: 2
version: "2.0"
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
