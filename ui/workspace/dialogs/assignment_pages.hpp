// The forms of the assignment editor. Their controls write straight into its draft.
#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

Element assignmentPage(Session& session, AssignmentEditor& editor);
Element problemPage(Session& session, AssignmentEditor& editor, std::size_t index);
/// A box to tick for each rule and tactic, or with `relabelling` a field for each rule's label.
Element rulesPage(Session& session, AssignmentEditor& editor, AssignmentEditor::Scope scope,
                  bool relabelling);

} // namespace espalier::workspace
