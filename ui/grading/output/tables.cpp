#include "ui/grading/output/tables.hpp"

#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "ui/grading/files/spreadsheet.hpp"
#include "ui/grading/marks/overview.hpp"

#include <algorithm>

#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::vector<std::string> notesOf(const Gradebook& book, const GradedStudent& graded) {
    std::vector<std::string> lines = book.remarksOn(graded);
    for (const Note& note : graded.card.notes) {
        lines.push_back(note.file + " " + note.message);
    }
    return lines;
}

std::string studentAsJson(const Gradebook& book, const GradedStudent& graded) {
    JsonObject problems;
    for (std::size_t i = 0; i < graded.card.answers.size(); ++i) {
        const Answer& answer = graded.card.answers[i];
        problems.raw(book.assignment.problems[i].id,
                     JsonObject()
                         .text("status", answer.mark.statusWord())
                         .raw("score", formatPoints(graded.scoreOf(i)))
                         .flag("review", graded.awaitsReview(i))
                         .text("file", answer.file)
                         .text("message", answer.mark.message)
                         .text("explanation", answer.explanation)
                         .flag("adjusted", graded.adjusted[i].value.has_value())
                         .text("comment", graded.adjusted[i].comment)
                         .str());
    }
    return JsonObject()
        .text("name", graded.student.name)
        .text("id", graded.student.id)
        .flag("late", graded.student.late)
        .raw("penalty", formatPoints(book.penaltyOf(graded)))
        .raw("score", formatPoints(book.scoreOf(graded)))
        .raw("max", formatPoints(book.assignment.points()))
        .flag("review", !book.doubtsOf(graded).empty())
        .raw("problems", problems.str())
        .texts("notes", notesOf(book, graded))
        .str();
}

std::string mistakesAsJson(const Gradebook& book) {
    JsonObject problems;
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        std::vector<std::string> items;
        for (const Mistake& mistake : commonMistakes(book, p)) {
            items.push_back(JsonObject()
                                .raw("count", std::to_string(mistake.count))
                                .text("mistake", mistake.words)
                                .str());
        }
        problems.raw(book.assignment.problems[p].id, jsonArray(items));
    }
    return problems.str();
}

std::string gradescopeTest(const course::Problem& problem, const GradedStudent& graded,
                           std::size_t index) {
    const Answer& answer = graded.card.answers[index];
    const course::Mark& mark = answer.mark;
    const bool review = graded.awaitsReview(index);
    std::vector<std::string> lines{problem.calculus().notation.print(problem.goal()),
                                   std::string(mark.statusWord()) +
                                       (mark.message.empty() ? "" : ": " + mark.message),
                                   answer.explanation, graded.adjusted[index].comment,
                                   review ? "Ask your instructor to review this answer." : ""};
    std::erase(lines, "");
    return JsonObject()
        .text("name", problem.id)
        .text("name_format", "text")
        .text("number", std::to_string(index + 1))
        .raw("score", formatPoints(graded.scoreOf(index)))
        .raw("max_score", formatPoints(problem.points))
        .text("status", mark.solved ? "passed" : "failed")
        .text("output", join(lines, "\n"))
        .text("output_format", "text")
        .texts("tags", review ? std::vector<std::string>{"review"} : std::vector<std::string>{})
        .str();
}

std::string csvSentences(std::vector<std::string> sentences) {
    for (std::string& sentence : sentences) {
        sentence.resize(sentence.size() - (sentence.ends_with('.') ? 1 : 0));
    }
    return csvText(join(sentences, ". "));
}

} // namespace

std::string gradesAsCsv(const Gradebook& book) {
    std::string csv = "student,id";
    for (const course::Problem& problem : book.assignment.problems) {
        csv += "," + csvText(problem.id);
    }
    csv += ",score,max,late,review,notes\n";
    for (const GradedStudent& graded : book.students) {
        csv += csvText(graded.student.name) + "," + csvText(graded.student.id);
        std::vector<std::string> notes = notesOf(book, graded);
        for (std::size_t p = 0; p < graded.adjusted.size(); ++p) {
            csv += "," + formatPoints(graded.scoreOf(p));
            if (graded.adjusted[p].value) {
                notes.push_back("The mark for problem " + book.assignment.problems[p].id +
                                " is adjusted");
            }
        }
        csv +=
            fmt::format(",{},{},{},{},{}\n", formatPoints(book.scoreOf(graded)),
                        formatPoints(book.assignment.points()), graded.student.late ? "late" : "",
                        csvSentences(book.doubtsOf(graded)), csvSentences(notes));
    }
    return csv;
}

std::string gradesAsJson(const Gradebook& book) {
    std::vector<std::string> students;
    students.reserve(book.students.size());
    for (const GradedStudent& student : book.students) {
        students.push_back(studentAsJson(book, student));
    }
    return JsonObject()
               .text("title", book.assignment.rules.title)
               .text("platform", lowered(platformName(book.platform)))
               .texts("warnings", classWarnings(book))
               .raw("students", jsonArray(students))
               .raw("mistakes", mistakesAsJson(book))
               .str() +
           "\n";
}

std::string gradesForGradescope(const Gradebook& book) {
    const GradedStudent& graded = book.students.at(0);
    std::vector<std::string> tests;
    tests.reserve(book.assignment.problems.size());
    for (const course::Problem& problem : book.assignment.problems) {
        tests.push_back(gradescopeTest(problem, graded, tests.size()));
    }
    JsonObject results;
    results.raw("score", formatPoints(book.scoreOf(graded)))
        .text("output", join(notesOf(book, graded), "\n"))
        .text("output_format", "text");
    if (!book.assignment.visibility.empty()) {
        results.text("visibility", book.assignment.visibility);
    }
    return results.raw("tests", jsonArray(tests)).str() + "\n";
}

} // namespace espalier::grading
