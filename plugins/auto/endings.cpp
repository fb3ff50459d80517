#include "endings.hpp"

#include <fmt/core.h>

namespace espalier::automation {

Outcome ranOut(const Deadline& deadline) {
    return {.message =
                deadline.cancelled() ? "The search was cancelled." : "The search ran out of time."};
}

void requireTime(const Deadline& deadline) {
    if (deadline.passed()) {
        throw GivenUp(ranOut(deadline).message);
    }
}

Outcome gaveUp(std::string_view cause) {
    return {.message = fmt::format("The search gave up: {}.", cause)};
}

} // namespace espalier::automation
