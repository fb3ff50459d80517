// Proposes goals made of the parts of a manifest's own examples, for calculi whose goals hold more
// than formulas: programs, types or clauses.
#pragma once

#include "espalier/calculus.hpp"
#include "ui/course/generating/chance.hpp"

namespace espalier::course {

class Variations {
public:
    /// With `like` present, only that goal is varied.
    Variations(const Calculus& calculus, Expr like);

    /// It may have an unknown as an operand, for Solve to fill. Absent if this try came to nothing.
    Expr attempt(Chance& chance) const;
    /// Later attempts may start from this goal too.
    void keep(Expr goal) { goals_.push_back(goal); }

private:
    [[nodiscard]] Expr changed(Expr part, Chance& chance) const;

    std::vector<Expr> goals_;
    /// By sort.
    std::map<Symbol, std::vector<Expr>> parts_;
};

} // namespace espalier::course
