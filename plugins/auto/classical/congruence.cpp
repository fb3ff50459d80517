#include "classical/congruence.hpp"

#include "classical/hashing.hpp"

#include <cassert>
#include <utility>

namespace espalier::automation::classical {

int Congruence::add(std::uint64_t symbol, std::vector<int> arguments) {
    nodes_.push_back({symbol, std::move(arguments)});
    return static_cast<int>(nodes_.size() - 1);
}

int Congruence::find(int node) const {
    while (nodes_[node].parent != none) {
        node = nodes_[node].parent;
    }
    return node;
}

int Congruence::classOf(int node) {
    activate(node);
    return find(node);
}

// A node joins in only when asked about, so that undoing need not look at the others.
void Congruence::activate(int node) {
    if (nodes_[node].active) {
        return;
    }
    for (const int each : nodes_[node].arguments) {
        activate(each);
    }
    for (const int each : nodes_[node].arguments) {
        nodes_[find(each)].users.push_back(node);
    }
    nodes_[node].active = true;
    trail_.push_back({Change::Type::Activated, node});
    if (!nodes_[node].arguments.empty()) {
        file(node);
        settle();
    }
}

std::uint64_t Congruence::keyOf(std::uint64_t symbol, std::span<const int> arguments) const {
    std::uint64_t key = mixed(0, symbol);
    for (const int each : arguments) {
        key = mixed(key, find(each));
    }
    return key;
}

int Congruence::application(std::uint64_t symbol, std::span<const int> arguments) const {
    const auto found = applications_.find(keyOf(symbol, arguments));
    return found == applications_.end() ? none : found->second;
}

void Congruence::file(int node) {
    const std::uint64_t key = keyOf(nodes_[node].symbol, nodes_[node].arguments);
    const auto [entry, added] = applications_.try_emplace(key, node);
    if (added) {
        trail_.push_back({Change::Type::Filed, node, key});
    } else {
        pending_.push_back({node, entry->second, none});
    }
}

void Congruence::merge(int first, int second, int reason) {
    activate(first);
    activate(second);
    pending_.push_back({first, second, reason});
    settle();
}

void Congruence::settle() {
    while (!pending_.empty()) {
        Merge next = pending_.back();
        pending_.pop_back();
        if (nodes_[find(next.first)].members > nodes_[find(next.second)].members) {
            std::swap(next.first, next.second);
        }
        const int absorbed = find(next.first);
        const int kept = find(next.second);
        if (absorbed == kept) {
            continue;
        }
        makeRootOfItsTree(next.first);
        nodes_[next.first].edge = next.second;
        nodes_[next.first].reason = next.reason;
        nodes_[absorbed].parent = kept;
        nodes_[kept].members += nodes_[absorbed].members;
        trail_.push_back({Change::Type::Merged, absorbed, 0, next});
        for (const int user : nodes_[absorbed].users) {
            nodes_[kept].users.push_back(user);
            file(user);
        }
    }
}

void Congruence::makeRootOfItsTree(int node) {
    int previous = none;
    int reason = none;
    while (node != none) {
        reason = std::exchange(nodes_[node].reason, reason);
        const int next = std::exchange(nodes_[node].edge, previous);
        previous = std::exchange(node, next);
    }
}

void Congruence::undo(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) {
        const Change& change = trail_.back();
        Node& node = nodes_[change.node];
        if (change.type == Change::Type::Filed) {
            applications_.erase(change.key);
        } else if (change.type == Change::Type::Activated) {
            node.active = false;
            for (const int each : node.arguments) {
                nodes_[find(each)].users.pop_back();
            }
        } else {
            Node& kept = nodes_[std::exchange(node.parent, none)];
            kept.members -= node.members;
            kept.users.resize(kept.users.size() - node.users.size());
            // A later merge may have turned the edge round.
            const bool forward = nodes_[change.edge.first].edge == change.edge.second;
            nodes_[forward ? change.edge.first : change.edge.second].edge = none;
        }
    }
}

std::vector<Congruence::Merge> Congruence::path(int from, int to) const {
    assert(find(from) == find(to));
    const auto toRoot = [this](int node) {
        std::vector<Merge> edges;
        for (; nodes_[node].edge != none; node = nodes_[node].edge) {
            edges.push_back({node, nodes_[node].edge, nodes_[node].reason});
        }
        return edges;
    };
    std::vector<Merge> up = toRoot(from);
    std::vector<Merge> down = toRoot(to);
    while (!up.empty() && !down.empty() && up.back().first == down.back().first) {
        up.pop_back();
        down.pop_back();
    }
    for (; !down.empty(); down.pop_back()) {
        up.push_back({down.back().second, down.back().first, down.back().reason});
    }
    return up;
}

} // namespace espalier::automation::classical
