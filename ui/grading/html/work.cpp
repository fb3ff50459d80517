#include "ui/grading/html/work.hpp"

#include "espalier/text.hpp"
#include "ui/grading/html/picture.hpp"
#include "ui/grading/html/style.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::string paragraph(std::string_view style, const std::string& text) {
    return text.empty() ? "" : fmt::format(R"(<p class="{}">{}</p>)", style, xmlText(text));
}

std::string drawAnswer(const Gradebook& book, const GradedStudent& graded, std::size_t index,
                       const std::string& anchor, Readership reader) {
    const course::Problem& problem = book.assignment.problems[index];
    const Answer& answer = graded.card.answers[index];
    const Look& look = lookOf(graded, index);
    std::string picture = answer.picture;
    std::string link;
    if (const std::size_t at = picture.find(culpritAnchor); at != std::string::npos) {
        picture.replace(at, culpritAnchor.size(), fmt::format(R"( id="{}c")", anchor));
        link = fmt::format(R"( <a href="#{}c">Show where</a>)", anchor);
    }
    std::string html = fmt::format(
        R"(<div class="answer {}" id="{}"><h4>{} <span class="pill">{} {}{}</span> <small>{}</small>)"
        R"(<span class="number">{} <small>of {}</small></span></h4>)",
        look.style, anchor, xmlText(problem.id), look.sign, answer.verdict(),
        graded.adjusted[index].value ? ", marked by hand" : "", xmlText(answer.file),
        formatPoints(graded.scoreOf(index)), formatPoints(problem.points));
    if (picture.find("<svg") == std::string::npos || !answer.otherGoal.empty()) {
        html += "<p><small>The problem is</small> " + drawGoal(problem) + "</p>";
    }
    if (!answer.mark.message.empty()) {
        html += R"(<p class="why">)" + xmlText(asSentence(answer.mark.message)) + link + "</p>";
    }
    html += paragraph("more", answer.explanation) +
            paragraph("comment", graded.adjusted[index].comment) + picture;
    if (reader == Readership::Student && book.models[index].mark.solved) {
        html += fmt::format("<details{}><summary>A model answer</summary>{}</details>",
                            answer.mark.solved ? "" : " open", book.models[index].picture);
    }
    return html + "</div>\n";
}

} // namespace

const Look& lookOf(const GradedStudent& graded, std::size_t problem) {
    const course::Mark& mark = graded.card.answers[problem].mark;
    const std::string_view style = graded.adjusted[problem].value ? "adjusted"
                                   : mark.solved                  ? "solved"
                                   : mark.review && mark.status != Status::Unreadable
                                       ? "review"
                                       : mark.statusWord();
    return *std::find_if(looks.begin(), std::prev(looks.end()),
                         [style](const Look& look) { return look.style == style; });
}

std::string drawPage(const std::string& title, const std::string& body) {
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{0}</title><style>{1}</style></head>
<body><h1>{0}</h1>
{2}</body></html>
)",
                       xmlText(title), reportStyle, body);
}

std::string drawGoal(const course::Problem& problem) {
    return R"(<span class="goal">)" + xmlText(problem.calculus().notation.print(problem.goal())) +
           "</span>";
}

std::string drawWork(const Gradebook& book, const GradedStudent& graded, const std::string& anchor,
                     Readership reader) {
    const Student& student = graded.student;
    std::string html = fmt::format(
        R"(<section class="card student" id="{}"><h3>{} <small>{}{}</small>{})"
        R"(<span class="number">{} <small>of {}</small></span></h3>)",
        anchor, xmlText(student.name), xmlText(student.id), student.late ? " late" : "",
        reader == Readership::Instructor ? R"(<a class="aside" href="#class">Back to the class</a>)"
                                         : "",
        formatPoints(book.scoreOf(graded)), formatPoints(book.assignment.points()));
    std::string notes;
    for (const std::string& remark : book.remarksOn(graded)) {
        notes += "<li>" + xmlText(remark) + "</li>";
    }
    for (const Note& note : graded.card.notes) {
        notes += fmt::format("<li><b>{}</b> {}</li>", xmlText(note.file), xmlText(note.message));
    }
    html += notes.empty() ? "" : "<ul>" + notes + "</ul>";
    for (std::size_t p = 0; p < graded.card.answers.size(); ++p) {
        html += drawAnswer(book, graded, p, fmt::format("{}p{}", anchor, p), reader);
    }
    return html + "</section>\n";
}

} // namespace espalier::grading
