#pragma once

#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// How the assertion before a command is kept from being twice as long as the one after it.
enum class Shortening : std::uint8_t {
    /// Asks before an assignment that multiplies variables for what holds after it, and leaves
    /// each `if` as it is. That may be too much.
    KeepAcrossProducts,
    /// Asks for what both branches need, whatever the test says. That may be too much.
    IgnoreTests,
    /// The same, less what each branch's test supplies. That may be too much as well.
    UseTests,
    /// Gives each new value a name. That is exact, but grows with what is left of the program.
    NameValues,
};

/// `triple`, whose loops have invariants, with a short assertion before each `if`, and before each
/// assignment that would multiply a long one. Absent if there is none of this kind, or with no
/// `shortening` if the weakest preconditions are too long to use. Throws GivenUp.
Expr withShortAssertions(Tools& tools, Expr triple, std::optional<Shortening> shortening);

/// `triple` with the assertion ⊥ before each branch that random runs pass by and never take. This
/// is a guess, which the proof must bear out. Absent if there is no such branch.
Expr withUnusedBranchesMarked(Tools& tools, Expr triple);

} // namespace espalier::automation::programs
