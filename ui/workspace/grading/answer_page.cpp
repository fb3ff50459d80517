#include "ui/workspace/grading/answer_page.hpp"

#include "espalier/answers.hpp"
#include "espalier/documents.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/course/shown_view.hpp"
#include "ui/grading/html/work.hpp"
#include "ui/grading/marks/shown_answer.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/cards/question_card.hpp"
#include "ui/workspace/grading/whole_answer.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

Element typedAnswer(const course::Problem& problem, const std::string& answer) {
    constexpr int mostLines = 12;
    constexpr std::size_t longestAsText = 3'000;
    const TextQuestion* question = problem.inText();
    if (question != nullptr && question->isMarkedByHand() && answer.size() < longestAsText) {
        return card("The student's answer", Tone::Plain,
                    {note("The student wrote:"), text(answer)});
    }
    const grading::ShownAnswer shown = question != nullptr ? grading::shownAnswer(*question, answer)
                                                           : grading::ShownAnswer{answer};
    if (!shown.columns.empty()) {
        Element filled = table(shown.columns);
        for (const std::vector<std::string>& cells : shown.rows) {
            filled.options.insert(filled.options.end(), cells.begin(), cells.end());
        }
        return filled;
    }
    return {.kind = Element::Kind::TextArea,
            .key = "typed answer",
            .label = "The student's answer",
            .value = shown.text,
            .readOnly = true,
            .count = std::min(mostLines, locate(shown.text, shown.text.size()).line + 2)};
}

} // namespace

using grading::formatPoints;

AnswerPage::AnswerPage(Session& session, ClassMarking& marking, std::size_t studentIndex,
                       std::size_t problemIndex)
    : student(studentIndex), problem(problemIndex), session_(session), marking_(marking),
      variant_(marking.book()->variantOf(graded())) {
    readTree();
}

void AnswerPage::readTree() {
    constexpr std::size_t longestShown = 200'000;
    Workspace& workspace = session_.workspace;
    const std::string& file = graded().card.answers[problem].proof;
    if (file.empty() || file.size() > longestShown) {
        tree_ = file.empty() ? column()
                             : note("This answer is too large to show here. The report has it.");
        return;
    }
    if (const std::vector<TextAnswer> typed = separateAnswers(file).answers; !typed.empty()) {
        tree_ = typedAnswer(ownProblem(), typed[0].text);
        return;
    }
    try {
        entry_ = std::move(readDocument(workspace.registry(), {file}).at(0));
        Proof& proof = entry_->proof;
        proof.showAs(workspace.registry().inNotation(proof.calculus(),
                                                     marking_.assignment()->rules.notation));
    } catch (const InputError& error) {
        tree_ = note(asSentence(error.what()));
        return;
    }
    drawTree();
    // The oracles' answers stayed with the worker that marked the proof.
    const std::vector<Claim> claims =
        claimsOf(entry_->proof, marking_.assignment()->problems[problem].policy);
    if (!claims.empty()) {
        job_ = workspace.jobs.askOracles(entry_->proof.calculus(), claims, [this] {
            drawTree();
            session_.workspace.touch();
        });
    }
}

Symbol AnswerPage::view() const {
    return course::viewToShow(session_.workspace.registry(), entry_->proof,
                              marking_.assignment()->rules.view);
}

void AnswerPage::drawTree() {
    const Workspace& workspace = session_.workspace;
    try {
        Figure figure =
            figureOf(workspace.registry(), *entry_, marking_.assignment()->problems[problem].policy,
                     workspace.jobs.verdicts(), view());
        if (!entry_->countermodel) {
            figure.captions.clear();
        }
        tree_ = picture(session_.fonts, figure, 18, "The student's answer");
    } catch (const InputError& error) {
        tree_ = note(asSentence(error.what()));
    }
    const course::Problem& set = marking_.assignment()->problems[problem];
    const auto open = [this, &set] {
        showWholeAnswer(session_, {graded().student.name + ", problem " + set.id, *entry_,
                                   set.policy, graded().card.answers[problem].proof, view()});
    };
    tree_ = column({row({button("Open at Full Size", open)}),
                    studentComments(entry_->proof, set.policy), std::move(tree_)});
}

Element AnswerPage::verdictCard() const {
    const course::Problem& set = ownProblem();
    const grading::Answer& answer = graded().card.answers[problem];
    const std::string title = grading::verdictInWords(*marking_.book(), graded(), problem);
    const Tone tone = answer.mark.solved   ? Tone::Good
                      : answer.mark.review ? Tone::Plain
                      : !answer.mark.status || answer.mark.status == Status::Incomplete ? Tone::Open
                                                                                        : Tone::Bad;
    Element whole =
        card(title, tone,
             {heading(title, tone), set.start ? formula(set.calculus().notation, set.goal())
                                              : questionCard(session_.fonts, set)});
    if (set.inText() != nullptr && set.inText()->isMarkedByHand() && answer.mark.status) {
        const std::string guide =
            set.inText()->modelAnswer(Deadline(defaultOracleTime)).value_or("");
        whole.add(note(guide.empty() ? "" : "Your solution: " + guide));
        return whole;
    }
    for (const std::string& line : {answer.mark.message, answer.explanation}) {
        if (!line.empty()) {
            whole.add(text(asSentence(line)));
        }
    }
    return whole;
}

Element AnswerPage::numberField(const std::string& key, std::string label,
                                std::optional<double>& value, std::string_view unit,
                                std::function<std::optional<double>(const std::string&)> read) {
    Typing& typing = typed_[key];
    if (typing.value != value) {
        typing = {value ? formatPoints(*value).append(unit) : "", value};
    }
    return field(key, std::move(label), typing.text,
                 [this, key, &typing, &value, read = std::move(read)](const std::string& now) {
                     typing = {now};
                     try {
                         typing.value = read(now);
                     } catch (const InputError& error) {
                         typing.objection = asSentence(error.what());
                     }
                     // A total that was set by hand would hide the change.
                     if (key != "total" && typing.value != value) {
                         graded().total.value.reset();
                     }
                     value = typing.value;
                     marking_.keepAdjustments();
                 });
}

Element AnswerPage::adjustingFields(const std::function<void()>& next) {
    const course::Assignment& assignment = *marking_.assignment();
    const auto upTo = [](double points) {
        return [points](const std::string& typed) { return grading::readScore(typed, points); };
    };
    const double points = assignment.problems[problem].points;
    const grading::Answer& answer = graded().card.answers[problem];
    grading::Override& given = graded().adjusted[problem];
    Element fields = column();
    fields.add(numberField("mark", "Your mark", given.value, "", upTo(points))).tip =
        answer.undecided ? fmt::format("From 0 to {}; none could be computed", formatPoints(points))
                         : fmt::format("{} of {}, as computed", formatPoints(answer.mark.score),
                                       formatPoints(points));
    fields
        .add(field("comment", "Comment", given.comment,
                   [this, &given](const std::string& typed) {
                       given.comment = typed;
                       marking_.keepAdjustments();
                   }))
        .tip = "For the student";
    if (assignment.latePenalty > 0 || graded().student.late || graded().penalty.value ||
        typed_.contains("penalty")) {
        fields
            .add(numberField("penalty", "Late penalty", graded().penalty.value, "%",
                             grading::readPenalty))
            .tip = graded().student.late ? formatPoints(assignment.latePenalty) +
                                               "% of the total, since the work was late"
                                         : "None";
    }
    if (graded().total.value || typed_.contains("total")) {
        fields
            .add(numberField("total", "Total", graded().total.value, "", upTo(assignment.points())))
            .tip = "The sum of the marks";
    }
    std::string objection;
    for (const auto& [key, typing] : typed_) {
        if (!typing.objection.empty()) {
            objection = typing.objection;
        }
    }
    for (Element& each : fields.children) {
        each.handlers[Element::Event::Submit] = [this, next](const std::string&) {
            if (std::all_of(typed_.begin(), typed_.end(),
                            [](const auto& typing) { return typing.second.objection.empty(); })) {
                next();
            }
        };
    }
    fields.add(text(objection, Tone::Bad));
    // Each answer has controls of its own, so that none can show what was typed for another.
    fields.key = fmt::format("fields {} {}", student, problem);
    return fields;
}

Element AnswerPage::notes() const {
    Element lines = column();
    for (const std::string& doubt : graded().doubtsOnHandingIn()) {
        lines.add(text(asSentence(doubt) + " Give any mark to accept that.", Tone::Open)).small =
            true;
    }
    for (const std::string& remark : marking_.book()->remarksOn(graded())) {
        lines.add(note(remark));
    }
    for (const grading::Note& each : graded().card.notes) {
        if (!graded().card.answers[problem].mark.message.ends_with(each.message)) {
            lines
                .add(text(each.file + " " + each.message + ".",
                          each.doubtful ? Tone::Open : Tone::Muted))
                .small = true;
        }
    }
    if (!graded().card.answers[problem].mark.solved) {
        lines.add(unreadableTexts(graded().card));
    }
    return lines;
}

Element AnswerPage::element(const std::function<void(std::size_t)>& show,
                            const std::function<void()>& next) {
    const grading::Gradebook& book = *marking_.book();
    Element problems = row();
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        const std::string& id = book.assignment.problems[p].id;
        const grading::Look& look = grading::lookOf(graded(), p);
        Element& each = problems.add(button(
            fmt::format("{} {}", look.sign, id), [show, p] { show(p); }, "problem " + id));
        each.primary = p == problem;
        each.spoken = fmt::format("Problem {}, {}", id, look.style);
        each.tip = fmt::format("{} of {}", grading::markInWords(graded(), p),
                               formatPoints(book.assignment.problems[p].points));
    }
    Element page = column({heading(fmt::format("{}: {} of {}", graded().student.name,
                                               grading::totalInWords(book, graded()),
                                               formatPoints(book.assignment.points()))),
                           notes(), std::move(problems), verdictCard(), adjustingFields(next)});
    // Words are read before they are marked, while a tree may be too tall to stand above the mark.
    page.children.insert(page.children.end() - (entry_ ? 0 : 1), tree_);
    return page;
}

} // namespace espalier::workspace
