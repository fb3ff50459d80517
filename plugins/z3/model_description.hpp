#pragma once

#include "trusted/translator.hpp"

namespace espalier::smt {

/// What stands for a letter that has no arguments.
z3::expr constantFor(const lk::Letter& letter, Translator& translate);

/// The values that `model` gives the letters of `signature` wherever `parts` use them. Absent if Z3
/// gives one in terms that LK lacks.
std::optional<Countermodel> describe(const z3::model& model, Translator& translate,
                                     const std::vector<Expr>& parts, const lk::Signature& signature,
                                     const Notation& notation);

} // namespace espalier::smt
