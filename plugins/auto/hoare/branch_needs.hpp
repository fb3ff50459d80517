#pragma once

#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// A formula that implies `yes` where `test` holds, and `no` where it does not. Its parts have the
/// form of those of `later` if they can, so that it is no longer than that.
Expr needOfBranches(Tools& tools, Expr test, Expr yes, Expr no, Expr later);

} // namespace espalier::automation::programs
