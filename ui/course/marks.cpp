#include "ui/course/marks.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <cassert>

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

Mark markOf(const Problem& problem, const Judgement& judgement) {
    const bool decided = judgement.status != Status::Unverified;
    const double share = decided && judgement.share > 0 ? std::min(judgement.share, 1.0) : 0;
    const bool solved = share == 1;
    return {.status = judgement.status,
            .solved = solved,
            .score = solved || problem.partial ? share * problem.points : 0,
            .review = judgement.review || !decided,
            .message = judgement.reason};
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
    if (entry.proof.goal() != problem.goal()) {
        return markOf(problem, {.reason = "this work gives the goal another meaning than it has in "
                                          "the problem"});
    }
    return markOf(problem, problem.byProof()->judge(assessment));
}

Mark markAnswer(const Problem& problem, const std::string& answer, const Deadline& deadline) {
    assert(problem.inText() != nullptr);
    if (trim(answer).empty()) {
        return {};
    }
    try {
        return markOf(problem, problem.inText()->judge(answer, deadline));
    } catch (const InputError& error) {
        return markOf(problem, {Status::Invalid, 0, "the answer cannot be read: " + error.cause()});
    } catch (const std::exception& error) {
        return markOf(problem, {.reason = std::string("its plugin failed: ") + error.what()});
    }
}

} // namespace espalier::course
