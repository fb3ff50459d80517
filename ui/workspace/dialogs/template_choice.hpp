// Lets a new assignment start as a copy of one from the course that comes with Espalier.
#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

std::filesystem::path templatesFolder();

class TemplateChoice {
public:
    TemplateChoice();

    /// Empty if there are no templates.
    Element element(Session& session, AssignmentEditor& editor);

private:
    std::vector<course::Draft> drafts_;
    /// Counts from 1; 0 is none.
    std::size_t chosen_ = 0;
    /// The editor's draft as the last choice left it, which another may replace unasked.
    std::optional<course::Draft> taken_;
};

} // namespace espalier::workspace
