#pragma once

#include "hoare/flow.hpp"
#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// The values of a loop's variables at its test.
using Sample = std::vector<long long>;
using Samples = std::vector<Sample>;

/// If a program has no inputs and a loop has at most this many states, all of them are samples.
inline constexpr std::size_t mostStatesListed = 21;

/// Runs the program from many states that satisfy the precondition. The same ones every time.
class Runs {
public:
    virtual ~Runs() = default;

    /// Makes short runs. Stops at the first that falsifies the triple, and returns its start.
    virtual std::optional<Countermodel> sample() = 0;
    /// Lets a few of the runs that were cut short go on for as long as a countermodel may.
    virtual std::optional<Countermodel> prolong() = 0;
    /// Raises one input at a time, a step at a time, for a failure that needs one particular value.
    virtual std::optional<Countermodel> sweep() = 0;

    [[nodiscard]] virtual const Samples& samplesAt(int loop) const = 0;
    /// Whether the `if` with this number has had this outcome in any run so far.
    [[nodiscard]] virtual bool hasSeen(int branch, bool outcome) const = 0;
    /// For each formula, whether it is true in each of the loop's samples.
    virtual std::vector<std::vector<bool>> truthTable(int loop, const Formulas& formulas) = 0;
    /// Runs the program again, since samples have no arrays. For each formula, whether it is true
    /// at each test of the loop; absent if the runs cannot tell.
    virtual std::vector<std::optional<bool>> alwaysTrue(int loop, const Formulas& formulas) = 0;
};

std::unique_ptr<Runs> runsOf(Tools& tools, const Flow& flow);

} // namespace espalier::automation::programs
