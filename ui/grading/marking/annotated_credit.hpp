// What an attempt that does not solve its problem earns, by its steps or by its invariants.
#pragma once

#include "ui/grading/marking/candidate.hpp"
#include "ui/grading/marking/searches.hpp"

namespace espalier::grading {

/// Gives it the greater of the two credits, and explains that.
void creditAttempt(Candidate& attempt, const Verdicts& verdicts, Searches& searches,
                   const Deadline& deadline);

/// If it is an annotated text, says in its terms what is false or lacking.
void explainAnnotated(Candidate& attempt, const Searches& searches);

} // namespace espalier::grading
