plugin: hoare
api: 2
version: "3.0"
summary: Hoare logic for the partial correctness of while programs
requires: [lk]
library: espalier-hoare

sorts:
  command: {}

judgements:
  triple: {form: "⊢ { formula } command { formula }", also: ["|-"], latex: '\vdash', bare: true, domain: integers, spoken: {"{": assertion, "}": ","}}

notation:
  if: {form: if formula then command else command, sort: command, level: 4, domain: integers, assigns: []}
  if-then: {form: if formula then command, sort: command, level: 4, means: if A then B else skip}
  while: {form: while formula do command, sort: command, level: 4, domain: integers, assigns: []}
  while-invariant: {form: while formula invariant hint:formula do command, sort: command, level: 4, annotates: while}
  while-variant: {form: while formula variant hint:term do command, sort: command, level: 4, annotates: while, since: 2}
  while-both: {form: while formula invariant hint:formula variant hint:term do command, sort: command, level: 4, annotates: while, since: 2}
  seq: {form: command ; command, sort: command, level: 5, groups: left, domain: integers, spoken: and then, assigns: []}
  terminated: {form: command ;, sort: command, level: 5, groups: left, means: A}
  assign: {form: name:term := term, also: [≔], sort: command, level: 7, latex: '\mathrel{:=}', domain: integers, spoken: becomes, assigns: [1]}
  assign-cell: {form: "name:term [ term ] := term", extends: assign, sort: command, level: 7, domain: integers, since: 2, spoken: {"[": at, "]": ",", ":=": becomes}, assigns: [1]}
  havoc: {form: havoc name:term, sort: command, level: 7, domain: integers, assigns: [1]}
  skip: {form: skip, sort: command, domain: integers, assigns: []}
  for: {form: for name:term := term to term do command, sort: command, level: 4, latex: {":=": '\mathrel{:=}'}, domain: integers, since: 3, spoken: {":=": from}, assigns: [1]}
  for-invariant: {form: for name:term := term to term invariant hint:formula do command, sort: command, level: 4, latex: {":=": '\mathrel{:=}'}, annotates: for, since: 3, spoken: {":=": from}}
  repeat: {form: repeat command until formula, sort: command, level: 7, domain: integers, since: 3, assigns: []}
  repeat-invariant: {form: repeat command until formula invariant hint:formula, sort: command, level: 7, annotates: repeat, since: 3}
  repeat-variant: {form: repeat command until formula variant hint:term, sort: command, level: 7, annotates: repeat, since: 3}
  repeat-both: {form: repeat command until formula invariant hint:formula variant hint:term, sort: command, level: 7, annotates: repeat, since: 3}
  assume: {form: assume formula, sort: command, level: 7, domain: integers, since: 3, assigns: []}
  assert: {form: assert formula, sort: command, level: 7, domain: integers, since: 3, assigns: []}
  assign-truth: {form: "name:formula :⇔ formula", also: [":<=>"], extends: assign, sort: command, level: 7, latex: '\mathrel{:\Leftrightarrow}', domain: integers, since: 3, spoken: becomes, assigns: [1]}
  tuple: {form: "term , term", sort: term, level: 8, groups: right, since: 3, spoken: and}
  assign-all: {form: "term , term := term", extends: assign, sort: command, level: 7, latex: {":=": '\mathrel{:=}'}, domain: integers, since: 3, spoken: {",": and, ":=": become}, assigns: [1, 2]}
  increment: {form: name:term ++, sort: command, level: 7, since: 3, means: A := A + 1}
  decrement: {form: name:term −−, sort: command, level: 7, since: 3, means: A := A − 1}
  add: {form: name:term += term, sort: command, level: 7, since: 3, means: A := A + B}
  subtract: {form: name:term −= term, also: ["-="], sort: command, level: 7, since: 3, means: A := A − B}
  multiply: {form: name:term *= term, sort: command, level: 7, since: 3, means: A := A * B}
  increment-cell: {form: "name:term [ term ] ++", extends: increment, sort: command, level: 7, since: 3, means: "A[B] := A[B] + 1"}
  decrement-cell: {form: "name:term [ term ] −−", extends: decrement, sort: command, level: 7, since: 3, means: "A[B] := A[B] − 1"}
  add-cell: {form: "name:term [ term ] += term", extends: add, sort: command, level: 7, since: 3, means: "A[B] := A[B] + C"}
  subtract-cell: {form: "name:term [ term ] −= term", extends: subtract, sort: command, level: 7, since: 3, means: "A[B] := A[B] − C"}
  multiply-cell: {form: "name:term [ term ] *= term", extends: multiply, sort: command, level: 7, since: 3, means: "A[B] := A[B] * C"}
  asserted-before: {form: "{ hint:formula } command", sort: command, level: 6, annotates: command, since: 2, spoken: {"{": assertion, "}": ","}}
  asserted-after: {form: "command { hint:formula }", sort: command, level: 6, annotates: command, separates: seq, since: 2, spoken: {"{": assertion, "}": ","}}
  # Software Foundations writes this sign between two assertions.
  implied-before: {form: ->> command, sort: command, level: 6, means: A, since: 2}
  implied-after: {form: command ->>, sort: command, level: 6, means: A, since: 2}

accepts:
  forms:
    triple: ["⊨ { formula } command { formula }"]
    lk.or: [formula or formula, formula OR formula]
    lk.and: [formula and formula, formula AND formula]
    lk.not: [not formula, NOT formula]
    if: [if formula then command else command fi, if formula then command else command end]
    if-then: [if formula then command fi, if formula then command end]
    while: [while formula do command od, while formula do command end, while formula do command done]
    while-invariant:
      - while formula invariant hint:formula do command od
      - while formula invariant hint:formula do command end
      - while formula invariant hint:formula do command done
    while-variant:
      - while formula variant hint:term do command od
      - while formula variant hint:term do command end
      - while formula variant hint:term do command done
    while-both:
      - while formula invariant hint:formula variant hint:term do command od
      - while formula invariant hint:formula variant hint:term do command end
      - while formula invariant hint:formula variant hint:term do command done
    for:
      - for name:term := term to term do command od
      - for name:term := term to term do command end
      - for name:term := term to term do command done
    for-invariant:
      - for name:term := term to term invariant hint:formula do command od
      - for name:term := term to term invariant hint:formula do command end
      - for name:term := term to term invariant hint:formula do command done
    # Only here, so that x--1 stays a difference.
    decrement: [name:term --]
  brackets: [begin end]

habits:
  - {typed: ["="], for: command, say: "an assignment is written x := 1"}
  - {typed: [":="], for: formula, say: "a comparison is written x = 1"}
  - {typed: ["true", "false"], for: term, say: "a variable that holds a truth value is a formula, as in if found then … or while ¬found do …"}
  - {typed: [downto, step, by], say: "a for loop counts up by one, as in for i := 1 to n do c; for other steps, use a while loop"}
  - {typed: [invariant, decreases], say: "a loop is written while b invariant I variant V do c, and several invariants are joined with ∧"}

doubts:
  assertions: {T: ⊤, F: ⊥}
  earlier: {old: "NAME = VALUE ∧"}
  sequences: seq

conditions: [unchanged, counts, substitutes]
checks: [meaningful]

views:
  outline:
    label: Proof Outline
    calculus-key: outliner # Manifests of release 2.0 have it. Its value is not needed.

calculi:
  hoare:
    name: Hoare logic
    family: Program logics
    explain: "A triple {P} c {Q} says that if c starts where P holds and comes to an end, then Q holds."
    goal: ["{P} c {Q}", "Γ ⊢ Δ"]
    default: true
    includes: [lk]
    search: {measure: command}
    semantics: runs
    views: [tree, outline]
    view: {all-signs: true}
    examples:
      - "{x = 1} y := x; z := y {z = 1}"
      - "{x > 0} x := x + 1 {x > 1}"
      - "{⊤} if x < y then m := y else m := x {m ≥ x ∧ m ≥ y}"
      - "{n ≥ 0} i := 0; while i < n invariant i ≤ n do i := i + 1 {i = n}"
      - "{a[i] = x ∧ a[j] = y} t := a[i]; a[i] := a[j]; a[j] := t {a[i] = y ∧ a[j] = x}"
      - "{x ≠ 0} if x < 0 then y := −x else y := x {y > 0}"
      - "{x > 0} y := x + 1; z := 2 * y; x := z − x {x > 2}"
      - "{x > y} x := x + y; y := x − y; x := x − y {x < y}"
      - "{x = 2 * y} x := x + 1; y := y + 1; x := x + 1 {x = 2 * y}"
      - "{x ≥ 0} y := x + 2; if y > 4 then z := y − x else z := y {z > 1}"

rules:
  skip:
    label: Skip
    group: Command rules
    conclusion: "{Q} skip {Q}"
    explain: Doing nothing keeps true whatever was true.
  assign:
    label: Assign
    group: Command rules
    conclusion: "{Q[t/x]} x := t {Q}"
    explain: What is to hold of the variable afterwards must hold of the term beforehand.
  assign-cell:
    label: AssignCell
    group: Command rules
    conclusion: "{Q[a[i ↦ t]/a]} a[i] := t {Q}"
    explain: To assign to a cell is to give the whole array a new value, a[i ↦ t], which differs from a in that cell alone.
  assign-truth:
    label: AssignTruth
    group: Command rules
    conclusion: "{Q[B/p]} p :⇔ B {Q}"
    explain: What is to hold of a variable with a truth value afterwards must hold of the formula beforehand.
  assign-all:
    label: AssignAll
    group: Command rules
    conclusion: "{P} x, y := t {Q}"
    where: [substitutes P x y t Q]
    explain: For a simultaneous assignment, P must be Q with all the terms put for their variables at once. Cells are treated as by AssignCell, from left to right.
  assume:
    label: Assume
    group: Command rules
    conclusion: "{b ⇒ Q} assume b {Q}"
    explain: A run in which the formula is false does not count, so the postcondition is needed only where it is true.
  assert:
    label: Assert
    group: Command rules
    conclusion: "{b ∧ Q} assert b {Q}"
    explain: A run in which the formula is false fails, so it must be shown to be true.
  havoc:
    label: Havoc
    group: Command rules
    conclusion: "{∀x. Q} havoc x {Q}"
    explain: The variable may get any value, so the postcondition must hold for all of them.
  seq:
    label: Seq
    group: Command rules
    premises: ["{P} c {M}", "{M} d {Q}"]
    conclusion: "{P} c; d {Q}"
    ask: {M: what holds between the two commands}
    suggest:
      - {when: "{P} c; while b invariant I do d {Q}", M: I}
      - {when: "{P} (while b invariant I do c); d {Q}", M: I ∧ ¬b}
      - {when: "{P} (c; while b invariant I do d); e {Q}", M: I ∧ ¬b}
      - {when: "{P} c; x := t {Q}", M: "Q[t/x]"}
      - {when: "{P} c; a[i] := t {Q}", M: "Q[a[i ↦ t]/a]"}
      - {when: "{P} c; p :⇔ B {Q}", M: "Q[B/p]"}
      - {when: "{P} c; assume b {Q}", M: b ⇒ Q}
      - {when: "{P} c; assert b {Q}", M: b ∧ Q}
      - {when: "{P} d; for i := a to b invariant I do c {Q}", M: "I[a/i]"}
      - {when: "{P} d; repeat c until b invariant I {Q}", M: I}
    explain: Find a formula that the first command establishes and the second can start from.
  if:
    label: If
    group: Command rules
    premises: ["{P ∧ b} c {Q}", "{P ∧ ¬b} d {Q}"]
    conclusion: "{P} if b then c else d {Q}"
    invertible: true
    explain: Prove each branch, knowing which way the test went.
  while:
    label: While
    group: Command rules
    premises: ["{P ∧ b} c {P}"]
    conclusion: "{P} while b do c {P ∧ ¬b}"
    view: {letters: [P I, c body]}
    explain: An invariant that the body keeps true still holds when the test fails. Use a consequence rule first to bring the triple into this form.
  for:
    label: For
    group: Command rules
    premises: ["{I ∧ a ≤ i ∧ i ≤ b} c {I[i + 1/i]}"]
    conclusion: "{I[a/i]} for i := a to b do c {I ∧ i = (if a ≤ b then b + 1 else a)}"
    where: [counts root i a b c]
    explain: The invariant holds as the round for i starts, and the round makes it hold for i + 1. The body must leave the counter and the bounds alone. Use a consequence rule first to bring the triple into this form.
  repeat:
    label: Repeat
    group: Command rules
    premises: ["{P} c {Q}", "Q ∧ ¬b ⊢ P"]
    conclusion: "{P} repeat c until b {Q ∧ b}"
    explain: Each round starts in the invariant P and ends in Q. If the test fails, that must be enough to start another.

  cons:
    label: Cons
    group: Consequence rules
    premises: ["P ⊢ P'", "{P'} c {Q'}", "Q' ⊢ Q"]
    conclusion: "{P} c {Q}"
    ask: {"P'": the new precondition, "Q'": the new postcondition}
    suggest:
      - {when: "{P} while b invariant I do c {Q}", "P'": I, "Q'": I ∧ ¬b}
      - {when: "{P} x := t {Q}", "P'": "Q[t/x]", "Q'": Q}
      - {when: "{P} a[i] := t {Q}", "P'": "Q[a[i ↦ t]/a]", "Q'": Q}
      - {when: "{P} for i := a to b invariant I do c {Q}", "P'": "I[a/i]", "Q'": I ∧ i = (if a ≤ b then b + 1 else a)}
      - {when: "{P} repeat c until b invariant I {Q}", "P'": I, "Q'": (b ⇒ Q) ∧ (¬b ⇒ I) ∧ b}
    explain: Prove a triple that assumes no more and promises no less.
  cons-pre:
    label: ConsPre
    group: Consequence rules
    premises: ["P ⊢ P'", "{P'} c {Q}"]
    conclusion: "{P} c {Q}"
    ask: {"P'": the new precondition}
    suggest:
      - {when: "{P} while b invariant I do c {Q}", "P'": I}
      - {when: "{P} x := t {Q}", "P'": "Q[t/x]"}
      - {when: "{P} a[i] := t {Q}", "P'": "Q[a[i ↦ t]/a]"}
      - {when: "{P} havoc x {Q}", "P'": ∀x. Q}
      - {when: "{P} skip {Q}", "P'": Q}
      - {when: "{P} p :⇔ B {Q}", "P'": "Q[B/p]"}
      - {when: "{P} assume b {Q}", "P'": b ⇒ Q}
      - {when: "{P} assert b {Q}", "P'": b ∧ Q}
      - {when: "{P} for i := a to b invariant I do c {Q}", "P'": "I[a/i]"}
    explain: Replace the precondition by one that follows from it.
  cons-post:
    label: ConsPost
    group: Consequence rules
    premises: ["{P} c {Q'}", "Q' ⊢ Q"]
    conclusion: "{P} c {Q}"
    ask: {"Q'": the new postcondition}
    suggest:
      - {when: "{P} while b invariant I do c {Q}", "Q'": I ∧ ¬b}
      - {when: "{P} while b do c {Q}", "Q'": P ∧ ¬b}
      - {when: "{P} for i := a to b invariant I do c {Q}", "Q'": I ∧ i = (if a ≤ b then b + 1 else a)}
    explain: Replace the postcondition by one from which it follows.

  forward-assign:
    label: AssignForward
    group: Command rules
    optional: true
    premises: ["P[y/x] ∧ x = t[y/x] ⊢ Q"]
    conclusion: "{P} x := t {Q}"
    ask: {y: a fresh name for the variable's old value}
    where: [fresh y]
    invertible: true
    explain: Floyd's rule. Afterwards the precondition holds of the old value, and the variable is what the term then came to.
  frame:
    label: Constancy
    group: Consequence rules
    optional: true
    premises: ["{P} c {Q}"]
    conclusion: "{P ∧ R} c {Q ∧ R}"
    where: [unchanged R c]
    explain: A formula stays true if the command assigns to none of its variables.
