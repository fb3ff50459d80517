// The moves that the stepwise search tries.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation::generic {

/// An unknown of the search's own, which nobody can type. Counts `next` up.
Expr numberedUnknown(Symbol sort, int& next);

inline bool isNumbered(Expr unknown) {
    return unknown.head().str().starts_with('?');
}

struct Proposals {
    std::vector<Move> moves;
    /// Every use of the rule is an instance of one of them.
    bool isAll = true;
};

/// Whole moves, with every split and the likely values. A value that nothing suggests is a new
/// unknown, and with `alwaysOpen` an unknown is tried after the suggested ones too.
Proposals proposeMoves(const Rule& rule, const Task& task, Expr goal, bool alwaysOpen,
                       int& unknowns);

} // namespace espalier::automation::generic
