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
    Runs(Tools& tools, const Flow& flow);
    Runs(const Runs&) = delete;
    Runs& operator=(const Runs&) = delete;
    ~Runs();

    /// Makes short runs. Stops at the first that falsifies the triple, and returns its start.
    std::optional<Countermodel> sample();
    /// Lets a few of the runs that were cut short go on for as long as a countermodel may.
    std::optional<Countermodel> prolong();
    /// Raises one input at a time, a step at a time, for a failure that needs one particular value.
    std::optional<Countermodel> sweep();

    [[nodiscard]] const Samples& samplesAt(int loop) const;
    /// Whether an `if` with this test has had this outcome in any run so far.
    [[nodiscard]] bool hasSeen(Expr test, bool outcome) const;
    /// For each formula, whether it is true in each of the loop's samples.
    std::vector<std::vector<bool>> truthTable(int loop, const Formulas& formulas);
    /// Runs the program again, since samples have no arrays. For each formula, whether it is true
    /// at each test of the loop; absent if the runs cannot tell.
    std::vector<std::optional<bool>> alwaysTrue(int loop, const Formulas& formulas);

private:
    class Runner;
    std::unique_ptr<Runner> runner_;
};

} // namespace espalier::automation::programs
