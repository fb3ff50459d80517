// A figure's tree, read as natural deduction: each goal is assumptions and at most one formula.
#pragma once

#include "espalier/figure.hpp"
#include "espalier/roles.hpp"

namespace espalier::deduction {

class Deduction {
public:
    Deduction(const Figure& tree, const Proof& proof) : tree_(tree), proof_(proof) {}

    [[nodiscard]] const Figure& tree() const { return tree_; }
    /// Absent if the goal is not known, or has not exactly one.
    [[nodiscard]] Expr formulaAt(int index) const;
    /// The assumptions that the node has and its conclusion lacks; for the root, all.
    [[nodiscard]] std::vector<Expr> newAssumptions(int index) const;
    /// Whether the node is a right step by a rule in that role.
    [[nodiscard]] bool plays(int index, RuleRole role) const;

    /// A formula, set in type. None of it can be clicked as a part of a goal.
    [[nodiscard]] std::vector<Piece> typeset(Expr formula) const;
    /// The node with only its formula to show, and with no premises.
    [[nodiscard]] FigureNode bare(int index) const;

private:
    const Figure& tree_;
    const Proof& proof_;
};

} // namespace espalier::deduction
