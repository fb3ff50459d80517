// Tableaux: views in which a goal is a branch, and the step that begins one.
#pragma once

#include "espalier/view.hpp"

namespace espalier {

/// The formulas of a goal are numbered lines on the way from the root to its node. In the figure,
/// the `place` of a line's pieces is the line's number, so a click on it tells which line it is.
class BranchView : public View {
public:
    /// For each node that has a goal, the number of the line at each of its places.
    using LineNumbers = std::map<NodeId, std::vector<int>>;

    [[nodiscard]] virtual LineNumbers lineNumbers(const Proof& proof) const = 0;
};

/// Whether it declares `view: {opening: true}`: it only sets the goal out, so it is no work of the
/// user's, and the editors take it unasked.
bool isOpening(const Rule& rule);
/// Does nothing unless the root is a hole that such a rule fits.
void takeOpeningStep(Proof& proof);
/// The premise of the opening step if the proof has one, and otherwise the root.
NodeId afterOpening(const Proof& proof);

/// Closes each hole above `node` that a rule with `view: {closing: true}` fits, since the user's
/// own step has already ended the proof there.
void takeClosingSteps(Proof& proof, NodeId node, const Policy& policy);

} // namespace espalier
