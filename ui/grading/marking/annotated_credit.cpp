#include "ui/grading/marking/annotated_credit.hpp"

#include "espalier/text.hpp"
#include "ui/course/annotated_answers.hpp"
#include "ui/course/restatements.hpp"
#include "ui/grading/marking/credit.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

AnnotatedView::Appraisal appraisalOf(const AnnotatedView& view, const Proof& work,
                                     Searches& searches, const Deadline& deadline) {
    const Proof& start = *searches.problem().start;
    try {
        return view.addsInvariants(work, start)
                   ? view.appraise(work, start, searches.reference(deadline), deadline)
                   : AnnotatedView::Appraisal();
    } catch (const InputError&) {
        // It is past a limit, or there is no oracle, so a person must look.
        return {0, 1};
    }
}

} // namespace

void creditAttempt(Candidate& attempt, const Verdicts& verdicts, Searches& searches,
                   const Deadline& deadline) {
    const course::Problem& problem = searches.problem();
    const Proof& work = attempt.entry->proof;
    Answer& answer = attempt.answer;
    const AnnotatedView* view = course::annotatedViewOf(searches.registry(), problem);
    if (view == nullptr || !view->leavesInvariants(*problem.start)) {
        giveCredit(answer, creditFor(work, verdicts, searches, deadline), problem.points);
        return;
    }
    const AnnotatedView::Appraisal own = appraisalOf(*view, work, searches, deadline);
    // The steps of a text were made for the student.
    const Credit steps =
        attempt.isAnnotated ? Credit() : creditFor(work, verdicts, searches, deadline);
    const Undecided doubt = deadline.passed() ? Undecided::OutOfTime : Undecided::CreditUnknown;
    giveCredit(answer,
               {std::max(own.least, steps.least), std::max(own.most, steps.most),
                steps.most > own.most ? steps.doubt : doubt},
               problem.points);
    if (own.least != own.most && own.most > steps.most) {
        answer.explanation = "What its invariants achieve could not be worked out.";
    } else if (own.least == own.most && own.least >= steps.most) {
        answer.explanation = own.explanation;
        if (own.least > 0) {
            answer.explanation +=
                fmt::format(" That earns {}% of the points.", std::floor(100 * own.least + 1e-6));
        }
    }
}

void explainAnnotated(Candidate& attempt, const Searches& searches) {
    const Proof& proof = attempt.entry->proof;
    course::Mark& mark = attempt.answer.mark;
    if (attempt.isAnnotated && mark.status == Status::Invalid && attempt.culprit &&
        std::ranges::count(conditionsOf(searches.registry(), proof), *attempt.culprit) > 0) {
        // Its author has seen no steps.
        mark.message = fmt::format("the condition {} is false",
                                   proof.calculus().notation.brief(proof.goal(*attempt.culprit)));
    }
    if (!attempt.isAnnotated || mark.status != Status::Incomplete) {
        return;
    }
    const bool isCopy = proof.goal().identical(searches.problem().goal());
    // It may have the right assertions in other words.
    const bool restates =
        !isCopy && proof.isHole(Proof::root) &&
        course::onlyRestates(searches.registry(), searches.problem(), proof.goal());
    mark.review = mark.review || restates;
    const std::string why =
        isCopy ? "The text repeats the problem, and adds no invariant or assertion to it."
        : restates
            ? "The text seems only to repeat the problem's assertions. It must state what holds "
              "between the commands, or before an assignment."
        : course::leavesOnlyConditions(searches.registry(), proof)
            ? "This problem's rules ask for a proof of each condition, which a text cannot hold. "
              "Open the text in Espalier and prove them there."
            : "The text lacks an invariant, a variant or an assertion that this problem's rules "
              "ask for. Open it in Espalier to see where.";
    attempt.answer.explanation = trim(why + " " + attempt.answer.explanation);
}

} // namespace espalier::grading
