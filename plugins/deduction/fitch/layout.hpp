// Lays a tree of steps out as numbered lines.
#pragma once

#include "deduction.hpp"
#include "fitch/reading.hpp"

namespace espalier::deduction {

struct LaidLine : Nesting {
    enum class Role : std::uint8_t { Premise, Assumption, Repeat, Step };

    Role role = Role::Step;
    /// The tree's node that it shows. For a premise or an assumption, the one that first has it.
    int index = 0;
    /// Absent where the goal is not known, and on a line that only names its box.
    Expr formula;
    Expr name;
    std::string label;
    std::vector<std::string> citations;
};

/// The lines of the node at `index` and of all above it. Throws LimitError.
std::vector<LaidLine> layOut(const Deduction& deduction, const Proof& proof, int index,
                             const std::optional<TypedView::Surroundings>& around);

} // namespace espalier::deduction
