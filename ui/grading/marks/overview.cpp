#include "ui/grading/marks/overview.hpp"

#include "espalier/text.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>

namespace espalier::grading {
namespace {

/// The best of a section's answers would be full marks. The other platforms' names leave no doubt.
void warnOfMergedStudents(const Gradebook& book, std::vector<std::string>& warnings) {
    constexpr std::size_t mostDrafts = 2;
    std::vector<std::string> names;
    for (const GradedStudent& graded : book.students) {
        const Platform platform = graded.student.platform;
        if (graded.card.rivalFiles > mostDrafts &&
            (platform == Platform::Plain || platform == Platform::Canvas)) {
            names.push_back(
                fmt::format("{} ({} files)", graded.student.name, graded.card.rivalFiles));
        }
    }
    if (!names.empty()) {
        warnings.push_back(
            fmt::format("These have several files that answer the same problem, and the best one "
                        "counts. Check that each is one student and not several: {}.",
                        someOf(names)));
    }
}

void warnOfOtherGoals(const Gradebook& book, std::vector<std::string>& warnings) {
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        std::map<std::string_view, std::size_t> others;
        std::size_t attempts = 0;
        for (const GradedStudent& graded : book.students) {
            const Answer& answer = graded.card.answers[p];
            if (!answer.file.empty()) {
                ++attempts;
            }
            if (!answer.otherGoal.empty()) {
                ++others[answer.otherGoal];
            }
        }
        for (const auto& [goal, count] : others) {
            if (count > 1 && 2 * count > attempts) {
                warnings.push_back(fmt::format("{} of the {} students who tried problem {} worked "
                                               "on {} instead. The assignment "
                                               "may have changed since it was handed out.",
                                               count, attempts, book.assignment.problems[p].id,
                                               goal));
            }
        }
    }
}

} // namespace

std::vector<Mistake> commonMistakes(const Gradebook& book, std::size_t problem) {
    constexpr std::size_t mostShown = 3;
    std::map<std::string_view, std::size_t> places;
    std::vector<Mistake> mistakes;
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        if (const Answer& answer = book.students[s].card.answers[problem];
            !answer.mistake.empty()) {
            const auto [place, isNew] = places.try_emplace(answer.mistakeKey, mistakes.size());
            if (isNew) {
                mistakes.push_back({answer.mistake, 0, s});
            }
            ++mistakes[place->second].count;
        }
    }
    std::stable_sort(mistakes.begin(), mistakes.end(),
                     [](const Mistake& a, const Mistake& b) { return a.count > b.count; });
    mistakes.resize(std::min(mistakes.size(), mostShown));
    return mistakes;
}

std::vector<std::string> classWarnings(const Gradebook& book) {
    std::vector<std::string> warnings = book.warnings;
    warnOfMergedStudents(book, warnings);
    if (!book.outdated.empty()) {
        warnings.push_back(
            fmt::format("These adjustments were made for an earlier attempt, and are "
                        "not used: {}.",
                        join(book.outdated, "; ")));
    }
    warnOfOtherGoals(book, warnings);
    std::vector<std::string> lower;
    for (const GradedStudent& graded : book.students) {
        for (std::size_t p = 0; p < graded.adjusted.size(); ++p) {
            if (graded.scoreOf(p) < graded.card.answers[p].mark.score) {
                lower.push_back(graded.student.name + ", problem " +
                                book.assignment.problems[p].id);
            }
        }
    }
    if (!lower.empty()) {
        warnings.push_back(
            fmt::format("These adjusted marks are below the computed ones: {}.", someOf(lower)));
    }
    const bool anyLate =
        std::any_of(book.students.begin(), book.students.end(), [](const GradedStudent& graded) {
            return graded.student.late || graded.penalty.value;
        });
    if (book.assignment.latePenalty > 0 && !book.knowsLateness && !anyLate) {
        warnings.emplace_back(
            "The assignment has a late penalty, but the download does not say who "
            "was late. Give those students their penalty as an adjustment.");
    }
    return warnings;
}

std::size_t countToReview(const Gradebook& book) {
    return std::count_if(
        book.students.begin(), book.students.end(),
        [&book](const GradedStudent& graded) { return !book.doubtsOf(graded).empty(); });
}

} // namespace espalier::grading
