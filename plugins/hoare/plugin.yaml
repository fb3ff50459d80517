plugin: hoare
api: 2
version: "2.0"
summary: Hoare logic for the partial correctness of while programs
requires: [lk]
library: espalier-hoare

sorts:
  command: {}

judgements:
  triple: {form: "⊢ { formula } command { formula }", also: ["|-"], latex: '\vdash', bare: true, domain: integers, spoken: {"{": assertion, "}": ","}}

notation:
  if: {form: if formula then command else command, sort: command, level: 4, domain: integers}
  if-then: {form: if formula then command, sort: command, level: 4, means: if A then B else skip}
  while: {form: while formula do command, sort: command, level: 4, domain: integers}
  while-invariant: {form: while formula invariant hint:formula do command, sort: command, level: 4, annotates: while}
  while-variant: {form: while formula variant hint:term do command, sort: command, level: 4, annotates: while, since: 2}
  while-both: {form: while formula invariant hint:formula variant hint:term do command, sort: command, level: 4, annotates: while, since: 2}
  seq: {form: command ; command, sort: command, level: 5, groups: left, domain: integers, spoken: and then}
  terminated: {form: command ;, sort: command, level: 5, groups: left, means: A}
  assign: {form: name:term := term, also: [≔], sort: command, level: 7, latex: '\mathrel{:=}', domain: integers, spoken: becomes}
  assign-cell: {form: "name:term [ term ] := term", extends: assign, sort: command, level: 7, domain: integers, since: 2, spoken: {"[": at, "]": ",", ":=": becomes}}
  havoc: {form: havoc name:term, sort: command, level: 7, domain: integers}
  skip: {form: skip, sort: command, domain: integers}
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
  brackets: [begin end]

habits:
  - {typed: ["="], for: command, say: "an assignment is written x := 1"}
  - {typed: [":="], for: formula, say: "a comparison is written x = 1"}
  - {typed: [invariant, decreases], say: "a loop is written while b invariant I variant V do c, and several invariants are joined with ∧"}

doubts:
  assertions: {T: ⊤, F: ⊥}
  earlier: {old: "NAME = VALUE ∧"}
  sequences: seq

conditions: [unchanged]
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
