// The forms of the assignment editor. Their controls write straight into its draft.
#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/actions/own_assignments.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// `earlier` is what it could start from.
Element assignmentPage(Session& session, AssignmentEditor& editor,
                       const std::vector<OwnAssignment>& earlier);
/// `solve` leaves the editor, to make the problem's solution.
Element problemPage(Session& session, AssignmentEditor& editor, std::size_t index,
                    const std::function<void()>& solve);
/// A problem that is answered in text, as it is posed.
Element problemPreview(Session& session, AssignmentEditor& editor, std::size_t index);

} // namespace espalier::workspace
