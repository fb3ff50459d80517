plugin: deduction
api: 2
version: "3.0"
summary: Shows natural deduction and tableaux as the textbooks do
library: espalier-deduction

views:
  discharge: {label: Tree with Discharged Assumptions}
  fitch: {label: Fitch Lines}
  tableau: {label: Tableau}
