espalier_test(ml)
