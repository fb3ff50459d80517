#include "espalier/platform.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::fuzz {
namespace {

TEST_CASE("The fuzzers' seeds and findings are accepted or refused, as their names say") {
    const test::Scratch scratch;
    for (const auto& [name, target] : targets()) {
        for (const auto& entry : std::filesystem::directory_iterator(test::sourceFolder() /
                                                                     "tests/fuzz/inputs" / name)) {
            const std::string bytes = platform::readBytes(entry.path());
            INFO(entry.path());
            if (entry.path().filename().string().starts_with("refused-")) {
                CHECK_THROWS_AS(target(test::registry(), scratch.path(), bytes), InputError);
            } else {
                CHECK_NOTHROW(target(test::registry(), scratch.path(), bytes));
            }
        }
    }
}

} // namespace
} // namespace espalier::fuzz
