#pragma once

#include "hoare/runs.hpp"
#include "hoare/sums.hpp"

namespace espalier::automation::programs {

/// Proposes parts of one loop's invariant. None is false in a sample.
class Guesser {
public:
    Guesser(const Flow& flow, Runs& runs, int loop);

    /// The triple's own formulas and their neighbours, linear equations, bounds and remainders.
    Formulas basic();
    Formulas polynomial();
    /// Implications, for what holds only in some of the samples.
    Formulas byCases(bool polynomials);

    /// That the state is one of the samples, if these are few.
    [[nodiscard]] Formulas listOfStates() const;

    /// False for what looks like an accident of the samples, or says nothing of the loop's work.
    [[nodiscard]] bool isPlausible(Expr formula) const;
    /// The lower, the sooner a person would write it.
    [[nodiscard]] int cost(Expr formula) const;

private:
    [[nodiscard]] Formulas fromText() const;
    [[nodiscard]] Formulas generalisations() const;
    Formulas quantified();
    [[nodiscard]] Formulas bounds(const Samples& samples, bool tightestOnly) const;
    [[nodiscard]] Formulas remainders(const Samples& samples) const;
    [[nodiscard]] Formulas distinctions() const;
    [[nodiscard]] bool isAboutLoop(Expr formula) const;
    Formulas trueInSamples(const Formulas& formulas);

    const Flow& flow_;
    Runs& runs_;
    int number_;
    const Loop& loop_;
    /// The conjuncts of what is given and required, and of the program's tests.
    Formulas assertions_;
    Formulas required_;
    Formulas comparisons_;
    /// The numerals of the triple with their neighbours and negations, in falling order.
    std::vector<long long> landmarks_;
};

} // namespace espalier::automation::programs
