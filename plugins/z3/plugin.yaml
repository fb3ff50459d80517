plugin: z3
api: 2
version: "3.0"
summary: The Z3 solver as a pseudo-axiom, and as a source of countermodels
library: espalier-z3
requires: [lk]
joins: [lk]

rules:
  valid:
    label: Z3
    group: Solvers
    conclusion: Γ ⊢ Δ
    oracle: true
    explain: Ask the Z3 solver whether the sequent is valid. The proof then rests on its word, and it is asked again at every check.
