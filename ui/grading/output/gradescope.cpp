#include "ui/grading/output/gradescope.hpp"

#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/grading/output/tables.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace espalier::grading {
namespace {

/// From a time such as 2026-10-02T21:15:00.000000-07:00, in whole seconds.
std::chrono::sys_seconds momentOf(const std::string& text) {
    namespace time = std::chrono;
    int year = 0;
    unsigned month = 0;
    unsigned day = 0;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int used = 0;
    const int fields = std::sscanf(text.c_str(), "%4d-%2u-%2uT%2d:%2d:%2d%n", &year, &month, &day,
                                   &hour, &minute, &second, &used);
    const std::string zone =
        text.substr(std::min(text.find_first_not_of(".0123456789", used), text.size()));
    char sign = '+';
    int zoneHours = 0;
    int zoneMinutes = 0;
    const time::year_month_day date{time::year(year), time::month(month), time::day(day)};
    if (fields != 6 || !date.ok() ||
        (zone != "Z" &&
         std::sscanf(zone.c_str(), "%c%2d:%2d", &sign, &zoneHours, &zoneMinutes) != 3)) {
        throw InputError(fmt::format("“{}” is not a date with a time and a zone", text));
    }
    const time::minutes ahead((sign == '-' ? -1 : 1) * (60 * zoneHours + zoneMinutes));
    return time::sys_days(date) + time::hours(hour) + time::minutes(minute) +
           time::seconds(second) - ahead;
}

std::optional<std::chrono::sys_seconds> dueDateOf(const nlohmann::json& holder) {
    const nlohmann::json assignment = holder.value("assignment", nlohmann::json());
    if (!assignment.contains("due_date") || assignment["due_date"].is_null()) {
        return std::nullopt;
    }
    return momentOf(assignment["due_date"].get<std::string>());
}

/// Gradescope shows an autograder one student alone, so a copy shows only by its foreign seed.
std::vector<std::string> seedsOfUser(const nlohmann::json& user) {
    std::vector<std::string> seeds;
    for (const char* key : {"sid", "name", "email"}) {
        if (user.contains(key) && user[key].is_string()) {
            const std::string fact = user[key];
            seeds.insert(seeds.end(), {seedFrom(fact), seedFrom(fact.substr(0, fact.find('@')))});
        }
    }
    std::erase(seeds, "");
    return seeds;
}

/// Students may hand in again and again, and so would learn what their page keeps from them.
bool givesAnswerAway(const course::Problem& problem) {
    const TextQuestion* question = problem.inText();
    if (question == nullptr || question->isMarkedByHand()) {
        return false;
    }
    std::optional<std::string> answer;
    try {
        answer = question->modelAnswer(Deadline(defaultOracleTime));
    } catch (const InputError&) {
        return true;
    }
    if (!answer) {
        return true;
    }
    const std::optional<course::Mark> told = course::previewAnswer(problem, *answer);
    return told && !told->solved;
}

std::string gradescopeTest(const course::Problem& problem, const GradedStudent& graded,
                           std::size_t index, bool isDoubted) {
    const Answer& answer = graded.card.answers[index];
    const course::Mark& mark = answer.mark;
    const bool review = graded.awaitsReview(index);
    const bool byHand = problem.inText() != nullptr && problem.inText()->isMarkedByHand();
    std::vector<std::string> lines{
        problem.statement(),
        std::string(mark.statusWord()) + (mark.message.empty() ? "" : ": " + mark.message),
        answer.explanation, graded.adjusted[index].comment,
        review && !byHand ? "Ask your instructor to review this answer." : ""};
    std::erase(lines, "");
    JsonObject test;
    test.text("name", problem.id)
        .text("name_format", "text")
        .text("number", std::to_string(index + 1));
    if (graded.isDecided(index)) {
        test.raw("score", formatPoints(graded.scoreOf(index)))
            .text("status", mark.solved ? "passed" : "failed");
    }
    return test.raw("max_score", formatPoints(problem.points))
        .text("output", join(lines, "\n"))
        .text("output_format", "text")
        .texts("tags", review || isDoubted ? std::vector<std::string>{"review"}
                                           : std::vector<std::string>{})
        .str();
}

} // namespace

void learnFromGradescope(Gradebook& book, const std::string& metadata) {
    try {
        const nlohmann::json facts = nlohmann::json::parse(metadata);
        // A student with an extension has a due date of their own. A group has its latest.
        std::optional<std::chrono::sys_seconds> due;
        for (const nlohmann::json& user : facts.value("users", nlohmann::json::array())) {
            due = std::max(due, dueDateOf(user));
            std::ranges::move(seedsOfUser(user), std::back_inserter(book.students.at(0).ownSeeds));
        }
        if (!due) {
            due = dueDateOf(facts);
        }
        book.students.at(0).student.late =
            due && momentOf(facts.at("created_at").get<std::string>()) > *due;
        book.knowsLateness = true;
    } catch (const nlohmann::json::exception&) {
        throw InputError("this does not say when the work was handed in and when it was due");
    }
}

std::string visibilityOf(const course::Assignment& assignment) {
    return assignment.visibility.empty() &&
                   std::ranges::any_of(assignment.problems, givesAnswerAway)
               ? "after_due_date"
               : assignment.visibility;
}

std::string gradesForGradescope(const Gradebook& book) {
    const GradedStudent& graded = book.students.at(0);
    std::vector<std::string> tests;
    tests.reserve(book.assignment.problems.size());
    const std::optional<course::Assignment> variant = book.variantOf(graded);
    const std::vector<std::string> doubts = book.doubtsOnVariant(graded);
    for (const course::Problem& problem : (variant ? *variant : book.assignment).problems) {
        tests.push_back(gradescopeTest(problem, graded, tests.size(), !doubts.empty()));
    }
    std::vector<std::string> notes = notesOf(book, graded);
    std::ranges::transform(doubts, std::back_inserter(notes), asSentence);
    JsonObject results;
    // Gradescope insists on a total. The notes say if it is not final.
    results.raw("score", formatPoints(book.scoreOf(graded)))
        .text("output", join(notes, "\n"))
        .text("output_format", "text");
    if (const std::string visibility = visibilityOf(book.assignment); !visibility.empty()) {
        results.text("visibility", visibility);
    }
    return results.raw("tests", jsonArray(tests)).str() + "\n";
}

} // namespace espalier::grading
