// The status of a node and of a proof. Whatever shows a proof takes both from here.
#pragma once

#include "espalier/kernel/oracle.hpp"

#include <set>

namespace espalier {

/// A node keeps its number for the life of the proof and of its copies.
using NodeId = int;

enum class NodeStatus : std::uint8_t {
    Step,
    Hole,
    /// A leaf that its oracle vouches for.
    Oracle,
    /// A leaf that its oracle refutes.
    Refuted,
    /// A leaf that its oracle has not answered for, or a step whose goal is not known because the
    /// step below it is wrong.
    Unverified,
    Wrong,
    Disallowed,
};

enum class Status : std::uint8_t {
    Complete,
    Incomplete,
    Refuted,
    Invalid,
    Unverified,
    Disallowed,
    Unreadable,
};

namespace kernel {

/// What the kernel needs to see of a proof.
class Tree {
public:
    static constexpr NodeId root = 0;
    virtual ~Tree() = default;

    [[nodiscard]] virtual const Calculus& calculus() const = 0;
    /// Absent above a wrong step, where nothing says what the goal would be.
    [[nodiscard]] virtual Expr goal(NodeId node) const = 0;
    [[nodiscard]] virtual bool isHole(NodeId node) const = 0;
    /// Null at a hole, at a wrong step and at a node that cites another.
    [[nodiscard]] virtual const Inference* step(NodeId node) const = 0;
    [[nodiscard]] virtual std::vector<NodeId> premises(NodeId node) const = 0;
    /// The node with the same goal whose proof is this node's too, if it has none of its own.
    [[nodiscard]] virtual std::optional<NodeId> cited(NodeId node) const = 0;
};

struct TreeStatus {
    Status status = Status::Incomplete;
    /// The first node of those that are most at fault.
    std::optional<NodeId> culprit;
};

/// `off` has the ids of the rules that are not allowed. Neither asks an oracle.
NodeStatus statusOf(const Tree& tree, NodeId node, const std::set<Symbol>& off,
                    const Verdicts& verdicts);
/// Of all that `from` rests on.
TreeStatus statusOf(const Tree& tree, const std::set<Symbol>& off, const Verdicts& verdicts,
                    NodeId from = Tree::root);

} // namespace kernel
} // namespace espalier
