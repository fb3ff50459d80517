#pragma once

#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// How the assertion before an `if` is kept from being twice as long as the one after it.
enum class Shortening : std::uint8_t {
    /// Asks for what both branches need, whatever the test says. That may be too much.
    IgnoreTests,
    /// The same, less what each branch's test supplies. That may be too much as well.
    UseTests,
    /// Gives each new value a name. That is exact, but grows with what is left of the program.
    NameValues,
};

/// Whether the weakest preconditions of `triple`, whose loops have invariants, are too long to use.
bool needsShortAssertions(Tools& tools, Expr triple);

/// `triple` with a short assertion before each `if`, and before each assignment that would multiply
/// a long one. Absent if there is none of this kind. Both functions throw GivenUp.
Expr withShortAssertions(Tools& tools, Expr triple, Shortening shortening);

} // namespace espalier::automation::programs
