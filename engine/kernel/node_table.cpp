// The one copy of each expression.
#include "espalier/error.hpp"
#include "espalier/expr.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <memory>
#include <memory_resource>
#include <mutex>

namespace espalier {
namespace {

thread_local std::size_t bytesOfThisThread = 0;

std::uint64_t mixHash(std::uint64_t seed, std::uint64_t value) {
    const std::uint64_t product = (std::rotl(seed, 23) ^ value) * 0x9E3779B97F4A7C15ULL;
    return product ^ (product >> 29U);
}

} // namespace

/// Open addressing with the hash kept beside the pointer, so that a miss touches no node.
class Expr::Table {
public:
    const Node* intern(const Shape& shape, std::span<const Expr> children) {
        std::uint64_t hash = mixHash(hashOf(shape), shape.label.hash());
        for (const Expr child : children) {
            hash = mixHash(hash, std::bit_cast<std::uintptr_t>(child));
        }
        const std::lock_guard lock(mutex_);
        std::size_t at = hash & (cells_.size() - 1);
        for (; cells_[at].node != nullptr; at = (at + 1) & (cells_.size() - 1)) {
            const Node* node = cells_[at].node;
            if (cells_[at].hash == hash && node->shape == shape &&
                std::ranges::equal(children, node->children, &Expr::identical)) {
                return node;
            }
        }
        const Node* node = create(shape, children);
        cells_[at] = {hash, node};
        if (++count_ * 2 > cells_.size()) {
            grow();
        }
        return node;
    }

private:
    struct Cell {
        std::uint64_t hash = 0;
        const Node* node = nullptr;
    };

    static std::uint64_t hashOf(const Shape& shape) {
        const std::uint64_t tag = mixHash(static_cast<std::uint64_t>(shape.kind) + 1, shape.index);
        return mixHash(mixHash(tag, shape.sort.hash()), shape.head.hash());
    }

    /// Works out the fields that follow from the shape and the children. Throws LimitError.
    static void summarise(Node& node) {
        const Shape& shape = node.shape;
        const bool isScope = shape.kind == Kind::Scope;
        assert(shape.index >= 0 && shape.index < INT16_MAX);
        node.hash = hashOf(shape);
        node.names = shape.kind == Kind::Name ? 1ULL << (node.hash % 64) : 0;
        node.hasUnknown = shape.kind == Kind::Unknown;
        int loose = shape.kind == Kind::Bound ? shape.index + 1 : 0;
        int depth = 0;
        for (const Expr child : node.children) {
            assert(child);
            node.size += child.size();
            node.names |= child.node_->names;
            node.hasUnknown |= child.hasUnknown();
            depth = std::max<int>(depth, child.node_->depth);
            loose = std::max(loose, child.looseScopes() - (isScope ? 1 : 0));
            if (node.size > maxExprSize) {
                throw LimitError("an expression has more than " + std::to_string(maxExprSize) +
                                 " symbols");
            }
        }
        if (depth >= maxNesting) {
            throw LimitError("an expression is nested more than " + std::to_string(maxNesting) +
                             " deep");
        }
        // A binder and its scope are one level of the text.
        node.depth = static_cast<std::int16_t>(depth + (isScope ? 0 : 1));
        node.looseScopes = static_cast<std::int16_t>(loose);
        const bool isMultiset = shape.kind == Kind::List && shape.head.empty();
        const Expr expr(&node);
        for (const Expr part : definitionsOf(expr) ? expr.children() : expr.operands()) {
            node.hash =
                isMultiset ? node.hash + mixHash(1, part.hash()) : mixHash(node.hash, part.hash());
        }
    }

    const Node* create(const Shape& shape, std::span<const Expr> children) {
        if (children.size() > maxListLength) {
            throw LimitError("a list has more than " + std::to_string(maxListLength) + " items");
        }
        std::pmr::polymorphic_allocator<> allocator(&arena_);
        auto* node = allocator.new_object<Node>();
        Expr* copies = allocator.allocate_object<Expr>(children.size());
        std::uninitialized_copy(children.begin(), children.end(), copies);
        node->shape = shape;
        node->children = {copies, children.size()};
        summarise(*node);
        bytesOfThisThread += sizeof(Node) + children.size_bytes();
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
    std::pmr::monotonic_buffer_resource arena_;
    std::pmr::vector<Cell> cells_ = std::pmr::vector<Cell>(4096);
    std::size_t count_ = 0;
};

Expr Expr::intern(const Shape& shape, std::span<const Expr> children) {
    // Never destroyed: a plugin's thread may outlive main().
    static auto* const table = new Table;
    return Expr(table->intern(shape, children));
}

std::size_t Expr::bytesInterned() {
    return bytesOfThisThread;
}

} // namespace espalier
