// Only proposes values for unknowns. The steps that they touch are replayed through the kernel.
#include "espalier/matching.hpp"

#include <algorithm>

namespace espalier {
namespace {

bool assignUnknown(Expr unknown, Expr value, Replacements& filling) {
    if (value.looseScopes() > 0 || (value.hasUnknown() && occurs(unknown, value))) {
        return false;
    }
    for (auto& entry : filling) {
        entry.second = substitute(entry.second, {{unknown, value}});
    }
    filling.emplace_back(unknown, value);
    return true;
}

/// Pairs equal formulas first, and then the others greedily, bare unknowns last.
bool unifyLists(Expr a, Expr b, Replacements& filling) {
    std::vector<Expr> right(b.operands().begin(), b.operands().end());
    std::vector<Expr> left;
    for (const Expr item : a.operands()) {
        if (const auto same = std::find(right.begin(), right.end(), item); same != right.end()) {
            right.erase(same);
        } else {
            left.push_back(item);
        }
    }
    for (std::vector<Expr>* side : {&left, &right}) {
        std::stable_partition(side->begin(), side->end(),
                              [](Expr item) { return item.kind() != Kind::Unknown; });
    }
    for (const Expr item : left) {
        const auto partner = std::find_if(right.begin(), right.end(), [&](Expr other) {
            Replacements trial = filling;
            const bool fits = unify(item, other, trial);
            if (fits) {
                filling = std::move(trial);
            }
            return fits;
        });
        if (partner == right.end()) {
            return false;
        }
        right.erase(partner);
    }
    return true;
}

} // namespace

bool unify(Expr a, Expr b, Replacements& filling) {
    a = substitute(a, filling);
    b = substitute(b, filling);
    if (a == b || a.sort() != b.sort() || (!a.hasUnknown() && !b.hasUnknown())) {
        return a == b;
    }
    if (a.kind() == Kind::Unknown || b.kind() == Kind::Unknown) {
        return a.kind() == Kind::Unknown ? assignUnknown(a, b, filling)
                                         : assignUnknown(b, a, filling);
    }
    if (a.kind() != b.kind() || a.head() != b.head() ||
        a.operands().size() != b.operands().size()) {
        return false;
    }
    if (a.kind() == Kind::List && !a.isSequence()) {
        return unifyLists(a, b, filling);
    }
    return std::equal(a.operands().begin(), a.operands().end(), b.operands().begin(),
                      [&filling](Expr x, Expr y) { return unify(x, y, filling); });
}

} // namespace espalier
