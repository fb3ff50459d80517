// Focusing, after Andreoli, removes most choices: having begun on a formula with a rule that is not
// invertible, the search stays with its parts until it comes to one that an invertible rule takes.
#pragma once

#include "generic/catalogue.hpp"

namespace espalier::automation::generic {

class Focus {
public:
    /// `bias` is as in ResourceOptions.
    Focus(const Catalogue& catalogue, std::optional<std::size_t> bias)
        : catalogue_(catalogue), bias_(bias) {}

    /// The formula that the next step in `premise` must work on, if there is one.
    std::optional<Item> after(const FilledRule& step, std::size_t premise);

private:
    /// Whether a focus stays on `item` when a step has made it.
    bool holds(Item item);

    const Catalogue& catalogue_;
    std::optional<std::size_t> bias_;
    std::unordered_map<Item, bool> holds_;
};

} // namespace espalier::automation::generic
