#include "ui/workspace/state/answer_statuses.hpp"

#include "espalier/text.hpp"

namespace espalier::workspace {
namespace {

AnswerStatus statusOfMark(const course::Mark& mark) {
    if (mark.solved) {
        return {mark, "✓", "Right", Tone::Good};
    }
    if (mark.status == Status::Unverified) {
        return {mark, "●", "Answered, and still to be marked", Tone::Plain};
    }
    if (mark.status == Status::Incomplete) {
        return {mark, "○", "Not finished", Tone::Open};
    }
    return {mark, "✗", mark.status == Status::Unreadable ? "Cannot be read yet" : "Not right yet",
            Tone::Bad};
}

} // namespace

AnswerStatus AnswerStatuses::of(const RulesInForce& rules, const course::Problem& problem,
                                const std::string& answer) {
    if (trim(answer).empty()) {
        return {{}, "·", "Not answered yet", Tone::Muted};
    }
    if (Judged& known = judged_[problem.id]; known.answer != answer) {
        jobs_.cancel(known.job);
        known = {answer, 0, course::previewAnswer(problem, answer)};
        if (!known.mark) {
            known.job = jobs_.judge(rules.posedText(), rules.path(), {problem.id, answer},
                                    [this, id = problem.id](course::Mark mark) {
                                        judged_[id].mark = std::move(mark);
                                        ++epoch_;
                                    });
        }
    }
    if (const std::optional<course::Mark>& mark = judged_[problem.id].mark) {
        return statusOfMark(*mark);
    }
    return {{.status = Status::Unverified}, "○", "Checking…", Tone::Muted};
}

void AnswerStatuses::forget() {
    for (const auto& [id, known] : std::exchange(judged_, {})) {
        jobs_.cancel(known.job);
    }
    ++epoch_;
}

} // namespace espalier::workspace
