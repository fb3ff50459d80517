// Proofs in the making.
//
// A derivation names formulas, not places, and records which of them it needs. It therefore proves
// every sequent that holds those, and can be shared. A step whose new formulas nothing needs is
// left out as it is made, so every derivation is pruned. Contractions are put in when it is written
// out, wherever a step uses up a formula that is needed again.
#pragma once

#include "classical/formulas.hpp"
#include "espalier/deadline.hpp"
#include "espalier/proof.hpp"

namespace espalier::automation::classical {

/// A derivation, by its number.
using Tree = int;

inline constexpr std::int64_t maxProofSteps = 500'000;

struct Inference {
    Symbol rule;
    /// In the order of the rule's conclusion. The last is used up.
    std::vector<Signed> principals;
    /// The term, the fresh name, the lemma or the rewritten formula.
    Expr value;
    /// What each premise adds.
    std::vector<std::vector<Signed>> added;
};

/// The one formula may stand on either side.
Inference identity(Signed formula);
/// By the rule of its connective.
Inference decomposition(Formulas& formulas, Signed formula);
Inference instantiation(Formulas& formulas, Signed formula, Expr term);
Inference rewriting(Formulas& formulas, Signed equation, Signed before, Signed after);
/// A step without premises that has `formula` as its only principal, if one is enabled.
std::optional<Inference> closingAlone(Formulas& formulas, Signed formula);

class Derivations {
public:
    struct Node {
        Inference inference;
        std::vector<Tree> premises;
        /// Sorted.
        std::vector<Signed> needs;
        /// Whether the formula that it uses up is needed above.
        bool copies = false;
        /// The steps when written out, contractions included. It stops growing past the limit.
        std::int64_t size = 1;
    };

    explicit Derivations(Formulas& formulas) : formulas_(formulas) {}

    [[nodiscard]] Formulas& formulas() const { return formulas_; }
    [[nodiscard]] const Node& operator[](Tree tree) const { return nodes_[tree]; }
    [[nodiscard]] bool needs(Tree tree, Signed formula) const;
    /// A measure of the memory in use.
    [[nodiscard]] std::size_t footprint() const { return footprint_; }

    /// The step, or a premise that does without it.
    Tree step(Inference inference, std::vector<Tree> premises = {});
    /// Joins a derivation that may need `formula` with one that may need its opposite.
    Tree cut(Signed formula, Tree with, Tree withOpposite);

    /// The steps for the goal. None if one is not enabled, or time is up.
    [[nodiscard]] std::optional<Plan> write(Tree tree, const Deadline& deadline) const;

private:
    Formulas& formulas_;
    std::deque<Node> nodes_;
    std::size_t footprint_ = 0;
};

} // namespace espalier::automation::classical
