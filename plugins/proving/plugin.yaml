plugin: proving
api: 2
version: "3.0"
summary: The tasks of proving a goal, and of proving or refuting it
library: espalier-proving

exercises:
  prove:
    name: Prove
    varies: {proof: true}
    keys: &keys
      goal: {label: Goal, type: goal}
      solution: {label: Solution, type: prose, tip: "Private. An annotated program, steps or typed lines. It is checked in place of a search."}
      public: {label: "For practice: let students see the solution", type: tick}
  decide:
    name: Prove, or give a countermodel
    varies: {proof: true}
    keys: *keys
