#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"

namespace espalier::workspace {

struct Session;

/// Asks what problems are wanted, and adds them to the draft.
void askToGenerate(Session& session, AssignmentEditor& editor);

/// Adds a new goal for practice that is like that of `tree`.
void makeAnotherLike(Session& session, TreeId tree);

} // namespace espalier::workspace
