#include "ui/grading/html/report.hpp"

#include "espalier/text.hpp"
#include "ui/grading/html/work.hpp"
#include "ui/grading/marks/overview.hpp"

#include <algorithm>

#include <cmath>
#include <fmt/core.h>
#include <numeric>

namespace espalier::grading {
namespace {

std::string drawFigures(const Gradebook& book) {
    std::vector<double> scores;
    scores.reserve(book.students.size());
    const std::size_t doubtful = countToReview(book);
    for (const GradedStudent& graded : book.students) {
        scores.push_back(book.scoreOf(graded));
    }
    std::sort(scores.begin(), scores.end());
    const std::size_t count = scores.size();
    std::string html = fmt::format(R"(<div class="figures"><div class="card"><b>{}</b>{}</div>)",
                                   count, count == 1 ? "student" : "students");
    const auto addScore = [&](std::string_view name, double score) {
        html += fmt::format(R"(<div class="card"><b>{} <small>of {}</small></b>{}</div>)",
                            formatPoints(std::round(score * 100) / 100),
                            formatPoints(book.assignment.points()), name);
    };
    if (count > 0) {
        addScore("mean", std::accumulate(scores.begin(), scores.end(), 0.0) / count);
        addScore("median", (scores[(count - 1) / 2] + scores[count / 2]) / 2);
    }
    return html + fmt::format(R"(<div class="card{}"><b>{}</b>to review</div></div>)",
                              doubtful > 0 ? " review" : "", doubtful);
}

std::string drawDoubts(const Gradebook& book) {
    std::string items;
    for (const std::string& warning : classWarnings(book)) {
        items += "<li><b>" + xmlText(warning) + "</b></li>\n";
    }
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        for (const std::string& doubt : book.doubtsOf(book.students[s])) {
            items += fmt::format("<li><a href=\"#s{}\">{}</a>: {}</li>\n", s,
                                 xmlText(book.students[s].student.name), xmlText(doubt));
        }
    }
    return items.empty() ? "" : R"(<h2>To review</h2><ul class="card review">)" + items + "</ul>";
}

std::string drawProblems(const Gradebook& book) {
    std::string html = R"(<h2>Problems</h2><div class="card scroll"><table><thead><tr><th>Problem)"
                       R"(<th>Goal<th class="number">Points<th class="number">Solved<th>Answers)"
                       "<tbody>\n";
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        const course::Problem& problem = book.assignment.problems[p];
        std::map<std::string_view, std::size_t> tally;
        for (const GradedStudent& graded : book.students) {
            ++tally[lookOf(graded, p).style];
        }
        html +=
            fmt::format(R"(<tr><th>{}<td>{}<br><small>{} in {}</small>)"
                        R"(<td class="number">{}<td class="number">{} of {}<td><div class="bar">)",
                        xmlText(problem.id), drawGoal(problem), course::taskName(problem.task),
                        xmlText(problem.calculus().name), formatPoints(problem.points),
                        tally["solved"], book.students.size());
        for (const Look& look : looks) {
            if (tally[look.style] > 0) {
                html += fmt::format(R"(<span class="{0}" style="flex:{1}" title="{1} {0}"></span>)",
                                    look.style, tally[look.style]);
            }
        }
        html += "</div>\n";
    }
    html += R"(</table></div><p class="key">)";
    for (const Look& look : looks) {
        html += fmt::format(R"(<span class="pill {0}">{1} {0}</span>)", look.style, look.sign);
    }
    return html + "</p>";
}

std::string drawMistakes(const Gradebook& book) {
    std::string rows;
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        std::string id = book.assignment.problems[p].id;
        for (const Mistake& mistake : commonMistakes(book, p)) {
            rows += fmt::format(
                R"(<tr><th>{}<td>{} {}<td class="number"><a class="aside" href="#s{}p{}">Show one</a>)"
                "\n",
                xmlText(id), counted(mistake.count, "student"), xmlText(mistake.words),
                mistake.student, p);
            id.clear();
        }
    }
    return rows.empty()
               ? ""
               : R"(<h2>What the class got wrong</h2><div class="card scroll"><table><thead>)"
                 "<tr><th>Problem<th>Commonest mistakes<th><tbody>\n" +
                     rows + "</table></div>";
}

std::string drawMarks(const Gradebook& book) {
    std::string html = R"(<h2 id="class">Class</h2><div class="card scroll"><table class="marks">)"
                       "<thead><tr><th>Student";
    for (const course::Problem& problem : book.assignment.problems) {
        html += "<th>" + xmlText(problem.id);
    }
    html += "<th>Score<tbody>\n";
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        const GradedStudent& graded = book.students[s];
        const Student& student = graded.student;
        html += fmt::format(R"(<tr><th><a href="#s{}">{}</a>{})", s, xmlText(student.name),
                            student.late ? " <small>late</small>" : "");
        for (std::size_t p = 0; p < graded.card.answers.size(); ++p) {
            const Look& look = lookOf(graded, p);
            html += fmt::format(R"(<td><a class="{}" href="#s{}p{}" title="{}">{} {}</a>)",
                                look.style, s, p, graded.card.answers[p].verdict(), look.sign,
                                graded.scoreOf(p) > 0 ? formatPoints(graded.scoreOf(p)) : "");
        }
        html += "<td><b>" + formatPoints(book.scoreOf(graded)) + "</b>\n";
    }
    return html + "</table></div>";
}

} // namespace

std::string gradesAsHtml(const Gradebook& book) {
    const std::string& title = book.assignment.rules.title;
    std::string html = drawFigures(book) + drawDoubts(book) + drawProblems(book) +
                       drawMistakes(book) + drawMarks(book);
    html += "<h2>Work</h2>\n";
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        html += drawWork(book, book.students[s], fmt::format("s{}", s), Readership::Instructor);
    }
    html += "<footer>Espalier checked every step. It cannot tell whether a student, a tactic or a "
            "friend found them.</footer>";
    return drawPage(title.empty() ? "Marks" : title, html);
}

} // namespace espalier::grading
