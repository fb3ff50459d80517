#include "espalier/deadline.hpp"

#include <catch2/catch.hpp>
#include <thread>

namespace espalier::test::deadline {

using namespace std::chrono_literals;

TEST_CASE("cancelling a deadline ends those within it, and not the one around it") {
    const Deadline outer(1h);
    const Deadline middle = outer.within(1h);
    const Deadline inner = middle.undivided().within(1h);
    middle.cancel();
    CHECK(inner.passed());
    CHECK_FALSE(outer.passed());
}

TEST_CASE("no share of an undivided deadline ends before it") {
    CHECK(Deadline(1h).within(0s).passed());
    CHECK_FALSE(Deadline(1h).undivided().within(0s).within(0s).passed());
    CHECK(Deadline(0s).undivided().within(1h).passed());
}

TEST_CASE("a pause uses none of a process's own time, and work does") {
    const Deadline deadline = Deadline::ofOwnTime(1h).within(100ms);
    std::this_thread::sleep_for(150ms);
    CHECK_FALSE(deadline.passed());
    while (deadline.remaining() > 0s) {
    }
    CHECK(deadline.passed());
}

} // namespace espalier::test::deadline
