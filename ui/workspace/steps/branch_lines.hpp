// In a tableau, the user points at a formula of a goal by its line, which stands further up.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

bool showsBranches(const Workspace& workspace, TreeId tree);

/// The number of the line at each place of the node's goal. Empty in any other view.
std::vector<int> lineNumbersAt(const Workspace& workspace, NodeRef at);

/// Of the formula on that line; -1 if the line is on another branch, or is used up.
int placeOfLine(const Workspace& workspace, NodeRef at, int number);

/// An open branch that can still use the line: the selected one, or else the first.
NodeRef branchWithLine(const Workspace& workspace, TreeId tree, int number);

} // namespace espalier::workspace
