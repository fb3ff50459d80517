find_package(nlohmann_json REQUIRED)

espalier_test(grading nlohmann_json::nlohmann_json)
add_dependencies(test-grading espalier-unruly)
