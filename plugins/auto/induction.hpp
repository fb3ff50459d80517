#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation {

/// One induction on an argument of a recursive function, whose premises Z3 proves. Each gets at
/// most this share of the time that is left. Empty if none is found.
Plan proveByInduction(const Host& host, const Task& task, Expr goal, double share);

} // namespace espalier::automation
