// The nodes of a proof and the journal of changes to them. It knows nothing of rules.
#pragma once

#include "engine/proof/replay.hpp"

namespace espalier {

/// Nodes are never removed: one that is unapplied is only cut off, so that undo can put it back.
class ProofGraph {
public:
    /// The first of `nodes` is the root.
    explicit ProofGraph(std::vector<ReplayedNode> nodes);
    ProofGraph(const ProofGraph& other);
    ProofGraph& operator=(const ProofGraph&) = delete;
    ~ProofGraph();

    const NodeContent& operator[](NodeId node) const;
    [[nodiscard]] std::vector<NodeId> premises(NodeId node) const;
    /// Where the edge of a citation leads, even that of a wrong one.
    [[nodiscard]] std::optional<NodeId> cited(NodeId node) const;
    [[nodiscard]] std::optional<NodeId> parent(NodeId node) const;
    [[nodiscard]] std::vector<NodeId> subtree(NodeId from) const;
    /// From the root, through citations too.
    [[nodiscard]] std::vector<NodeId> reachable() const;
    /// False only if no node has ever had a citation.
    [[nodiscard]] bool mayCite() const { return mayCite_; }

    [[nodiscard]] const std::string& typed() const { return typed_; }
    void setTyped(std::string text);

    /// Keeps the node's premises.
    void replaceContent(NodeId node, NodeContent content);
    /// The first of `nodes` takes the place of `node` and all above it. The typed text goes.
    void replaceSubtree(NodeId node, std::vector<ReplayedNode> nodes);

    [[nodiscard]] std::size_t revision() const { return revision_; }
    void travelTo(std::size_t revision);

private:
    /// The other state of one node. Swapping it in makes a change, and swapping again undoes it.
    struct Change {
        NodeId node;
        NodeContent content;
        std::vector<NodeId> premises;
        std::optional<std::string> typed;
    };

    [[nodiscard]] std::vector<NodeId> edgesFrom(NodeId node) const;
    /// Adds all but the first of `nodes` above `base`, and returns what `base` must become.
    Change addAbove(NodeId base, std::vector<ReplayedNode> nodes);
    void record(Change change);
    void swapIn(Change& change);

    struct Storage;
    std::unique_ptr<Storage> storage_;
    std::vector<Change> journal_;
    std::size_t revision_ = 0;
    std::string typed_;
    bool mayCite_ = false;
};

} // namespace espalier
