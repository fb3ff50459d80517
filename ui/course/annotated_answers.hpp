// An annotated program in a text names no problem, so the assignment must say what it answers.
#pragma once

#include "espalier/annotated_view.hpp"
#include "ui/course/assignment.hpp"

namespace espalier::course {

/// Null unless the problem is answered by a proof, in a calculus that has one.
const AnnotatedView* annotatedViewOf(const Registry& registry, const Problem& problem);

/// Whether a student's assertions are worked out for them, which goes with Solve.
bool worksOutAssertions(const Registry& registry, const RuleSet& rules, const Policy& policy);

/// Reads in `notation`, and where that fails in any other. Throws LimitError.
std::vector<AnnotatedView::Passage> passagesFor(const Registry& registry,
                                                const std::vector<const Problem*>& problems,
                                                Symbol notation, std::string_view text);

/// The steps that the hints of `goal` call for. Throws InputError.
Proof proofOfHints(const AnnotatedView& view, const Calculus& calculus, Expr goal,
                   const EditableView::Rules& rules);

/// Whether each hole, if any, is a condition between two assertions.
bool leavesOnlyConditions(const Registry& registry, const Proof& proof);

struct AnnotatedAnswers {
    /// Each under the rules of the problem that it answers. One that answers none has its own goal.
    Document proofs;
    /// One for each that cannot be read.
    std::vector<InputError> errors;
    /// The text without them.
    std::string rest;

    [[nodiscard]] bool empty() const { return proofs.empty() && errors.empty(); }
};

/// Empty for a file in a format of its own. Throws LimitError.
AnnotatedAnswers annotatedAnswersIn(const Registry& registry, const Assignment& assignment,
                                    std::string_view text);

} // namespace espalier::course
