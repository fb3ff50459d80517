#pragma once

#include "espalier/proof.hpp"

namespace espalier {

/// `Lemma::stepsFor`.
Plan stepsOfLemma(const Lemma& lemma, const Calculus& calculus, Expr goal, Expr root);

} // namespace espalier
