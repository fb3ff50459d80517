#include "ui/grading/html/work.hpp"

#include "espalier/prose.hpp"
#include "espalier/text.hpp"
#include "ui/course/variants/variants.hpp"
#include "ui/grading/html/picture.hpp"
#include "ui/grading/html/style.hpp"
#include "ui/grading/html/template.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

constexpr const char* pageTemplate = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{{title}}</title><style>{{{style}}}</style></head>
<body><h1>{{title}}</h1>
{{{body}}}</body></html>
)";

constexpr const char* workTemplate = R"(<section class="card student" id="{{anchor}}">
<h3>{{name}} <small>{{id}}{{#late}} late{{/late}}{{#variant}} variant {{.}}{{/variant}}</small>
{{#inReport}}<a class="aside" href="#class">Back to the class</a>{{/inReport}}
<span class="number">{{total}} <small>of {{points}}</small></span></h3>
{{#hasNotes}}<ul>
{{#remarks}}<li>{{.}}</li>{{/remarks}}
{{#notes}}<li><b>{{file}}</b> {{message}}</li>{{/notes}}
</ul>{{/hasNotes}}
{{{answers}}}</section>
)";

constexpr const char* answerTemplate = R"(<div class="answer {{style}}" id="{{anchor}}">
<h4>{{problem}} <span class="pill">{{sign}} {{verdict}}{{#byHand}}, marked by hand{{/byHand}}</span>
<small>{{file}}</small><span class="number">{{mark}} <small>of {{points}}</small></span></h4>
{{#text}}<p class="asked">{{.}}</p>{{/text}}
{{#question}}<p><small>The problem is</small> <span class="goal">{{.}}</span></p>{{/question}}
{{#why}}<p class="why">{{.}}{{#culprit}} <a href="#{{anchor}}c">Show where</a>{{/culprit}}</p>{{/why}}
{{#explanation}}<p class="more">{{.}}</p>{{/explanation}}
{{#comment}}<p class="comment">{{.}}</p>{{/comment}}
{{{picture}}}
{{#model}}<details{{^solved}} open{{/solved}}><summary>A model answer</summary>{{{.}}}</details>{{/model}}
</div>
)";

std::string drawAnswer(const Gradebook& book, const GradedStudent& graded, std::size_t index,
                       const course::Problem& problem, const std::string& anchor,
                       Readership reader) {
    static HtmlTemplate draw(answerTemplate);
    const Answer& answer = graded.card.answers[index];
    const Look& look = lookOf(graded, index);
    std::string picture = answer.picture;
    const std::size_t culprit = picture.find(culpritAnchor);
    if (culprit != std::string::npos) {
        picture.replace(culprit, culpritAnchor.size(), fmt::format(R"( id="{}c")", anchor));
    }
    const bool showsGoal = picture.find("<svg") != std::string::npos && answer.otherGoal.empty();
    const bool showsModel = reader == Readership::Student && book.hasModel(index);
    const bool varies = book.assignment.variants && (*book.assignment.variants)[index].varies();
    const std::string& model = varies ? answer.model : book.models[index].picture;
    const bool inFull = reader == Readership::Student && problem.inText() != nullptr;
    const bool isSettledByHand = problem.inText() != nullptr && graded.adjusted[index].value &&
                                 answer.mark.status == Status::Unverified;
    return draw(
        {{"anchor", anchor},
         {"style", std::string(look.style)},
         {"sign", std::string(look.sign)},
         {"problem", problem.id},
         {"verdict", std::string(isSettledByHand ? "answered" : answer.verdict())},
         {"solved", answer.mark.solved},
         {"byHand", graded.adjusted[index].value.has_value()},
         {"file", answer.file},
         {"mark", markInWords(graded, index)},
         {"points", formatPoints(problem.points)},
         {"text",
          ifAny(inFull ? plainProse(problem.text + "\n" + problem.inText()->prompt()) : "")},
         {"question", ifAny(showsGoal || inFull ? "" : problem.statement())},
         {"why", ifAny(isSettledByHand ? "" : asSentence(answer.mark.message))},
         {"culprit", culprit != std::string::npos},
         {"explanation", ifAny(answer.explanation)},
         {"comment", ifAny(graded.adjusted[index].comment)},
         {"picture", picture},
         {"model", ifAny(showsModel ? model : "")}});
}

} // namespace

const Look& lookOf(const GradedStudent& graded, std::size_t problem) {
    const Answer& answer = graded.card.answers[problem];
    std::string_view style = answer.mark.statusWord();
    if (graded.adjusted[problem].value) {
        style = "adjusted";
    } else if (answer.mark.solved) {
        style = "solved";
    } else if ((answer.mark.review || answer.undecided) &&
               answer.mark.status != Status::Unreadable) {
        style = "review";
    }
    return *std::find_if(looks.begin(), std::prev(looks.end()),
                         [style](const Look& look) { return look.style == style; });
}

std::string drawPage(const std::string& title, const std::string& body) {
    static HtmlTemplate draw(pageTemplate);
    return draw({{"title", title}, {"style", std::string(reportStyle)}, {"body", body}});
}

std::string drawWork(const Gradebook& book, const GradedStudent& graded, const std::string& anchor,
                     Readership reader) {
    static HtmlTemplate draw(workTemplate);
    const std::vector<std::string> remarks = book.remarksOn(graded);
    FieldList notes;
    for (const Note& note : graded.card.notes) {
        notes.emplace_back(Fields{{"file", note.file}, {"message", note.message}});
    }
    const std::optional<course::Assignment> variant = book.variantOf(graded);
    std::string answers;
    for (std::size_t p = 0; p < graded.card.answers.size(); ++p) {
        answers += drawAnswer(book, graded, p, (variant ? *variant : book.assignment).problems[p],
                              fmt::format("{}p{}", anchor, p), reader);
    }
    return draw({{"anchor", anchor},
                 {"name", graded.student.name},
                 {"id", graded.student.id},
                 {"variant", ifAny(variant ? variant->seed : "")},
                 {"late", graded.student.late},
                 {"inReport", reader == Readership::Instructor},
                 {"total", totalInWords(book, graded)},
                 {"points", formatPoints(book.assignment.points())},
                 {"hasNotes", !remarks.empty() || !notes.empty()},
                 {"remarks", listOf(remarks)},
                 {"notes", notes},
                 {"answers", answers}});
}

} // namespace espalier::grading
