plugin: repeat-until
api: 2
version: "1.0"
summary: Hoare logic with a loop that tests at its end
requires: [lk, hoare, z3]

library: espalier-repeat-until
tactics:
  fit: {label: Fit the loop, explain: "Applies the rule for repeat, with the precondition as what holds before each round."}

notation:
  repeat: {form: repeat command until formula, sort: command, level: 7, domain: integers}

# With this, countermodels can run the new loop.
meanings:
  repeat c until b: c; while ¬b do c

calculi:
  repeat-until:
    name: Hoare logic with repeat
    goal: ["{P} c {Q}", "Γ ⊢ Δ"]
    includes: [hoare]
    semantics: hoare.runs
    rules: [repeat]

rules:
  repeat:
    label: Repeat
    group: Command rules
    premises: ["{P} c {Q}", "Q ∧ ¬b ⊢ P"]
    conclusion: "{P} repeat c until b {Q ∧ b}"
    explain: Each round ends in Q. If the test fails, that must be enough to start another.
