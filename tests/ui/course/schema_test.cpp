#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/course/assignment.hpp"

namespace espalier::test {

TEST_CASE("the schema has the very keys that the reader takes") {
    const auto schema = nlohmann::ordered_json::parse(
        readTextFile(sourceFolder() / "schemas" / "assignment.schema.json"));
    const auto listedKeys = [](const nlohmann::ordered_json& object) {
        std::vector<std::string> keys;
        for (const auto& property : object["properties"].items()) {
            keys.push_back(property.key());
        }
        return Catch::EndsWith("the keys here are " + join(keys, ", "));
    };
    CHECK_THROWS_WITH(course::readDraft("zzzzzz: 1"), listedKeys(schema));
    const auto& problem = schema["definitions"]["problem"];
    const auto read = [] { course::readAssignment(registry(), "problems: [{zzzzzz: 1}]"); };
    CHECK_THROWS_WITH(read(), listedKeys(problem));
    CHECK_THROWS_WITH(read(),
                      Catch::EndsWith(join(problem["then"]["propertyNames"]["enum"], ", ")));
}

} // namespace espalier::test
