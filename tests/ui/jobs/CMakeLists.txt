espalier_test(jobs espalier-jobs)
