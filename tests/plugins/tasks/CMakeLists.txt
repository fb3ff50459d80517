espalier_test(tasks)
