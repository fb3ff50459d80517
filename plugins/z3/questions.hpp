// Answering a question about the integers.
#pragma once

#include "espalier/lk_theory.hpp"
#include "espalier/z3.hpp"
#include "worker.hpp"

namespace espalier::smt {

/// Every function is uninterpreted, and there are no arrays.
Reply answer(Context& context, const Question& question, const Notation& notation);

/// Adds the theory's lemmas of this level. No is certain. Yes is a guess if a function calls
/// itself.
Reply answerByLemmas(Context& context, Question question, const lk::Theory& theory, int level,
                     const Notation& notation);

/// Looks for a model in which each defined function has its true values. Yes is certain. So is No,
/// unless `range` is positive: that looks only where no quantifier's bounds pass it.
Reply answerByValues(Context& context, Question question, const lk::Theory& theory, int range,
                     const Notation& notation);

/// Large enough for the failures of most wrong programs, and small enough to read.
inline constexpr int smallRange = 4;

} // namespace espalier::smt
