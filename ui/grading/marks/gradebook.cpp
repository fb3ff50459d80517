#include "ui/grading/marks/gradebook.hpp"

#include "espalier/text.hpp"
#include "ui/grading/marking/jobs.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::vector<std::size_t> problemsWithModels(const course::Assignment& assignment) {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
        found.insert(found.end(), assignment.problems[i].modelAnswer ? 1 : 0, i);
    }
    return found;
}

double sumOfMarks(const GradedStudent& graded) {
    double sum = 0;
    for (std::size_t i = 0; i < graded.card.answers.size(); ++i) {
        sum += graded.scoreOf(i);
    }
    return sum;
}

} // namespace

double GradedStudent::scoreOf(std::size_t problem) const {
    return adjusted[problem].value.value_or(card.answers[problem].mark.score);
}

bool GradedStudent::awaitsReview(std::size_t problem) const {
    return card.answers[problem].mark.review && isOpen(problem);
}

bool GradedStudent::isOpen(std::size_t problem) const {
    return !card.answers[problem].mark.solved && !adjusted[problem].value && !total.value;
}

double Gradebook::penaltyOf(const GradedStudent& graded) const {
    return graded.penalty.value.value_or(graded.student.late ? assignment.latePenalty : 0);
}

double Gradebook::scoreOf(const GradedStudent& graded) const {
    const double sum = sumOfMarks(graded);
    const double penalty = penaltyOf(graded);
    return graded.total.value.value_or(penalty > 0 ? std::round(sum * (100 - penalty)) / 100 : sum);
}

std::vector<std::string> Gradebook::doubtsOf(const GradedStudent& graded) const {
    std::vector<std::string> reasons;
    bool anyOpen = false;
    for (std::size_t i = 0; i < graded.card.answers.size(); ++i) {
        const Answer& answer = graded.card.answers[i];
        const course::Mark& mark = answer.mark;
        anyOpen = anyOpen || graded.isOpen(i);
        // For an unreadable answer, the note on its file speaks.
        if (graded.awaitsReview(i) && mark.status != Status::Unreadable) {
            const std::string reason = fmt::format(
                "problem {} is {}: {}", assignment.problems[i].id, answer.verdict(), mark.message);
            reasons.push_back(answer.explanation.empty()
                                  ? reason
                                  : reason + (reason.ends_with('.') ? " " : ". ") +
                                        answer.explanation);
        }
    }
    for (const Note& note : graded.card.notes) {
        if (note.doubtful && anyOpen) {
            reasons.push_back(note.file + " " + note.message);
        }
    }
    return reasons;
}

std::vector<std::string> Gradebook::remarksOn(const GradedStudent& graded) const {
    std::vector<std::string> remarks;
    if (graded.total.value) {
        remarks.emplace_back("The instructor has set the total.");
    } else if (penaltyOf(graded) > 0) {
        remarks.push_back(fmt::format("The work was late, so {}% is taken off {}.",
                                      formatPoints(penaltyOf(graded)),
                                      formatPoints(sumOfMarks(graded))));
    } else if (graded.student.late && assignment.latePenalty > 0) {
        remarks.emplace_back("The late penalty is waived.");
    }
    remarks.insert(remarks.end(), {graded.penalty.comment, graded.total.comment});
    std::erase(remarks, "");
    return remarks;
}

Gradebook emptyGradebook(const course::Assignment& assignment, const Roster& roster) {
    const std::size_t problems = assignment.problems.size();
    Gradebook book{assignment, roster.platform, {}, std::vector<Answer>(problems), roster.warnings};
    for (const Student& student : roster.students) {
        book.students.push_back(
            {student, {std::vector<Answer>(problems)}, std::vector<Override>(problems)});
    }
    return book;
}

std::size_t countJobs(const Gradebook& book, bool withModels) {
    return book.students.size() + (withModels ? problemsWithModels(book.assignment).size() : 0);
}

std::string jobOf(const Gradebook& book, const Download& download, std::size_t job) {
    return job < book.students.size()
               ? submissionJob(uploadsOf(download, book.students[job].student))
               : modelAnswerJob(problemsWithModels(book.assignment).at(job - book.students.size()));
}

void takeResult(Gradebook& book, std::size_t job, Scorecard card) {
    if (job < book.students.size()) {
        book.students[job].card = std::move(card);
        return;
    }
    const std::size_t problem = problemsWithModels(book.assignment).at(job - book.students.size());
    book.models[problem] = std::move(card.answers.at(problem));
    if (!book.models[problem].mark.solved) {
        book.warnings.push_back(fmt::format(
            "The search found no answer to problem {}, so the feedback has no model answer for it.",
            book.assignment.problems[problem].id));
    }
}

} // namespace espalier::grading
