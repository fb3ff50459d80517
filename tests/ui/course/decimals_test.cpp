#include "ui/course/decimals.hpp"

#include <catch2/catch.hpp>

namespace espalier::course {

TEST_CASE("a decimal comma is read, unless it could group thousands") {
    CHECK(readDecimal(" 2,5 ") == 2.5);
    CHECK(readDecimal("2.5") == 2.5);
    CHECK(readDecimal("-0,125") == -0.125);
    CHECK_FALSE(readDecimal(GENERATE("1,000", "1,2,3", "1.000,5", "2 points", "", ",")));
}

} // namespace espalier::course
