espalier_test(sdk)
