#include "generic/places.hpp"

#include "generic/pattern.hpp"

namespace espalier::automation::generic {

UnusedPlaces::UnusedPlaces(Expr goal) {
    int place = 0;
    for (std::size_t side = 0; side < goal.operands().size(); ++side) {
        for (const Expr formula : formulasAt(goal, side)) {
            entries_.push_back({{side, formula}, goal[side].kind() == Kind::List ? place++ : -1});
        }
    }
}

std::optional<int> UnusedPlaces::take(const Part& part) {
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        auto& [entry, place] = entries_[next_];
        next_ = next_ + 1 == entries_.size() ? 0 : next_ + 1;
        if (entry.formula && entry.side == part.side &&
            (!part.formula || entry.formula == part.formula)) {
            entry.formula = {};
            return place;
        }
    }
    return std::nullopt;
}

std::vector<std::pair<Part, int>> UnusedPlaces::rest() const {
    std::vector<std::pair<Part, int>> left = entries_;
    std::erase_if(left, [](const auto& entry) { return !entry.first.formula; });
    return left;
}

std::vector<int> principalPlaces(const Rule& rule, Expr goal, const std::vector<Part>& formulas) {
    UnusedPlaces list(goal);
    std::vector<int> places;
    auto next = formulas.begin();
    for (std::size_t side = 0; side < goal.operands().size(); ++side) {
        for (const Expr pattern : formulasAt(rule.conclusion, side)) {
            if (contextIn(pattern)) {
                continue;
            }
            const bool given = next != formulas.end() && next->side == side;
            const std::optional<int> place = list.take(given ? *next++ : Part{side, {}});
            if (goal[side].kind() == Kind::List) {
                places.push_back(place.value_or(-1));
            }
        }
    }
    return places;
}

} // namespace espalier::automation::generic
