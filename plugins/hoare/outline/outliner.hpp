#pragma once

#include "espalier/outline.hpp"
#include "espalier/view.hpp"

namespace espalier::hoare {

std::unique_ptr<Outliner> makeOutliner(const Host& host);
std::unique_ptr<View> makeOutlineView(const Host& host);

/// One node for each line. `tree` is a figure of `proof`, with no fold.
Figure outlineFigure(std::vector<OutlineLine> lines, const Figure& tree, const Proof& proof);
/// Only a line that is at fault has a remark, so a right outline can be read back as a goal.
std::string outlineText(const Figure& figure);

/// As Outliner::build.
Plan buildTree(const Calculus& calculus, Expr goal, const Policy& policy, bool worksBack);

/// As Outliner::explain.
std::vector<std::string> explainCondition(const Host& host, const Proof& proof, NodeId node,
                                          const Countermodel* model);

} // namespace espalier::hoare
