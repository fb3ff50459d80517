// A proof as the search finds it: shared between branches, and without structural steps.
#pragma once

#include "espalier/proof.hpp"
#include "generic/catalogue.hpp"

namespace espalier::automation::generic {

struct Derivation {
    struct Branch {
        const Derivation* proof = nullptr;
        /// The formulas of the conclusion's context that this premise needs.
        Bag share;
    };

    const FilledRule* step = nullptr;
    std::vector<Branch> branches;
    /// The part of the goal that it uses. It proves any goal that has this and can lose the rest.
    Bag needs;
    /// The sides where it takes up any further formulas, even those that cannot be dropped.
    Sides slack = 0;
    /// The number of steps when written out as a tree. It can pass any integer.
    double size = 1;
    /// What a wrapped context takes up and gives to no premise, as in the axiom `!Γ, A ⊢ A`.
    Bag absorbed;
};

/// What the step of `derivation` must find in its goal: the principals, and every branch's share.
Bag demandOf(const Derivation& derivation, const Catalogue& catalogue);

/// Keeps derivations for as long as the search that made them.
class Derivations {
public:
    explicit Derivations(Meter& meter) : meter_(meter) {}

    const Derivation* keep(Derivation derivation);

private:
    Meter& meter_;
    std::deque<Derivation> kept_;
};

inline constexpr std::size_t maxPlanSteps = 200'000;

/// Writes the tree out through the kernel, with the structural steps and fresh names that it needs.
/// Throws GivenUp.
Plan planOf(const Derivation& derivation, Expr goal, Catalogue& catalogue);

} // namespace espalier::automation::generic
