#include "ui/grading/marking/guesses.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {

void Guesses::add(std::size_t problem, const Candidate& candidate) {
    const std::optional<Countermodel>& model = candidate.entry->countermodel;
    if (model && std::ranges::count(given_[problem], model, &Entry::countermodel) == 0) {
        given_[problem].push_back(candidate.entry);
    }
}

void Guesses::weigh(const Host& host, std::size_t problem, Answer& answer,
                    const Deadline& deadline) const {
    // One wrong one may be a draft that the student has put right.
    constexpr int mostWrong = 1;
    const auto given = given_.find(problem);
    if (given == given_.end() || given->second.size() == 1 || !answer.mark.solved ||
        answer.mark.status != Status::Refuted) {
        return;
    }
    int wrong = 0;
    int undecided = 0;
    for (std::size_t i = 0; i < given->second.size() && wrong <= mostWrong; ++i) {
        const Entry& entry = *given->second[i];
        const Evaluation::Result result =
            evaluate(host, entry.proof, Proof::root, entry.countermodel.value(), deadline).result;
        wrong += result == Evaluation::Result::Fails ? 1 : 0;
        undecided += result == Evaluation::Result::Undecided ? 1 : 0;
    }
    const std::string several =
        fmt::format("{} different countermodels were handed in", given->second.size());
    if (wrong > mostWrong) {
        answer.mark = {.status = Status::Invalid,
                       .review = true,
                       .message =
                           several + " and several are wrong, so the right one counts as a guess"};
    } else if (wrong + undecided > mostWrong) {
        answer.mark = {.status = Status::Unverified,
                       .message = several + ", and not all could be evaluated"};
        answer.leaveOpen(deadline.passed() ? Undecided::OutOfTime : Undecided::NoVerdict);
    } else if (wrong > 0) {
        answer.mark.review = true;
        answer.mark.message = several + ", and one of them is wrong";
    }
}

} // namespace espalier::grading
