find_package(nlohmann_json REQUIRED)
espalier_test(course nlohmann_json::nlohmann_json)
