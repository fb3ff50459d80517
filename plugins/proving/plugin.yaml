plugin: proving
api: 2
version: "3.0"
summary: The tasks of proving a goal, and of proving or refuting it
library: espalier-proving

exercises:
  prove:
    name: Prove
    keys:
      goal: {label: Goal, type: goal}
  decide:
    name: Prove, or give a countermodel
    keys:
      goal: {label: Goal, type: goal}
