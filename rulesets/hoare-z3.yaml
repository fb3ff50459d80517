title: Hoare logic with Z3
text: Students find the assertions and Z3 may close the side goals. No Auto, Hint or Solve.
only: [hoare, hoare-total, lk, equality, functions, z3]
