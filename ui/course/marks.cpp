#include "ui/course/marks.hpp"

#include "espalier/text.hpp"
#include "ui/course/course_lemmas.hpp"

#include <algorithm>
#include <cassert>
#include <fmt/core.h>

namespace espalier::course {
namespace {

std::string describePlace(const Location& place) {
    if (place.column == 0) {
        return place.line > 0 ? fmt::format(" at its line {}", place.line) : "";
    }
    return fmt::format(" at its {}character {}",
                       place.line > 1 ? fmt::format("line {}, ", place.line) : "", place.column);
}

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

std::optional<Mark> guardedMark(const Problem& problem,
                                const std::function<std::optional<Judgement>()>& judge) {
    try {
        const std::optional<Judgement> judgement = judge();
        return judgement ? std::optional(markOf(problem, *judgement)) : std::nullopt;
    } catch (const InputError& error) {
        const std::string cause = "the answer cannot be read" + describePlace(error.location());
        return markOf(problem, {Status::Unreadable, 0, cause + ": " + error.cause(), true});
    } catch (const std::exception& error) {
        return markOf(problem, {.reason = std::string("its plugin failed: ") + error.what()});
    }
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
    if (!problem.asks(entry.proof.goal())) {
        return markOf(problem, {.reason = "this work gives the goal another meaning than it has in "
                                          "the problem"});
    }
    return markOf(problem, problem.byProof()->judge(withLemmasChecked(problem, entry, assessment)));
}

Mark markAnswer(const Problem& problem, const std::string& answer, const Deadline& deadline) {
    assert(problem.inText() != nullptr);
    if (trim(answer).empty()) {
        return {};
    }
    return guardedMark(problem, [&] { return problem.inText()->judge(answer, deadline); }).value();
}

std::optional<Mark> previewAnswer(const Problem& problem, const std::string& answer) {
    assert(problem.inText() != nullptr);
    return guardedMark(problem, [&] { return problem.inText()->preview(answer); });
}

} // namespace espalier::course
