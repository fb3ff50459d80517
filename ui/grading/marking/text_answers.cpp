#include "ui/grading/marking/text_answers.hpp"

#include "espalier/text.hpp"
#include "ui/course/variants/questions.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {

Answer TextMarks::of(const std::string& text, const Deadline& deadline,
                     const std::function<void()>& beforeWork) {
    constexpr std::size_t longestQuoted = 80;
    if (same_ != nullptr) {
        return same_->of(text, deadline, beforeWork);
    }
    if (const auto known = known_.find(text); known != known_.end()) {
        return known->second;
    }
    const bool byHand = problem_.inText()->isMarkedByHand();
    if (!byHand && !isQuick_ && !course::isJudgedAlready(*problem_.inText(), text)) {
        beforeWork();
    }
    const Deadline turn = deadline.within(time_);
    Answer answer{course::markAnswer(problem_, text, turn)};
    if (answer.mark.status == Status::Unverified) {
        answer.leaveOpen(turn.passed() && !byHand ? Undecided::OutOfTime : Undecided::NoVerdict);
    } else if (answer.mark.status == Status::Unreadable) {
        answer.leaveOpen(Undecided::Unreadable);
    } else if (answer.mark.status == Status::Invalid && text.find('\n') == std::string::npos) {
        answer.mistake = fmt::format("answered “{}”", shorten(trim(text), longestQuoted));
        answer.mistakeKey = text;
        std::erase(answer.mistakeKey, ' ');
    }
    // What one student's limit cut short says nothing of what the next one's would find.
    if (!byHand && !deadline.passed()) {
        known_.emplace(text, answer);
    }
    return answer;
}

void TextAnswers::add(TextAnswer answer, const std::string& file, Scorecard& card) {
    if (trim(answer.text).empty()) {
        return;
    }
    if (assignment_.problemFor(answer.problem) == nullptr) {
        card.notes.push_back({file,
                              fmt::format("answers “{}”, but no problem of that name is answered "
                                          "in text",
                                          shorten(answer.problem, 60)),
                              true});
        return;
    }
    std::vector<Given>& all = given_[answer.problem];
    if (std::ranges::find(all, answer.text, &Given::text) == all.end()) {
        all.push_back({std::move(answer.text), file});
    }
}

bool TextAnswers::has(const course::Problem& problem) const {
    return given_.contains(problem.id);
}

TextAnswers::Marked TextAnswers::mark(TextMarks& marks, const Deadline& deadline,
                                      const std::function<void()>& beforeWork) const {
    const std::vector<Given>& all = given_.at(marks.problem().id);
    std::optional<Marked> worst;
    for (const Given& given : all) {
        Answer answer = marks.of(given.text, deadline, beforeWork);
        answer.file = given.file;
        if (!worst || answer.mark.score < worst->answer.mark.score) {
            worst = {std::move(answer), given.text};
        }
    }
    if (all.size() > 1 && marks.problem().inText()->isMarkedByHand()) {
        // Whoever marks it must see all that was written.
        for (std::size_t i = 1; i < all.size(); ++i) {
            worst->text += fmt::format("\n\n[Another answer, in {}]\n{}", all[i].file, all[i].text);
        }
    } else if (all.size() > 1) {
        worst->answer.mark.review = true;
        worst->answer.explanation = fmt::format(
            "There are {} different answers to this problem, and the one that earns least counts.",
            all.size());
    }
    return std::move(*worst);
}

} // namespace espalier::grading
