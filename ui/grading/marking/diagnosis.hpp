// Puts into words where an answer went wrong, and gives it its partial credit.
#pragma once

#include "ui/grading/marking/progress.hpp"
#include "ui/grading/marking/scorecard.hpp"

namespace espalier::grading {

/// `answer` has the mark of `entry`, which does not solve the problem. Returns the node at fault.
std::optional<NodeId> diagnose(Answer& answer, const course::Problem& problem, const Entry& entry,
                               std::optional<NodeId> culprit, const Progress& progress);

} // namespace espalier::grading
