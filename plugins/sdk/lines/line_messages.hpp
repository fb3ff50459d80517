#pragma once

#include "espalier/assessment.hpp"

namespace espalier {

/// Gives the assessment of a typed proof its first faulty line as the culprit, counts lines as its
/// steps, and names the lines at fault in its message.
Assessment inTermsOfLines(const Host& host, const Proof& proof, const Policy& policy,
                          const Verdicts& verdicts, Assessment result);

} // namespace espalier
