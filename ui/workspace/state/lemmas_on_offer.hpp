#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// Whether the tree is a finished proof, under its own rules.
bool isProved(Workspace& workspace, TreeId tree);

/// Lets the selected tree use the finished proofs that have a name, the assignment's lemmas and,
/// where the assignment allows it, the answers to earlier problems.
void offerLemmas(Workspace& workspace);

} // namespace espalier::workspace
