#pragma once

#include "espalier/outline.hpp"
#include "espalier/plugin.hpp"

namespace espalier::hoare {

std::unique_ptr<Outliner> makeOutliner(const Host& host);

/// As Outliner::build.
Plan buildTree(const Calculus& calculus, Expr goal, const Policy& policy, bool worksBack);

/// As Outliner::explain.
std::vector<std::string> explainCondition(const Host& host, const Proof& proof, NodeId node,
                                          const Countermodel* model);

} // namespace espalier::hoare
