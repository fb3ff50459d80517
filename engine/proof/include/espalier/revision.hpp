// Changing a step or a goal without losing the steps above it. Those that still fit stay, and
// those that do not are kept as wrong steps.
#pragma once

#include "espalier/proof.hpp"

namespace espalier {

enum class Revision : std::uint8_t {
    /// The new step takes the place of the old one.
    Replace,
    /// The new step goes below the old one, which moves to the premise that it fits best.
    Insert,
};

struct CarriedOver {
    /// The new step, with the old steps on its premises.
    Plan plan;
    /// The old subtrees with steps for which the new step has no premise.
    std::vector<NodeId> leftOver;
};

/// `step` is to stand at `node` of `old`.
CarriedOver carriedOver(const Proof& old, NodeId node, const Step& step, Revision revision);

/// All the steps of `old`, as a plan for another goal.
Plan planFor(const Proof& old, Expr goal);

} // namespace espalier
