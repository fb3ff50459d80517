#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// The selected line's fields, what is wrong with it, and what can be done with it.
Panel linePanel(Session& session);

/// The rule that the selected line names, rightly or not; null if it names none.
const Rule* ruleOfLine(const Workspace& workspace);

/// The key of the text in that panel which says whether the line is right.
inline constexpr const char* lineVerdictKey = "line verdict";

} // namespace espalier::workspace
