#pragma once

#include "hoare/flow.hpp"
#include "hoare/random_arrays.hpp"
#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// Puts a state into random starts that satisfy the precondition.
class RandomStarts {
public:
    /// Whether a start must also satisfy, on the filled cells, what is required of all cells.
    /// Chance may never meet that.
    enum class Cells : std::uint8_t { Ignored, Checked };

    RandomStarts(Tools& tools, const Flow& flow, lk::Structure& state);

    /// Random states seldom satisfy a precondition unless they lie near one that does.
    void findCentre();
    /// The same seed gives the same choices, and a small one gives small numbers.
    void useSeed(int seed);
    /// False if no start was found.
    bool choose(Cells cells);
    /// The centre, with one input raised. False if that is no start.
    bool raise(std::size_t input, int amount);
    /// A value for a `havoc`.
    lk::Integer draw();

    [[nodiscard]] const Formulas& inputs() const { return inputs_; }
    /// Whether every part of the precondition can be tested.
    [[nodiscard]] bool coverPrecondition() const { return coverPrecondition_; }
    /// The formula itself if a state can give it a value, and absent if nothing like it can.
    [[nodiscard]] Expr evaluable(Expr formula) const;

private:
    int below(int bound);
    /// Mostly near `centre` and above it, but sometimes next to one of the goal's numerals.
    lk::Integer around(const lk::Integer& centre);
    bool meetsRequirements(Cells cells);

    Tools& tools_;
    lk::Structure& state_;
    Formulas inputs_;
    RandomArrays arrays_;
    bool hasArrays_;
    Formulas numerals_;
    Formulas requirements_;
    Formulas requirementsOnCells_;
    bool coverPrecondition_ = true;
    std::vector<lk::Integer> centre_;

    std::mt19937 random_;
    int spread_ = 0;
    int zeroOneIn_ = 1;
    int shift_ = 0;
};

} // namespace espalier::automation::programs
