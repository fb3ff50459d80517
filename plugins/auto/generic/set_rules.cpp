#include "generic/set_rules.hpp"

namespace espalier::automation::generic {

bool SetRules::usesUp(const FilledRule& step, Item principal) const {
    return !step.shape->major && !catalogue_.isOn(principal, book_.contracts);
}

bool SetRules::isIdle(const FilledRule& step, const SetGoal& goal) {
    for (std::size_t i = 0; i < step.adds.size(); ++i) {
        if (!step.shape->premises[i].maps && goal.seen.hasAll(step.adds[i])) {
            return true;
        }
    }
    return false;
}

bool SetRules::isInvertible(const FilledRule& step, std::size_t premise,
                            const SetGoal& goal) const {
    const Shape& shape = *step.shape;
    const auto survives = [&](Item principal) {
        return !usesUp(step, principal) || std::ranges::count(step.adds[premise], principal) > 0;
    };
    if (shape.premises[premise].keeps == book_.all() &&
        std::ranges::all_of(step.principals, survives)) {
        return true;
    }
    // A rule that fits any formula makes no progress, however invertible it is.
    const auto isCompound = [](const Part& part) { return part.formula.kind() == Kind::Operator; };
    if (!shape.premises[premise].invertible || std::ranges::none_of(shape.principals, isCompound)) {
        return false;
    }
    if ((shape.open | book_.single) == book_.all()) {
        return true;
    }
    // The manifest's word does not cover the weakening that would have to come first.
    const Bag items = goal.have.list();
    return std::ranges::all_of(items, [&](Item item) {
        return std::ranges::count(step.principals, item) > 0 ||
               shape.takerOf(catalogue_.part(item)) != nullptr;
    });
}

const FilledRule* SetRules::axiomWith(Item item, const ItemSet& have, Sides kept) {
    const auto isThere = [&](Item principal) {
        return principal == item || (have.has(principal) && catalogue_.isOn(principal, kept));
    };
    for (const FilledRule* axiom : catalogue_.axiomsAt(item)) {
        if (!axiom->last && std::ranges::all_of(axiom->principals, isThere)) {
            return axiom;
        }
    }
    return nullptr;
}

bool SetRules::closesWith(Item item, const ItemSet& have, Sides kept, int depth) {
    catalogue_.meter().spend(1);
    if (axiomWith(item, have, kept) != nullptr) {
        return true;
    }
    if (depth == 0) {
        return false;
    }
    for (const FilledRule* step : catalogue_.rulesAt(item)) {
        bool closes = step->principals.size() == 1 && !step->last;
        for (std::size_t i = 0; closes && i < step->adds.size(); ++i) {
            const Sides stillKept = kept & step->shape->premises[i].keeps;
            closes = std::ranges::any_of(step->adds[i], [&](Item added) {
                return closesWith(added, have, stillKept, depth - 1);
            });
        }
        if (closes) {
            return true;
        }
    }
    return false;
}

bool SetRules::closesSoon(const FilledRule& step, std::size_t premise, const ItemSet& have,
                          int depth) {
    const Sides kept = step.shape->premises[premise].keeps;
    return std::ranges::any_of(step.adds[premise],
                               [&](Item added) { return closesWith(added, have, kept, depth); });
}

void SetRules::advance(SetGoal& goal, const FilledRule& step, std::size_t premise,
                       std::vector<Item>& added) {
    const PremiseShape& shape = step.shape->premises[premise];
    // What was used up stays implied only while all that it was taken apart into stays.
    bool forgets = (shape.keeps | book_.single) != book_.all();
    for (const Item principal : step.principals) {
        if (usesUp(step, principal) && std::ranges::count(step.adds[premise], principal) == 0) {
            goal.have.erase(principal);
            forgets |= !catalogue_.isOn(principal, book_.single) &&
                       (!shape.invertible || shape.keeps != book_.all());
        }
    }
    const Bag context = shape.maps ? goal.have.list() : Bag();
    for (std::size_t side = 0; side < book_.sideCount; ++side) {
        if ((shape.keeps & only(side)) == 0) {
            goal.have.eraseAll(catalogue_.side(side));
            goal.seen.eraseAll(catalogue_.side(side));
        }
    }
    if (forgets) {
        goal.seen = goal.have;
    }
    const auto add = [&](Item item) {
        if (!goal.seen.has(item)) {
            goal.have.insert(item);
            goal.seen.insert(item);
            added.push_back(item);
        }
    };
    catalogue_.meter().spend(4 + context.size() + goal.seen.wordCount());
    for (const Item item : context) {
        const std::vector<Item>& images = catalogue_.imagesOf(item, *step.shape, premise);
        std::for_each(images.begin(), images.end(), add);
    }
    std::for_each(step.adds[premise].begin(), step.adds[premise].end(), add);
}

Derivation SetRules::conclude(const FilledRule& step, const std::vector<const Derivation*>& above,
                              const ItemSet& have) {
    Derivation derivation{.step = &step};
    for (std::size_t i = 0; i < above.size(); ++i) {
        Bag wanted = above[i]->needs;
        for (const Item added : step.adds[i]) {
            take(wanted, added);
        }
        Bag share;
        if (step.shape->premises[i].maps) {
            for (const Item item : have.list()) {
                if (usesUp(step, item) && std::ranges::count(step.principals, item) > 0) {
                    continue;
                }
                for (const Item image : catalogue_.imagesOf(item, *step.shape, i)) {
                    if (take(wanted, image)) {
                        putOnce(share, item);
                    }
                }
            }
        } else {
            share = std::move(wanted);
        }
        derivation.needs = cover(derivation.needs, share);
        derivation.branches.push_back({above[i], std::move(share)});
    }
    for (const Item principal : step.principals) {
        putOnce(derivation.needs, principal);
    }
    return derivation;
}

} // namespace espalier::automation::generic
