// Editing a proof in a view that can be edited. The view proposes a plan, and the kernel replays
// it.
#pragma once

#include "ui/workspace/state/workspace.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

/// Asks for what can be stated at a line of the tree's view. Absent if nothing can.
std::optional<Prompt> linePrompt(const Workspace& workspace, TreeId tree, std::size_t line);
/// Needs no values: builds the tree that the goal's hints and the steps so far call for.
Prompt buildPrompt(const Workspace& workspace, TreeId tree, const EditableView& view);

struct EditableLine {
    std::size_t line;
    /// Such as "Edit the invariant…".
    std::string label;
};

/// Those that belong to a node, for the keyboard.
std::vector<EditableLine> editableLinesAt(const Workspace& workspace, NodeRef at);

} // namespace espalier::workspace
