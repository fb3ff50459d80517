espalier_test(deduction)
