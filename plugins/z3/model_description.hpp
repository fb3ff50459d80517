#pragma once

#include "trusted/translator.hpp"

namespace espalier::smt {

/// For a[i ↦ t][j], the array a.
Expr arrayUnder(Expr cell);

/// The values that `model` gives the letters of `signature` wherever `parts` use them. Absent if Z3
/// gives one in terms that LK lacks.
std::optional<Countermodel> describe(const z3::model& model, Translator& translate,
                                     const std::vector<Expr>& parts, const lk::Signature& signature,
                                     const Notation& notation);

} // namespace espalier::smt
