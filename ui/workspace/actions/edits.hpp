// Each edit is one step of the history. One that is refused changes nothing, returns false and
// leaves a message that says why.
#pragma once

#include "ui/workspace/state/workspace.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

TreeId addGoal(Workspace& workspace, const Calculus& calculus, Expr goal);
bool submit(Workspace& workspace, const Prompt& prompt, const Prompt::Values& values = {});
bool unapply(Workspace& workspace, NodeRef at);
bool detach(Workspace& workspace, NodeRef at);

bool attach(Workspace& workspace, TreeId tree, NodeRef hole);

void toggleFold(Workspace& workspace, NodeRef at);
void moveTree(Workspace& workspace, TreeId tree, Point position);
void removeTree(Workspace& workspace, TreeId tree);
void setCountermodel(Workspace& workspace, TreeId tree, std::optional<Countermodel> model);

bool undo(Workspace& workspace);
bool redo(Workspace& workspace);

} // namespace espalier::workspace
