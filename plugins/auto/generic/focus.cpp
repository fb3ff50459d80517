#include "generic/focus.hpp"

namespace espalier::automation::generic {

bool Focus::holds(Item item) {
    const auto [known, isNew] = holds_.try_emplace(item);
    if (!isNew || catalogue_.reusable(item)) {
        return known->second;
    }
    const auto& [side, formula] = catalogue_.part(item);
    // A rule that drops a unit looks like a weakening, but ends a focus as an invertible one.
    const auto isItsOwn = [&part = catalogue_.part(item)](const Structural& weakening) {
        return weakening.principal.formula.kind() == Kind::Operator &&
               ruleFor({weakening}, part) != nullptr;
    };
    bool hasRule = std::any_of(catalogue_.book().weakenings.begin(),
                               catalogue_.book().weakenings.end(), isItsOwn);
    bool isInvertible = hasRule;
    bool isBiased = false;
    for (const Shape& shape : catalogue_.book().shapes) {
        std::optional<std::size_t> closest;
        for (std::size_t i = 0; i < shape.principals.size(); ++i) {
            const Part& principal = shape.principals[i];
            if (principal.side == side && fits(principal.formula, formula) &&
                (!closest ||
                 principal.formula.size() > shape.principals[*closest].formula.size())) {
                closest = i;
            }
        }
        if (closest && shape.premises.empty()) {
            isBiased |= shape.principals.size() == 2 && closest == bias_;
        } else if (closest && shape.principals[*closest].formula.kind() == Kind::Operator) {
            hasRule = true;
            isInvertible |= shape.rule->invertible;
        }
    }
    known->second = hasRule ? !isInvertible : isBiased;
    return known->second;
}

std::optional<Item> Focus::after(const FilledRule& step, std::size_t premise) {
    const PremiseShape& shape = step.shape->premises[premise];
    const std::vector<Item>& adds = step.adds[premise];
    if (!bias_ || shape.invertible || shape.maps || !step.shrinks || adds.size() != 1 ||
        !holds(adds.front())) {
        return std::nullopt;
    }
    return adds.front();
}

} // namespace espalier::automation::generic
