// Cut-free search, given the terms to try for each quantifier.
//
// Every propositional rule of LK is invertible, so their order decides only the size of the proof.
// Rules with one premise go first. Of the others, the one that leaves the fewest branches open goes
// next, which includes unit propagation. When a branch closes without a step's new formulas, the
// step is dropped and its other premise is never tried.
//
// A term may mention the witness of a formula that is not yet on the branch. It then waits for that
// formula. Only if the branch runs out of other steps does any term stand in for the witness, as in
// the first half of the drinker's proof. So no fresh name is used before the step that introduces
// it.
#pragma once

#include "classical/derivation.hpp"

namespace espalier::automation::classical {

/// A term to try for a Universal formula.
struct TermChoice {
    Signed formula;
    Expr term;
};

struct TableauOptions {
    std::vector<TermChoice> instances;
    /// A unit is about one look at a formula.
    std::int64_t work = 0;
    /// Splits a conclusion before any assumption that leaves more than one branch.
    bool conclusionsFirst = false;
};

struct TableauResult {
    std::optional<Tree> proof;
    /// Whether no step closes some branch. Without this or a proof, the search gave up.
    bool foundOpenBranch = false;
};

TableauResult searchTableau(Derivations& derivations, const TableauOptions& options,
                            const Deadline& deadline);

} // namespace espalier::automation::classical
