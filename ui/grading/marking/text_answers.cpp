#include "ui/grading/marking/text_answers.hpp"

#include "espalier/text.hpp"
#include "ui/grading/html/picture.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {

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

Answer TextAnswers::mark(const course::Problem& problem, const Deadline& deadline) const {
    const std::vector<Given>& all = given_.at(problem.id);
    std::optional<Answer> worst;
    for (const Given& given : all) {
        Answer answer{course::markAnswer(problem, given.text, deadline), given.file};
        answer.picture = drawText(given.text);
        answer.proof = writeWork({{}, {{problem.id, given.text}}});
        if (answer.mark.status == Status::Unverified) {
            answer.leaveOpen(deadline.passed() ? Undecided::OutOfTime : Undecided::NoVerdict);
        }
        if (!worst || answer.mark.score < worst->mark.score) {
            worst = std::move(answer);
        }
    }
    if (all.size() > 1) {
        worst->mark.review = true;
        worst->explanation = fmt::format(
            "There are {} different answers to this problem, and the one that earns least counts.",
            all.size());
    }
    return std::move(*worst);
}

} // namespace espalier::grading
