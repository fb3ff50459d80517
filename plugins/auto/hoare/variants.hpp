#pragma once

#include "hoare/houdini.hpp"

namespace espalier::automation::programs {

/// Looks for a variant of each loop among the terms that a person would try.
class Variants {
public:
    Variants(Houdini& houdini, const Flow& flow);

    /// Whether inductive `facts` show that each loop ends. With `asChosen`, only by `chosen`.
    bool find(const LoopFacts& facts, bool asChosen);
    /// For a proof that cannot be finished: chooses variants that fall, even if they may be
    /// negative.
    void chooseNearest(const LoopFacts& facts);
    /// One for each loop: stated, found, or else the likeliest.
    [[nodiscard]] const Formulas& chosen() const { return chosen_; }

private:
    [[nodiscard]] Formulas candidatesFor(int loop, const LoopFacts& facts) const;
    /// Those that never grow in a round, and fall at its start if `early`, or else at its end.
    Formulas working(Formulas candidates, int loop, const LoopFacts& facts, bool early);

    Houdini& houdini_;
    const Flow& flow_;
    Formulas chosen_;
    bool needsFloor_ = true;
};

} // namespace espalier::automation::programs
