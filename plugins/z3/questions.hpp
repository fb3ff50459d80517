// Answering a question about the integers. Each takes its facts from the draft, if it has one.
#pragma once

#include "integer_problem.hpp"

namespace espalier::smt {

struct Result {
    Reply reply;
    std::optional<Contradiction> contradiction;
    /// Words that can follow "Z3 gave no answer:", should the rest be of no use.
    std::string whyNot;
};

/// In the kept solver, where what that was asked before cannot show; otherwise Unknown. This one
/// also takes questions of pure logic.
Result answerRoutinely(Context& context, const Language& language, const Question& question);

/// Adds the theory's laws of this level. Yes is a guess if a function calls itself.
Result answerByLaws(Context& context, Draft draft, const Question& question, int level);

/// Looks for a model in which each defined function has its true values. With `onSmallRanges` it
/// looks only where each quantifier's bounds are near 0, so No is then a guess.
Result answerByValues(Context& context, Draft draft, Question question, bool onSmallRanges);

} // namespace espalier::smt
