title: No automation
text: Every rule, but no Z3 and no Auto, Hint or Solve.
disable: ["kind:oracle", "kind:tactic"]
