#include "ui/grading/output/tables.hpp"

#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "ui/grading/files/spreadsheet.hpp"
#include "ui/grading/marks/overview.hpp"

#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::string studentAsJson(const Gradebook& book, const GradedStudent& graded) {
    JsonObject problems;
    for (std::size_t i = 0; i < graded.card.answers.size(); ++i) {
        const Answer& answer = graded.card.answers[i];
        problems.raw(book.assignment.problems[i].id,
                     JsonObject()
                         .text("status", answer.mark.statusWord())
                         .raw("score", formatPoints(graded.scoreOf(i)))
                         .flag("final", graded.isDecided(i))
                         .flag("review", graded.awaitsReview(i))
                         .text("file", answer.file)
                         .text("message", answer.mark.message)
                         .text("explanation", answer.explanation)
                         .flag("adjusted", graded.adjusted[i].value.has_value())
                         .text("comment", graded.adjusted[i].comment)
                         .str());
    }
    JsonObject record;
    if (book.assignment.variants) {
        record.text("variant", graded.card.seeds.empty() ? "" : graded.card.seeds.front());
    }
    return record.text("name", graded.student.name)
        .text("id", graded.student.id)
        .text("attempt", graded.student.attempt)
        .flag("late", graded.student.late)
        .raw("penalty", formatPoints(book.penaltyOf(graded)))
        .raw("score", formatPoints(book.scoreOf(graded)))
        .raw("max", formatPoints(book.assignment.points()))
        .flag("final", graded.isDecided())
        .flag("review", !book.doubtsOf(graded).empty())
        .texts("reasons", book.doubtsOf(graded))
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

std::string csvSentences(std::vector<std::string> sentences) {
    for (std::string& sentence : sentences) {
        if (sentence.ends_with('.')) {
            sentence.pop_back();
        }
    }
    return csvText(join(sentences, ". "));
}

} // namespace

std::vector<std::string> notesOf(const Gradebook& book, const GradedStudent& graded) {
    std::vector<std::string> lines = book.remarksOn(graded);
    if (!graded.card.seeds.empty()) {
        lines.insert(lines.begin(), "This is variant " + graded.card.seeds.front() + ".");
    }
    for (const Note& note : graded.card.notes) {
        lines.push_back(note.file + " " + note.message);
    }
    return lines;
}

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
            csv += "," + (graded.isDecided(p) ? formatPoints(graded.scoreOf(p)) : "");
            if (graded.adjusted[p].value) {
                notes.push_back("The mark for problem " + book.assignment.problems[p].id +
                                " is adjusted");
            }
        }
        csv += fmt::format(
            ",{},{},{},{},{}\n", graded.isDecided() ? formatPoints(book.scoreOf(graded)) : "",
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

} // namespace espalier::grading
