// Naming, using and expanding lemmas. Each is one step of the history.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// Why the tree cannot have that name; empty if it can.
std::string objectionToNaming(const Workspace& workspace, TreeId tree, const std::string& name);
/// An empty name takes the name away.
void nameLemma(Workspace& workspace, TreeId tree, Symbol name);

/// Why the lemma does not close the goal at `at`; empty if it does.
std::string objectionToUsing(const Workspace& workspace, NodeRef at, const Lemma& lemma);
void useLemma(Workspace& workspace, NodeRef at, const Lemma& lemma);
void expandLemma(Workspace& workspace, NodeRef at);

} // namespace espalier::workspace
