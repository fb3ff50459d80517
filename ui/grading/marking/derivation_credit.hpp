// Partial credit where rules work out their own values, as those of ML do.
#pragma once

#include "ui/grading/marking/credit.hpp"

namespace espalier::grading {

/// The share of Solve's derivation that `proof` has the rules of, whatever is still unknown in it.
/// Nothing in a calculus that works out no values.
Credit creditByDerivation(const Proof& proof, const Verdicts& verdicts, const Searches& searches,
                          const Deadline& deadline);

} // namespace espalier::grading
