title: Propositional only
text: No rule for quantifiers, equality or programs, and no Z3.
disable: ["kind:quantifier", "kind:terms", "kind:oracle"]
