// The one copy of each expression.
#pragma once

#include "espalier/expr.hpp"

#include <atomic>

namespace espalier {

/// All that tells one node from another, but for its children.
struct NodeShape {
    Kind kind = Kind::Name;
    Symbol sort;
    Symbol head;
    Symbol label;
    int index = 0;
    int hintCount = 0;

    friend bool operator==(const NodeShape&, const NodeShape&) = default;
};

struct Expr::Node {
    NodeShape shape;
    std::span<const Expr> children;
    /// Blind to bound names, hints and the order of lists.
    std::size_t hash = 0;
    /// The same expression without those, once someone has asked for it.
    mutable std::atomic<const Node*> canonical = nullptr;
    /// A Bloom filter of the Names below.
    std::uint64_t names = 0;
    int size = 1;
    std::int16_t depth = 1;
    std::int16_t looseScopes = 0;
    bool hasUnknown = false;
};

/// Throws LimitError. The node lives as long as the process.
const Expr::Node* internNode(const NodeShape& shape, std::span<const Expr> children);

/// The memory that the calling thread's new nodes have taken so far.
std::size_t bytesInterned();

/// The label of a goal whose one hint is its definitions.
Symbol definitionsLabel();

} // namespace espalier
