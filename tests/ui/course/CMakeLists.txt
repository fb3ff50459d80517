espalier_test(course nlohmann_json::nlohmann_json)
