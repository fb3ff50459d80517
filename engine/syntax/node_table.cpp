#include "engine/syntax/node_table.hpp"

#include "engine/platform/memory.hpp"
#include "espalier/error.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <fmt/core.h>
#include <memory>
#include <memory_resource>
#include <mutex>

namespace espalier {
namespace {

using ExprNode = Expr::Node;

thread_local std::size_t bytesOfThisThread = 0;

const ExprNode& nodeOf(Expr expr) {
    assert(expr);
    return *std::bit_cast<const ExprNode*>(expr);
}

std::uint64_t mixHash(std::uint64_t seed, std::uint64_t value) {
    const std::uint64_t product = (std::rotl(seed, 23) ^ value) * 0x9E3779B97F4A7C15ULL;
    return product ^ (product >> 29U);
}

std::uint64_t shapeHash(const NodeShape& shape) {
    const std::uint64_t tag = mixHash(static_cast<std::uint64_t>(shape.kind) + 1, shape.index);
    return mixHash(mixHash(tag, shape.sort.hash()), shape.head.hash());
}

std::uint64_t identityHash(const NodeShape& shape, std::span<const Expr> children) {
    std::uint64_t hash = mixHash(shapeHash(shape), shape.label.hash());
    for (const Expr child : children) {
        hash = mixHash(hash, std::bit_cast<std::uintptr_t>(child));
    }
    return hash;
}

void requireWithinLimits([[maybe_unused]] const NodeShape& shape, std::span<const Expr> children) {
    if (children.size() > maxListLength) {
        throw LimitError(fmt::format("a list has more than {} items", maxListLength));
    }
    std::int64_t size = 1;
    for (const Expr child : children) {
        size += nodeOf(child).size;
        if (nodeOf(child).depth >= maxNesting) {
            throw LimitError(fmt::format("an expression is nested more than {} deep", maxNesting));
        }
    }
    if (size > maxExprSize) {
        throw LimitError(fmt::format("an expression has more than {} symbols", maxExprSize));
    }
    assert(shape.index >= 0 && shape.index < INT16_MAX);
}

void summarise(ExprNode& node) {
    const NodeShape& shape = node.shape;
    node.hash = shapeHash(shape);
    node.names = shape.kind == Kind::Name ? 1ULL << (node.hash % 64) : 0;
    node.hasUnknown = shape.kind == Kind::Unknown;
    int loose = shape.kind == Kind::Bound ? shape.index + 1 : 0;
    int depth = 0;
    for (const Expr child : node.children) {
        const ExprNode& below = nodeOf(child);
        node.size += below.size;
        node.names |= below.names;
        node.hasUnknown |= below.hasUnknown;
        depth = std::max<int>(depth, below.depth);
        loose = std::max(loose, below.looseScopes - (shape.kind == Kind::Scope ? 1 : 0));
    }
    // A binder and its scope are one level of the text.
    node.depth = static_cast<std::int16_t>(depth + (shape.kind == Kind::Scope ? 0 : 1));
    node.looseScopes = static_cast<std::int16_t>(loose);
    const int ignored =
        shape.hintCount > 0 && shape.label != definitionsLabel() ? shape.hintCount : 0;
    for (const Expr operand : node.children.first(node.children.size() - ignored)) {
        const std::size_t hash = nodeOf(operand).hash;
        node.hash = shape.kind == Kind::List && shape.head.empty() ? node.hash + mixHash(1, hash)
                                                                   : mixHash(node.hash, hash);
    }
}

/// Open addressing with the hash kept beside the pointer, so that a miss touches no node.
class NodeTable {
public:
    const ExprNode* intern(const NodeShape& shape, std::span<const Expr> children) {
        const std::uint64_t hash = identityHash(shape, children);
        const std::lock_guard lock(mutex_);
        std::size_t at = hash & (cells_.size() - 1);
        for (; cells_[at].node != nullptr; at = (at + 1) & (cells_.size() - 1)) {
            const ExprNode* node = cells_[at].node;
            if (cells_[at].hash == hash && node->shape == shape &&
                std::equal(children.begin(), children.end(), node->children.begin(),
                           node->children.end(), [](Expr a, Expr b) { return a.identical(b); })) {
                return node;
            }
        }
        const ExprNode* node = create(shape, children);
        cells_[at] = {hash, node};
        if (++count_ * 2 > cells_.size()) {
            grow();
        }
        return node;
    }

private:
    struct Cell {
        std::uint64_t hash = 0;
        const ExprNode* node = nullptr;
    };

    const ExprNode* create(const NodeShape& shape, std::span<const Expr> children) {
        requireWithinLimits(shape, children);
        std::pmr::polymorphic_allocator<> allocator(&arena_);
        auto* node = allocator.new_object<ExprNode>();
        Expr* copies = allocator.allocate_object<Expr>(children.size());
        std::uninitialized_copy(children.begin(), children.end(), copies);
        node->shape = shape;
        node->children = {copies, children.size()};
        summarise(*node);
        bytesOfThisThread += sizeof(ExprNode) + children.size_bytes();
        return node;
    }

    void grow() {
        std::pmr::vector<Cell> larger(cells_.size() * 2, cells_.get_allocator());
        for (const Cell& cell : cells_) {
            if (cell.node != nullptr) {
                std::size_t at = cell.hash & (larger.size() - 1);
                while (larger[at].node != nullptr) {
                    at = (at + 1) & (larger.size() - 1);
                }
                larger[at] = cell;
            }
        }
        cells_ = std::move(larger);
    }

    std::mutex mutex_;
    std::pmr::monotonic_buffer_resource arena_{platform::largePageHeap()};
    std::pmr::vector<Cell> cells_{4096, platform::largePageHeap()};
    std::size_t count_ = 0;
};

} // namespace

const Expr::Node* internNode(const NodeShape& shape, std::span<const Expr> children) {
    // Never destroyed: a plugin's thread may outlive main().
    static auto* const table = new NodeTable;
    return table->intern(shape, children);
}

std::size_t bytesInterned() {
    return bytesOfThisThread;
}

} // namespace espalier
