plugin: auto
api: 2
version: "3.0"
summary: Hints, proof search and countermodels
library: espalier-auto

tactics:
  simple:
    label: Auto
    explain: Applies the rules that are always safe, and stops where you have to make a choice.
  hint:
    label: Hint
    explain: Says whether this goal can be proved, then which formula to work on, then how.
    advises: true
  search:
    label: Solve
    explain: Finds the whole proof, or a countermodel.
    default: true
