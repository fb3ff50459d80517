// Puts into words where an answer went wrong. No mark depends on it.
#pragma once

#include "ui/grading/marking/scorecard.hpp"
#include "ui/grading/marking/searches.hpp"

namespace espalier::grading {

/// `answer` has the mark of `entry`, which does not solve the problem of `searches`. Takes the node
/// that checking found at fault, and returns the one that the words are about.
std::optional<NodeId> diagnose(Answer& answer, const Entry& entry, std::optional<NodeId> culprit,
                               const Verdicts& verdicts, Searches& searches,
                               const Deadline& deadline);

} // namespace espalier::grading
