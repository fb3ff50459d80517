// The pages of grading that concern the whole class.
#pragma once

#include "ui/workspace/grading/class_marking.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// Makes a change, and shows the InputError that it may throw. It keeps the dialog alive.
using Guarded = std::function<void(const std::function<void()>& change)>;

/// Where the files are chosen.
Element filesPage(Session& session, ClassMarking& marking, const Guarded& guarded);
/// The warnings, the commonest mistakes, and the adjustments as a file.
Element overviewPage(Session& session, ClassMarking& marking, const Guarded& guarded);

/// Asks where to, suggesting a name beside the assignment, such as week1-feedback.zip.
void saveResult(Session& session, const ClassMarking& marking, const std::string& what,
                const std::string& ending, const std::string& bytes,
                const std::function<void()>& then);

} // namespace espalier::workspace
