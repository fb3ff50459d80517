plugin: tasks
api: 2
version: "3.0"
summary: The tasks that are answered by a formula, a truth table, a truth value, a choice or prose
requires: [lk]
library: espalier-tasks

exercises:
  formula:
    name: Give a formula
    varies: {formulas: [goal, assuming], solutions: solution, answer: formula}
    keys:
      solution: {label: Solution, type: formulas, tip: "Private. For a sentence with two readings, one on each line"}
      goal: {label: Given formula, type: formula, tip: "Only if students are to rewrite one"}
      shape: {label: Shape, type: choice, options: [nnf, cnf, dnf, prenex]}
      connectives: {label: Connectives, type: list, tip: "Any, or one on each line, such as lk.not"}
      assuming: {label: Assuming, type: formulas, tip: "What is taken for granted, one on each line"}
      public: &public {label: "For practice: publish the solution, and tell students at once", type: tick}
  table:
    name: Fill in a truth table
    varies: {formulas: goal, answer: plain}
    keys:
      goal: {label: Formula, type: formula}
      public: &instant {label: "For practice: tell students at once", type: tick}
  evaluate:
    name: Evaluate a sentence in a model
    varies: {formulas: goal, models: model, answer: same}
    keys:
      goal: {label: Sentence, type: formula}
      model: {label: Model, type: prose, tip: "countermodel 3, and then lines such as value R(0,1) true"}
      public: *instant
  choice:
    name: Choose among options
    varies: {options: [options, reasons], numbers: solution, answer: plain}
    keys:
      options: {label: Options, type: list}
      solution: {label: Solution, type: list, tip: "Private. The numbers of the right options, counted from 1"}
      reasons: {label: Reasons, type: list, tip: "Private. A line for each option, with - for none"}
      single: {label: Students may pick only one, type: tick}
      public: *public
  written:
    name: Explain in words
    keys:
      solution: {label: Solution, type: prose, tip: "Private. You see it beside each answer that you mark"}
      public: {label: "For practice: publish the solution, and show it beside the answer", type: tick}
  precondition:
    name: Give the weakest precondition
    varies: &triple {formulas: goal, solutions: solution, answer: formula}
    keys:
      goal: {label: Triple, type: formula, tip: "{_P} x := x + 1 {x > 1}"}
      solution: &assertion {label: Solution, type: formula, tip: "Private. Needed only if the program has a loop"}
      public: *public
  postcondition:
    name: Give the strongest postcondition
    varies: *triple
    keys:
      goal: {label: Triple, type: formula, tip: "{x > 0} x := x + 1 {_Q}"}
      solution: *assertion
      public: *public
