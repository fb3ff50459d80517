#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/frontend/element.hpp"

namespace espalier::workspace {

struct Session;

void askForLemmaName(Session& session, TreeId tree);

/// The assignment editor's controls for lemmas.
Element lemmaControls(Session& session, AssignmentEditor& editor);

} // namespace espalier::workspace
