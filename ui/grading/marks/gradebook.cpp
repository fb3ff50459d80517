#include "ui/grading/marks/gradebook.hpp"

#include "espalier/text.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::vector<std::size_t> problemsWithModels(const course::Assignment& assignment) {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
        if (assignment.problems[i].modelAnswer) {
            found.push_back(i);
        }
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

template <class Test> bool anyProblem(const GradedStudent& graded, const Test& holds) {
    for (std::size_t p = 0; p < graded.card.answers.size(); ++p) {
        if (holds(p)) {
            return true;
        }
    }
    return false;
}

std::vector<const Note*> doubtfulNotes(const GradedStudent& graded) {
    std::vector<const Note*> notes;
    if (anyProblem(graded, [&graded](std::size_t p) { return graded.mayEarnMore(p); })) {
        for (const Note& note : graded.card.notes) {
            if (note.doubtful) {
                notes.push_back(&note);
            }
        }
    }
    return notes;
}

std::string scoreInWords(double score, bool decided) {
    if (decided) {
        return formatPoints(score);
    }
    return score > 0 ? "at least " + formatPoints(score) : "?";
}

} // namespace

double GradedStudent::scoreOf(std::size_t problem) const {
    return adjusted[problem].value.value_or(card.answers[problem].mark.score);
}

bool GradedStudent::awaitsReview(std::size_t problem) const {
    const bool given = adjusted[problem].value || total.value;
    return (card.answers[problem].mark.review && !given) || !isDecided(problem);
}

bool GradedStudent::mayEarnMore(std::size_t problem) const {
    return !card.answers[problem].mark.solved && !adjusted[problem].value && !total.value;
}

bool GradedStudent::isDecided(std::size_t problem) const {
    return !card.answers[problem].undecided || !mayEarnMore(problem);
}

bool GradedStudent::isDecided() const {
    return !anyProblem(*this, [this](std::size_t p) { return !isDecided(p); });
}

bool GradedStudent::hasDoubtfulAnswer() const {
    return anyProblem(*this, [this](std::size_t p) { return awaitsReview(p); }) ||
           !doubtfulNotes(*this).empty();
}

std::vector<std::string> GradedStudent::doubtsOnHandingIn() const {
    std::vector<std::string> reasons;
    if (total.value || anyProblem(*this, [this](std::size_t p) { return adjusted[p].value; })) {
        return reasons;
    }
    if (student.draft) {
        reasons.emplace_back("the work is a draft that was never submitted");
    }
    if (student.attempts > 1) {
        reasons.push_back(fmt::format(
            "the download holds {} attempts, and the best answer from any of them counts",
            student.attempts));
    }
    return reasons;
}

std::optional<course::Assignment> Gradebook::variantOf(const GradedStudent& graded) const {
    if (!assignment.variants || graded.card.seeds.empty()) {
        return std::nullopt;
    }
    return assignment.variants->variantFor(graded.card.seeds.front()).assignment;
}

std::vector<std::string> Gradebook::doubtsOnVariant(const GradedStudent& graded) const {
    constexpr std::size_t mostNamed = 20;
    const std::vector<std::string>& seeds = graded.card.seeds;
    std::vector<std::string> reasons;
    if (!assignment.variants || graded.total.value) {
        return reasons;
    }
    if (seeds.empty()) {
        if (anyProblem(graded, [&](std::size_t p) {
                return (*assignment.variants)[p].varies() && graded.mayEarnMore(p) &&
                       (!graded.card.answers[p].file.empty() || !graded.card.notes.empty());
            })) {
            reasons.emplace_back("the work names no variant, so it earns nothing for the problems "
                                 "that vary; it needs a line such as “variant 1234567”");
        }
        return reasons;
    }
    for (const std::string& seed : seeds) {
        std::vector<std::string> others;
        for (const std::size_t place : seedUsers.at(seed)) {
            if (const Student& other = students[place].student;
                other.name != graded.student.name || other.id != graded.student.id) {
                others.push_back(other.name);
            }
            if (others.size() == mostNamed) {
                break;
            }
        }
        if (!others.empty()) {
            reasons.push_back(
                fmt::format("variant {} is also named in the work of {}", seed, someOf(others)));
        }
    }
    if (seeds.size() > 1) {
        reasons.push_back(fmt::format("the work names the variants {}, and is marked by the first",
                                      someOf(seeds)));
    }
    if (!graded.ownSeeds.empty() && std::ranges::count(graded.ownSeeds, seeds.front()) == 0) {
        reasons.push_back(
            fmt::format("the work answers variant {}, which is not this student's number or name",
                        seeds.front()));
    }
    return reasons;
}

bool Gradebook::hasModel(std::size_t problem) const {
    const TextQuestion* question = assignment.problems[problem].inText();
    return question != nullptr && question->isMarkedByHand()
               ? models[problem].mark.status.has_value()
               : models[problem].mark.solved;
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
    std::vector<std::string> reasons = graded.doubtsOnHandingIn();
    std::ranges::move(doubtsOnVariant(graded), std::back_inserter(reasons));
    for (std::size_t i = 0; i < graded.card.answers.size(); ++i) {
        const Answer& answer = graded.card.answers[i];
        const course::Mark& mark = answer.mark;
        // Where a whole file cannot be read, the note on it speaks.
        const bool isTyped = assignment.problems[i].inText() != nullptr && !answer.file.empty();
        if (graded.awaitsReview(i) && (mark.status != Status::Unreadable || isTyped)) {
            const std::string reason = fmt::format(
                "problem {} is {}: {}", assignment.problems[i].id, answer.verdict(), mark.message);
            reasons.push_back(answer.explanation.empty()
                                  ? reason
                                  : reason + (reason.ends_with('.') ? " " : ". ") +
                                        answer.explanation);
        }
    }
    for (const Note* note : doubtfulNotes(graded)) {
        reasons.push_back(note->file + " " + note->message);
    }
    return reasons;
}

std::vector<std::string> Gradebook::remarksOn(const GradedStudent& graded) const {
    std::vector<std::string> remarks;
    if (!graded.isDecided()) {
        remarks.emplace_back("The total is not final, since some of this work has no mark yet.");
    }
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

std::string verdictInWords(const Gradebook& book, const GradedStudent& graded,
                           std::size_t problem) {
    const course::Problem& set = book.assignment.problems[problem];
    const std::string mark = markInWords(graded, problem);
    return fmt::format("Problem {} is {}, and {}", set.id, graded.card.answers[problem].verdict(),
                       graded.isDecided(problem) || graded.scoreOf(problem) > 0
                           ? fmt::format("earns {} of {}", mark, formatPoints(set.points))
                           : "has no mark yet");
}

std::string markInWords(const GradedStudent& graded, std::size_t problem) {
    // A total that was set makes no answer's own mark any better known.
    return scoreInWords(graded.scoreOf(problem),
                        !graded.card.answers[problem].undecided || graded.adjusted[problem].value);
}

std::string totalInWords(const Gradebook& book, const GradedStudent& graded) {
    return scoreInWords(book.scoreOf(graded), graded.isDecided());
}

Gradebook emptyGradebook(const course::Assignment& assignment, const Roster& roster) {
    const std::size_t problems = assignment.problems.size();
    Gradebook book{assignment, roster.platform, {}, std::vector<Answer>(problems), roster.warnings};
    for (const course::Problem& problem : assignment.problems) {
        if (!problem.ambiguity.empty()) {
            book.warnings.push_back(fmt::format(
                "The goal of problem {} has two readings, so its answers are marked by the one "
                "that release 2.0 gave it, and flagged. {}",
                problem.id, asSentence(problem.ambiguity)));
        }
    }
    book.knowsLateness = roster.platform == Platform::Canvas;
    for (const Student& student : roster.students) {
        book.students.push_back(
            {student, {std::vector<Answer>(problems)}, std::vector<Override>(problems)});
    }
    return book;
}

std::size_t countJobs(const Gradebook& book, bool withModels) {
    return book.students.size() + (withModels ? problemsWithModels(book.assignment).size() : 0);
}

jobs::Message jobOf(const Gradebook& book, const Download& download, std::size_t job) {
    return job < book.students.size()
               ? submissionJob(uploadsOf(download, book.students[job].student))
               : modelAnswerJob(problemsWithModels(book.assignment).at(job - book.students.size()));
}

void takeResult(Gradebook& book, std::size_t job, Scorecard card) {
    if (job < book.students.size()) {
        for (const std::string& seed : card.seeds) {
            book.seedUsers[seed].insert(job);
        }
        book.students[job].card = std::move(card);
        return;
    }
    const std::size_t problem = problemsWithModels(book.assignment).at(job - book.students.size());
    book.models[problem] = std::move(card.answers.at(problem));
    if (!book.hasModel(problem)) {
        book.warnings.push_back(fmt::format(
            "The search found no answer to problem {}, so the feedback has no model answer for it.",
            book.assignment.problems[problem].id));
    }
}

} // namespace espalier::grading
