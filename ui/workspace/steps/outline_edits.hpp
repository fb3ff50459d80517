// Editing a proof in the view `outline`. Each edit rebuilds the tree through the kernel.
#pragma once

#include "ui/workspace/state/workspace.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

/// Asks for what can be stated at a line. Absent if nothing can.
std::optional<Prompt> outlinePrompt(const Workspace& workspace, TreeId tree, std::size_t line);
/// Needs no values: builds the tree that the goal's hints and the steps so far call for.
Prompt rebuildPrompt(const Workspace& workspace, TreeId tree);

struct EditableLine {
    std::size_t line;
    /// Such as "Edit Invariant…".
    std::string label;
};

/// Those that belong to a node, for the keyboard. Empty unless its tree is shown as an outline.
std::vector<EditableLine> editableLinesAt(const Workspace& workspace, NodeRef at);

/// The node at the command that an edit of this line was made at, or before.
NodeId nodeAfterEdit(const Host& host, const Proof& before, std::size_t line, const Proof& after);

} // namespace espalier::workspace
