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
/// Folds or unfolds all of these at once, as the edit of that name.
void setFolds(Workspace& workspace, const std::string& name, TreeId tree,
              const std::vector<NodeId>& nodes, bool folded);
/// An empty name has the part written out, and an absent one leaves it to the automatic names.
void setName(Workspace& workspace, TreeId tree, const std::vector<Expr>& items,
             const std::optional<Symbol>& name);
void moveTree(Workspace& workspace, TreeId tree, Point position);
void removeTree(Workspace& workspace, TreeId tree);
void setCountermodel(Workspace& workspace, TreeId tree, std::optional<Countermodel> model);

bool undo(Workspace& workspace);
bool redo(Workspace& workspace);

} // namespace espalier::workspace
