#pragma once

#include "hoare/guesses.hpp"
#include "hoare/variants.hpp"

namespace espalier::automation::programs {

/// Looks for the invariants that are not stated. Each method adds to what is known to be invariant,
/// and returns whether that is now enough to prove the triple.
class Inference {
public:
    Inference(Tools& tools, const Flow& flow, Runs& runs);

    bool trySimpleFacts();
    bool tryPolynomials();
    bool tryNonlinearReasoning();
    bool tryCases();
    bool tryListingStates();
    bool trySpacer();

    /// Stops asking that the loops end. Returns whether the rest of the triple is proved.
    bool settleForPartial();
    /// Drops all that the proof can do without.
    void minimise();
    /// One for each loop: as stated, or all that is known.
    [[nodiscard]] Formulas invariants() const;
    /// Empty unless the triple is total.
    [[nodiscard]] Formulas variants() const { return variants_ ? variants_->chosen() : Formulas(); }

private:
    LoopFacts guess(const std::function<Formulas(Guesser&)>& guesses);
    bool suffices(const LoopFacts& facts, bool minimising = false);
    bool learn(const LoopFacts& guesses);
    bool accept(const LoopFacts& guesses, bool linearOnly);
    [[nodiscard]] LoopFacts likeliest(bool equationsOnly) const;
    void add(const LoopFacts& facts);
    void sort(LoopFacts& facts) const;
    [[nodiscard]] smt::HornProblem hornProblem() const;

    Tools& tools_;
    const Flow& flow_;
    Houdini houdini_;
    std::optional<Variants> variants_;
    bool mustEnd_;
    std::vector<Guesser> guessers_;
    /// Inductive.
    LoopFacts known_;
    /// True in the samples, and perhaps inductive once more is known.
    LoopFacts doubtful_;
};

} // namespace espalier::automation::programs
