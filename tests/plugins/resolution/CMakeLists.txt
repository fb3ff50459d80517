espalier_test(resolution)
