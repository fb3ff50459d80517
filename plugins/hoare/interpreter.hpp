#pragma once

#include "espalier/hoare.hpp"

namespace espalier::hoare {

class Interpreter final : public Programs {
public:
    bool run(Expr program, lk::Structure& state, Watcher& watcher, int steps) const override;
    [[nodiscard]] Expr weakestPrecondition(Expr program, Expr postcondition) const override;
    Ending runUntilRepeat(Expr program, lk::Structure& state, Watcher& watcher,
                          int steps) const override;
};

/// What must hold before an `if` whose branches need `yes` and `no`. Absent if either is.
Expr beforeBranches(Expr test, Expr yes, Expr no);

} // namespace espalier::hoare
