#include "generic/tables.hpp"

#include <cassert>

namespace espalier::automation::generic {

void ProofTable::add(const Derivation& derivation) {
    std::size_t at = 0;
    for (const Item item : derivation.needs) {
        auto& children = nodes_[at].children;
        const auto found = std::find_if(children.begin(), children.end(),
                                        [item](const auto& child) { return child.first == item; });
        if (found != children.end()) {
            at = found->second;
            continue;
        }
        at = nodes_.size();
        children.emplace_back(item, at);
        nodes_.emplace_back();
        meter_.hold(3 * sizeof(Node));
    }
    const Derivation*& known = nodes_[at].derivation;
    if (known == nullptr || derivation.size < known->size) {
        known = &derivation;
    }
}

const Derivation* ProofTable::find(const ItemSet& goal) {
    const Derivation* smallest = nullptr;
    std::size_t work = 0;
    unvisited_.assign(1, 0);
    while (!unvisited_.empty()) {
        const Node& node = nodes_[unvisited_.back()];
        unvisited_.pop_back();
        work += node.children.size();
        if (node.derivation != nullptr &&
            (smallest == nullptr || node.derivation->size < smallest->size)) {
            smallest = node.derivation;
        }
        for (const auto& [item, child] : node.children) {
            if (goal.has(item)) {
                unvisited_.push_back(child);
            }
        }
    }
    meter_.spend(work / 4);
    return smallest;
}

std::optional<FailureTable::Hit> FailureTable::find(const Bag& goal) {
    if (!goal.empty() && goal.back() >= columns_.size()) {
        return std::nullopt;
    }
    meter_.spend(used_.wordCount());
    std::optional<Hit> best;
    for (std::size_t word = used_.wordCount(); word-- > 0;) {
        std::uint64_t rows = used_.word(word);
        // The newest items are the rarest.
        for (std::size_t i = goal.size(); rows != 0 && i-- > 0;) {
            rows &= columns_[goal[i]].word(word);
        }
        for (; rows != 0; rows &= rows - 1) {
            const Hit& hit = rows_[word * ItemSet::width + std::countr_zero(rows)].hit;
            if (hit.restsOn == final) {
                return hit;
            }
            if (!best || hit.restsOn > best->restsOn) {
                best = hit;
            }
        }
    }
    return best;
}

FailureTable::Mark FailureTable::open(Bag goal) {
    if (free_.empty()) {
        free_.push_back(rows_.size());
        rows_.emplace_back();
        meter_.hold(sizeof(Row) + goal.capacity() * sizeof(Item) + columns_.size() / 4);
    }
    const Item row = free_.back();
    free_.pop_back();
    if (!goal.empty() && goal.back() >= columns_.size()) {
        columns_.resize(goal.back() + 1);
    }
    for (const Item item : goal) {
        columns_[item].insert(row);
    }
    used_.insert(row);
    rows_[row] = {std::move(goal), {trail_.size(), true}};
    trail_.push_back(row);
    return trail_.size() - 1;
}

void FailureTable::proved(Mark mark) {
    for (; trail_.size() > mark; trail_.pop_back()) {
        const Item row = trail_.back();
        for (const Item item : rows_[row].goal) {
            columns_[item].erase(row);
        }
        used_.erase(row);
        free_.push_back(row);
    }
}

FailureTable::Mark FailureTable::failed(Mark mark, Mark restsOn) {
    assert(mark < trail_.size() && rows_[trail_[mark]].hit.isLoop);
    rows_[trail_[mark]].hit.isLoop = false;
    if (restsOn < mark) {
        return restsOn;
    }
    for (; trail_.size() > mark; trail_.pop_back()) {
        rows_[trail_.back()].hit.restsOn = final;
    }
    return final;
}

} // namespace espalier::automation::generic
