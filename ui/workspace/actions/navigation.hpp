// Moving the selection.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// The first hole or wrong step at or after `from`, wrapping round, that is not folded away.
/// Failing that, a fold that hides one, or `from` itself.
NodeRef holeFrom(const Workspace& workspace, NodeRef from);

/// Selects what needs work first: a wrong step, else a hole, else the root.
void selectTree(Workspace& workspace, TreeId tree);
/// Selects the newest tree, or nothing, if the selected node has gone.
void keepSelectionValid(Workspace& workspace);
void selectNextHole(Workspace& workspace, bool forwards);
/// Selects the node at which the next rule would go, unfolding what hides it. False if there is
/// none.
bool selectOpenGoal(Workspace& workspace);

} // namespace espalier::workspace
