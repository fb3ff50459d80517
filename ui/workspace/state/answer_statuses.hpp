// The status of each answer in text, without ever waiting for its exercise.
#pragma once

#include "ui/course/marks.hpp"
#include "ui/workspace/state/messages.hpp"
#include "ui/workspace/state/rules_in_force.hpp"

namespace espalier::workspace {

struct AnswerStatus {
    course::Mark mark;
    /// Such as "Right", and a sign that says the same as its colour.
    std::string sign;
    std::string words;
    Tone tone = Tone::Plain;

    [[nodiscard]] std::string summary() const { return sign + " " + words; }
};

class AnswerStatuses {
public:
    explicit AnswerStatuses(Jobs& jobs) : jobs_(jobs) {}

    /// `problem` is one of the assignment in force. A new answer is judged in the background.
    AnswerStatus of(const RulesInForce& rules, const course::Problem& problem,
                    const std::string& answer);
    /// Grows whenever a judgement arrives.
    [[nodiscard]] int epoch() const { return epoch_; }
    /// For a new assignment.
    void forget();

private:
    struct Judged {
        std::string answer;
        int job = 0;
        std::optional<course::Mark> mark;
    };

    Jobs& jobs_;
    int epoch_ = 0;
    /// By the id of the problem.
    std::map<std::string, Judged> judged_;
};

} // namespace espalier::workspace
