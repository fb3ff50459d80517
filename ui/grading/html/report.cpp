#include "ui/grading/html/report.hpp"

#include "espalier/text.hpp"
#include "ui/grading/html/template.hpp"
#include "ui/grading/html/work.hpp"
#include "ui/grading/marks/overview.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <map>
#include <numeric>

namespace espalier::grading {
namespace {

constexpr const char* reportTemplate = R"(<div class="figures">
<div class="card"><b>{{count}}</b>{{countNoun}}</div>
{{#averages}}<div class="card"><b>{{value}} <small>of {{points}}</small></b>{{name}}</div>{{/averages}}
<div class="card{{#anyToReview}} review{{/anyToReview}}"><b>{{toReview}}</b>to review</div>
</div>
{{#hasDoubts}}<h2>To review</h2><ul class="card review">
{{#warnings}}<li><b>{{.}}</b></li>{{/warnings}}
{{#doubts}}
<li><a href="#s{{student}}">{{name}}</a>: {{doubt}}</li>
{{/doubts}}
</ul>{{/hasDoubts}}
<h2>Problems</h2><div class="card scroll"><table>
<thead><tr><th>Problem<th>Goal<th class="number">Points<th class="number">Solved<th>Answers<tbody>
{{#problems}}
<tr><th>{{id}}<td><span class="goal">{{question}}</span><br><small>{{task}}</small>
<td class="number">{{worth}}<td class="number">{{solved}} of {{count}}<td><div class="bar">
{{#shares}}<span class="{{style}}" style="flex:{{share}}" title="{{share}} {{style}}"></span>{{/shares}}
</div>
{{/problems}}
</table></div>
<p class="key">{{#looks}}<span class="pill {{style}}">{{sign}} {{style}}</span>{{/looks}}</p>
{{#hasMistakes}}<h2>What the class got wrong</h2><div class="card scroll"><table>
<thead><tr><th>Problem<th>Commonest mistakes<th><tbody>
{{#mistakes}}
<tr><th>{{id}}<td>{{words}}<td class="number"><a class="aside" href="#{{anchor}}">Show one</a>
{{/mistakes}}
</table></div>{{/hasMistakes}}
<h2 id="class">Class</h2><div class="card scroll"><table class="marks">
<thead><tr><th>Student{{#problems}}<th>{{id}}{{/problems}}<th>Score<tbody>
{{#students}}
<tr><th><a href="#s{{student}}">{{name}}</a>{{#late}} <small>late</small>{{/late}}
{{#marks}}<td><a class="{{style}}" href="#{{anchor}}" title="{{verdict}}">{{sign}} {{mark}}</a>{{/marks}}
<td><b>{{total}}</b>
{{/students}}
</table></div>
<h2>Work</h2>
{{{work}}}
<footer>Espalier checked every step. It cannot tell whether a student, a tactic or a friend found them.</footer>
)";

/// Of the totals that are final.
FieldList averagesOf(const Gradebook& book) {
    std::vector<double> scores;
    for (const GradedStudent& graded : book.students) {
        if (graded.isDecided()) {
            scores.push_back(book.scoreOf(graded));
        }
    }
    if (scores.empty()) {
        return {};
    }
    std::sort(scores.begin(), scores.end());
    const std::size_t count = scores.size();
    const auto average = [&](const std::string& name, double score) {
        return Fields{{"name", count == book.students.size()
                                   ? name
                                   : name + " of " + counted(count, "final mark")},
                      {"value", formatPoints(std::round(score * 100) / 100)}};
    };
    return {average("mean", std::accumulate(scores.begin(), scores.end(), 0.0) / count),
            average("median", (scores[(count - 1) / 2] + scores[count / 2]) / 2)};
}

FieldList doubtRows(const Gradebook& book) {
    FieldList rows;
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        for (const std::string& doubt : book.doubtsOf(book.students[s])) {
            rows.emplace_back(Fields{{"student", std::to_string(s)},
                                     {"name", book.students[s].student.name},
                                     {"doubt", doubt}});
        }
    }
    return rows;
}

FieldList problemRows(const Gradebook& book) {
    FieldList rows;
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        const course::Problem& problem = book.assignment.problems[p];
        std::map<std::string_view, std::size_t> tally;
        for (const GradedStudent& graded : book.students) {
            ++tally[lookOf(graded, p).style];
        }
        FieldList shares;
        for (const Look& look : looks) {
            if (tally[look.style] > 0) {
                shares.emplace_back(Fields{{"style", std::string(look.style)},
                                           {"share", std::to_string(tally[look.style])}});
            }
        }
        rows.emplace_back(
            Fields{{"id", problem.id},
                   {"question", problem.statement()},
                   {"task",
                    problem.start ? problem.task + " in " + problem.calculus().name : problem.task},
                   {"worth", formatPoints(problem.points)},
                   {"solved", std::to_string(tally["solved"])},
                   {"shares", shares}});
    }
    return rows;
}

FieldList mistakeRows(const Gradebook& book) {
    FieldList rows;
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        std::string id = book.assignment.problems[p].id;
        for (const Mistake& mistake : commonMistakes(book, p)) {
            rows.emplace_back(
                Fields{{"id", id},
                       {"words", counted(mistake.count, "student") + " " + mistake.words},
                       {"anchor", fmt::format("s{}p{}", mistake.student, p)}});
            id.clear();
        }
    }
    return rows;
}

FieldList studentRows(const Gradebook& book) {
    FieldList rows;
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        const GradedStudent& graded = book.students[s];
        FieldList marks;
        for (std::size_t p = 0; p < graded.card.answers.size(); ++p) {
            const Look& look = lookOf(graded, p);
            marks.emplace_back(
                Fields{{"style", std::string(look.style)},
                       {"sign", std::string(look.sign)},
                       {"anchor", fmt::format("s{}p{}", s, p)},
                       {"verdict", std::string(graded.card.answers[p].verdict())},
                       {"mark", graded.scoreOf(p) > 0 ? markInWords(graded, p) : ""}});
        }
        rows.emplace_back(Fields{{"student", std::to_string(s)},
                                 {"name", graded.student.name},
                                 {"late", graded.student.late},
                                 {"marks", marks},
                                 {"total", totalInWords(book, graded)}});
    }
    return rows;
}

} // namespace

std::string gradesAsHtml(const Gradebook& book) {
    const std::vector<std::string> warnings = classWarnings(book);
    const std::size_t toReview = countToReview(book);
    const FieldList mistakes = mistakeRows(book);
    FieldList key;
    for (const Look& look : looks) {
        key.emplace_back(
            Fields{{"style", std::string(look.style)}, {"sign", std::string(look.sign)}});
    }
    std::string work;
    for (std::size_t s = 0; s < book.students.size(); ++s) {
        work += drawWork(book, book.students[s], fmt::format("s{}", s), Readership::Instructor);
    }
    const std::string& title = book.assignment.rules.title;
    return drawPage(title.empty() ? "Marks" : title,
                    HtmlTemplate(reportTemplate)(
                        {{"count", std::to_string(book.students.size())},
                         {"countNoun", book.students.size() == 1 ? "student" : "students"},
                         {"points", formatPoints(book.assignment.points())},
                         {"averages", averagesOf(book)},
                         {"toReview", std::to_string(toReview)},
                         {"anyToReview", toReview > 0},
                         {"hasDoubts", toReview > 0 || !warnings.empty()},
                         {"warnings", listOf(warnings)},
                         {"doubts", doubtRows(book)},
                         {"problems", problemRows(book)},
                         {"looks", key},
                         {"hasMistakes", !mistakes.empty()},
                         {"mistakes", mistakes},
                         {"students", studentRows(book)},
                         {"work", work}}));
}

} // namespace espalier::grading
