#include "ui/workspace/grading/answer_page.hpp"

#include "espalier/documents.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/outline_view.hpp"
#include "plugins/sdk/figure/views.hpp"
#include "ui/grading/html/work.hpp"
#include "ui/workspace/cards/cards.hpp"

#include <fmt/core.h>

namespace espalier::workspace {

using grading::formatPoints;

AnswerPage::AnswerPage(Session& session, ClassMarking& marking, std::size_t studentIndex,
                       std::size_t problemIndex)
    : student(studentIndex), problem(problemIndex), session_(session), marking_(marking) {
    if (const std::optional<double> mark = graded().adjusted[problem].value) {
        typedMark_ = formatPoints(*mark);
    }
    if (const std::optional<double> penalty = graded().penalty.value) {
        typedPenalty_ = formatPoints(*penalty) + "%";
    }
    readTree();
}

void AnswerPage::readTree() {
    constexpr std::size_t longestShown = 200'000;
    Workspace& workspace = session_.workspace;
    const std::string& file = graded().card.answers[problem].proof;
    if (file.empty() || file.size() > longestShown) {
        tree_ = file.empty() ? column()
                             : note("This tree is too large to show here. The report has it.");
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

void AnswerPage::drawTree() {
    const Workspace& workspace = session_.workspace;
    const std::vector<Symbol>& views = entry_->proof.calculus().views;
    const Symbol view = suitsOutline(entry_->proof) ? "outline" : views.empty() ? "tree" : views[0];
    try {
        Figure figure =
            figureOf(workspace.registry(), *entry_, marking_.assignment()->problems[problem].policy,
                     workspace.jobs.verdicts());
        if (!entry_->countermodel) {
            figure.captions.clear();
        }
        tree_ =
            picture(session_.fonts,
                    inView(session_.workspace.registry(), std::move(figure), entry_->proof, view),
                    18, "The student's answer");
    } catch (const InputError& error) {
        tree_ = note(asSentence(error.what()));
    }
}

Element AnswerPage::verdictCard() const {
    const course::Problem& set = marking_.assignment()->problems[problem];
    const grading::Answer& answer = graded().card.answers[problem];
    const std::string title =
        fmt::format("Problem {} is {}, and earns {} of {}", set.id, answer.verdict(),
                    formatPoints(graded().scoreOf(problem)), formatPoints(set.points));
    const Tone tone = answer.mark.solved   ? Tone::Good
                      : answer.mark.review ? Tone::Plain
                      : !answer.mark.status || answer.mark.status == Status::Incomplete ? Tone::Open
                                                                                        : Tone::Bad;
    Element whole =
        card(title, tone, {heading(title, tone), formula(set.calculus().notation, set.goal())});
    for (const std::string& line : {answer.mark.message, answer.explanation}) {
        if (!line.empty()) {
            whole.add(text(asSentence(line)));
        }
    }
    return whole;
}

Element AnswerPage::numberField(const std::string& key, std::string label, std::string& typed,
                                std::optional<double>& value,
                                std::function<std::optional<double>(const std::string&)> read) {
    return field(key, std::move(label), typed,
                 [this, &typed, &value, read = std::move(read)](const std::string& now) {
                     typed = now;
                     objection_.clear();
                     try {
                         value = read(now);
                     } catch (const InputError& error) {
                         value.reset();
                         objection_ = asSentence(error.what());
                     }
                     marking_.keepAdjustments();
                 });
}

Element AnswerPage::adjustingFields(const std::function<void()>& next) {
    const course::Assignment& assignment = *marking_.assignment();
    const double points = assignment.problems[problem].points;
    grading::Override& given = graded().adjusted[problem];
    Element fields = column();
    fields
        .add(numberField(
            "mark", "Your mark", typedMark_, given.value,
            [points](const std::string& typed) { return grading::readScore(typed, points); }))
        .tip =
        fmt::format("{} of {}, as computed",
                    formatPoints(graded().card.answers[problem].mark.score), formatPoints(points));
    fields
        .add(field("comment", "Comment", given.comment,
                   [this, &given](const std::string& typed) {
                       given.comment = typed;
                       marking_.keepAdjustments();
                   }))
        .tip = "For the student";
    if (assignment.latePenalty > 0 || graded().student.late || !typedPenalty_.empty()) {
        fields
            .add(numberField("penalty", "Late penalty", typedPenalty_, graded().penalty.value,
                             grading::readPenalty))
            .tip = graded().student.late ? formatPoints(assignment.latePenalty) +
                                               "% of the total, since the work was late"
                                         : "None";
    }

    for (Element& each : fields.children) {
        each.handlers[Element::Event::Submit] = [this, next](const std::string&) {
            if (objection_.empty()) {
                next();
            }
        };
    }
    fields.add(text(objection_, Tone::Bad));
    fields.key = "fields";
    return fields;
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
        each.tip = fmt::format("{} of {}", formatPoints(graded().scoreOf(p)),
                               formatPoints(book.assignment.problems[p].points));
    }
    Element notes = column();
    for (const std::string& remark : book.remarksOn(graded())) {
        notes.add(note(remark));
    }
    for (const grading::Note& each : graded().card.notes) {
        if (!graded().card.answers[problem].mark.message.ends_with(each.message)) {
            notes
                .add(text(each.file + " " + each.message + ".",
                          each.doubtful ? Tone::Open : Tone::Muted))
                .small = true;
        }
    }
    return column({heading(fmt::format("{}: {} of {}", graded().student.name,
                                       formatPoints(book.scoreOf(graded())),
                                       formatPoints(book.assignment.points()))),
                   std::move(notes), std::move(problems), verdictCard(), adjustingFields(next),
                   tree_});
}

} // namespace espalier::workspace
