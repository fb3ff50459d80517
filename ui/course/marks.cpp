#include "ui/course/marks.hpp"

namespace espalier::course {
namespace {

int meritOf(const Mark& mark) {
    if (!mark.status) {
        return 0;
    }
    if (mark.solved) {
        return 5;
    }
    if (mark.review) {
        return 4;
    }
    // A finished proof by the wrong rules, then a wrong one, say more than a goal left untouched.
    return mark.status == Status::Disallowed ? 3 : mark.status == Status::Invalid ? 2 : 1;
}

} // namespace

std::string_view Mark::statusWord() const {
    return status ? statusName(*status) : "missing";
}

bool Mark::betterThan(const Mark& other) const {
    return meritOf(*this) > meritOf(other);
}

Mark markAnswer(const Problem& problem, const Entry& entry, const Assessment& assessment) {
    if (!problem.answeredBy(entry.proof)) {
        return {};
    }
    const bool refuted = assessment.status == Status::Refuted;
    Mark mark{.status = assessment.status, .message = assessment.message};
    if (refuted && entry.proof.goal() != problem.goal()) {
        mark.review = true;
        mark.message = "the countermodel gives a standard function a meaning of its own, as "
                       "release 1.0 allowed";
        return mark;
    }
    mark.solved =
        assessment.status == Status::Complete || (refuted && problem.task == ProblemTask::Decide);
    mark.score = mark.solved ? problem.points : 0;
    mark.review = assessment.status == Status::Unverified;
    if (refuted && !mark.solved) {
        mark.review = true;
        mark.message = "the problem asks for a proof, but this countermodel shows there is none";
    }
    return mark;
}

} // namespace espalier::course
