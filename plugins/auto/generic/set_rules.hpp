// What a rule does to a goal that is a set of items.
#pragma once

#include "generic/derivation.hpp"

namespace espalier::automation::generic {

struct SetGoal {
    /// The formulas at hand, with those that contraction could have kept.
    ItemSet have;
    /// Those, and the ones that invertible rules have used up. Having them again would not help.
    ItemSet seen;
};

class SetRules {
public:
    explicit SetRules(Catalogue& catalogue) : catalogue_(catalogue), book_(catalogue.book()) {}

    /// Whether a premise would be the goal over again, or a part of it.
    [[nodiscard]] static bool isIdle(const FilledRule& step, const SetGoal& goal);
    /// Whether the premise is provable whenever the goal is.
    [[nodiscard]] bool isInvertible(const FilledRule& step, std::size_t premise,
                                    const SetGoal& goal) const;
    /// An axiom that closes the sides `kept` of `have` once `item` is added, or null.
    const FilledRule* axiomWith(Item item, const ItemSet& have, Sides kept);
    /// Whether an axiom closes the premise, after invertible steps nested at most `depth` deep.
    bool closesSoon(const FilledRule& step, std::size_t premise, const ItemSet& have, int depth);

    /// Turns `goal` into the premise, and lists the formulas that are new to it.
    void advance(SetGoal& goal, const FilledRule& step, std::size_t premise,
                 std::vector<Item>& added);
    /// The derivation that ends in `step`. `have` matters only if the step maps a context.
    Derivation conclude(const FilledRule& step, const std::vector<const Derivation*>& above,
                        const ItemSet& have);

private:
    [[nodiscard]] bool usesUp(const FilledRule& step, Item principal) const;
    bool closesWith(Item item, const ItemSet& have, Sides kept, int depth);

    Catalogue& catalogue_;
    const Rulebook& book_;
};

} // namespace espalier::automation::generic
