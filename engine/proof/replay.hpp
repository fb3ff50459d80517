// Turns a plan into nodes by putting each of its steps to the kernel.
#pragma once

#include "engine/kernel/inference.hpp"
#include "espalier/proof.hpp"

namespace espalier {

struct WrongStep {
    Move move;
    std::string fault;
};

/// A hole has neither an inference nor a wrong step.
struct NodeContent {
    Expr goal;
    std::optional<kernel::Inference> inference;
    std::shared_ptr<const WrongStep> wrong;
    int line = 0;
    bool folded = false;

    /// Null at a hole.
    [[nodiscard]] const Move* move() const {
        return inference ? &inference->step().move() : wrong ? &wrong->move : nullptr;
    }
};

struct ReplayedNode {
    NodeContent content;
    /// The index of its conclusion; -1 for the first.
    int parent = -1;
};

/// One node for each planned step. An empty plan is one hole. Throws InputError if the plan is no
/// tree, is for another goal, or grows out of all proportion to its length.
std::vector<ReplayedNode> replayPlan(const Calculus& calculus, Expr goal, const Plan& plan,
                                     Expr root);

} // namespace espalier
