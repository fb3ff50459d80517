title: Cut-free
text: Everything but cuts. The Line rule of natural deduction is one, so there are no forward steps.
disable: ["kind:cut", "*.cut"]
