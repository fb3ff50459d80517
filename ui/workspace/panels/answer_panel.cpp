// A problem that is answered in text: what it asks, its form, and the verdict.
#include "espalier/text.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/cards/question_card.hpp"
#include "ui/workspace/panels/panels.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

void turnToProblem(Session& session, bool forwards) {
    selectNextTree(session.workspace, forwards);
    session.focus = Focus();
}

bool isLastProblem(const Workspace& workspace, const course::Problem& problem) {
    return &problem == &workspace.rules.assignment()->problems.back();
}

class FormControls {
public:
    FormControls(Session& session, const course::Problem& problem)
        : session_(session), problem_(problem) {}

    [[nodiscard]] Element control(const AnswerForm::Field& entry) const {
        using Type = AnswerForm::Field::Type;
        if (entry.type == Type::Grid) {
            return grid(entry);
        }
        if (entry.type == Type::Tick) {
            return checkBox(keyOf(entry.key), entry.label, entry.value == "true",
                            [set = setter(entry.key)](bool on) { set(on ? "true" : "false"); });
        }
        Element element = input({entry.key, entry.value}, entry.label, entry.options);
        element.math = entry.type == Type::Formula;
        if (entry.type == Type::Prose) {
            element.kind = Element::Kind::TextArea;
            element.count = 7;
        } else if (entry.options.empty() && !isLastProblem(session_.workspace, problem_)) {
            element.handlers[Element::Event::Submit] = [&session = session_](const std::string&) {
                turnToProblem(session, true);
            };
        }
        std::vector<SymbolKey> keys;
        keys.reserve(entry.signs.size());
        for (const AnswerForm::Sign& each : entry.signs) {
            keys.push_back({each.sign, each.sign, each.ascii});
        }
        return column({std::move(element), symbolButtons(keys), note(entry.remark), offers(entry)});
    }

private:
    /// Each problem has controls of its own, so that none keeps another's typing.
    [[nodiscard]] std::string keyOf(const std::string& key) const {
        return fmt::format("answer {} {}", problem_.id, key);
    }

    [[nodiscard]] Element::Handler setter(const std::string& key) const {
        return [&workspace = session_.workspace, id = problem_.id, key](const std::string& value) {
            const course::Problem* problem = workspace.selectedQuestion();
            if (problem != nullptr && problem->id == id) {
                editAnswer(workspace, *problem, key, value);
            }
        };
    }

    [[nodiscard]] Element offers(const AnswerForm::Field& entry) const {
        Element all = row({note(entry.offers.empty() ? "" : "Click on what you mean:")});
        for (const std::string& offer : entry.offers) {
            const auto take = [set = setter(entry.key), offer] { set(offer); };
            all.add(button(shorten(offer, 100), take, keyOf(entry.key + " " + offer))).math = true;
        }
        return all;
    }

    /// With options it is a choice, whose first entry takes the answer back.
    [[nodiscard]] Element input(const AnswerForm::Cell& cell, const std::string& label,
                                std::vector<std::string> options) const {
        if (options.empty()) {
            return field(keyOf(cell.key), label, cell.value, setter(cell.key));
        }
        options.insert(options.begin(), "");
        const auto chosen = std::ranges::find(options, cell.value);
        std::vector<std::string> labels = options;
        labels.front() = "–";
        return choice(
            keyOf(cell.key), label, std::move(labels),
            chosen == options.end() ? 0 : static_cast<int>(chosen - options.begin()),
            [set = setter(cell.key), options](std::size_t index) { set(options.at(index)); });
    }

    /// The cell that can be changed and is `step` away, going down one column after another.
    [[nodiscard]] Element::Handler mover(const std::vector<std::string>& order,
                                         const std::string& from, std::ptrdiff_t step) const {
        const std::ptrdiff_t place = std::ranges::find(order, from) - order.begin() + step;
        const std::string key =
            keyOf(order[std::clamp<std::ptrdiff_t>(place, 0, std::ssize(order) - 1)]);
        return [&session = session_, key](const std::string&) {
            session.focus = {Focus::Target::Control, PanelId::Step, key};
        };
    }

    /// A press turns it to the next option. Typing an option sets it, and goes on to the next cell.
    [[nodiscard]] Element turningCell(const AnswerForm::Cell& cell,
                                      const std::vector<std::string>& options,
                                      const std::vector<std::string>& order) const {
        const auto now = std::ranges::find(options, cell.value);
        const auto next = now == options.end() ? options.begin() : now + 1;
        const Element::Handler set = setter(cell.key);
        const Element::Handler down = mover(order, cell.key, 1);
        const auto type = [set, down, options](const std::string& typed) {
            const auto found = std::ranges::find(options, lowered(typed), lowered);
            if (found != options.end() || typed.empty()) {
                set(typed.empty() ? "" : *found);
            }
            if (found != options.end()) {
                down({});
            }
        };
        return button(
                   cell.value.empty() ? "·" : cell.value,
                   [set, value = next == options.end() ? "" : *next] { set(value); },
                   keyOf(cell.key))
            .on(Element::Event::Submit, type)
            .on(Element::Event::Next, down)
            .on(Element::Event::Previous, mover(order, cell.key, -1));
    }

    [[nodiscard]] Element gridRow(const AnswerForm::Field& entry, std::size_t index,
                                  const std::vector<std::string>& order) const {
        const std::vector<AnswerForm::Cell>& cells = entry.rows[index];
        Element line{.kind = Element::Kind::Panes};
        std::string given;
        for (std::size_t c = 0; c < std::min(cells.size(), entry.columns.size()); ++c) {
            const AnswerForm::Cell& cell = cells[c];
            const std::string name = fmt::format("{}, row {}", entry.columns[c], index + 1);
            Element element{.kind = order.empty() ? Element::Kind::Formula : Element::Kind::Text,
                            .label = cell.value};
            if (cell.key.empty()) {
                given += fmt::format(", {} {}", entry.columns[c], cell.value);
            } else if (order.empty()) {
                element = input(cell, name, entry.options);
            } else {
                element = turningCell(cell, entry.options, order);
                element.spoken =
                    fmt::format("{}{}: {}", name, given, cell.value.empty() ? "blank" : cell.value);
            }
            element.unlabelled = true;
            line.add(column({std::move(element)}));
        }
        return line;
    }

    [[nodiscard]] Element grid(const AnswerForm::Field& entry) const {
        const bool turns = !entry.options.empty() &&
                           std::ranges::all_of(entry.options, [](const std::string& option) {
                               return countCharacters(option) == 1;
                           });
        std::vector<std::string> order;
        Element titles{.kind = Element::Kind::Panes};
        for (std::size_t c = 0; c < entry.columns.size(); ++c) {
            titles.add(column(
                {turns ? formula(espalier::piecesOf(entry.columns[c])) : note(entry.columns[c])}));
            for (const std::vector<AnswerForm::Cell>& cells : entry.rows) {
                if (turns && c < cells.size() && !cells[c].key.empty()) {
                    order.push_back(cells[c].key);
                }
            }
        }
        Element lines = column({std::move(titles)});
        for (std::size_t r = 0; r < entry.rows.size(); ++r) {
            lines.add(gridRow(entry, r, order));
        }
        for (Element& line : lines.children) {
            line.small = line.math = turns;
            for (std::size_t c = 0; turns && c < line.children.size(); ++c) {
                line.children[c].count =
                    std::clamp(static_cast<int>(countCharacters(entry.columns[c])) / 4, 1, 4);
            }
        }
        const std::string how = "Tap a cell to change it, or type " + join(entry.options, " or ");
        return column({text(entry.label), note(turns ? how + "." : ""), std::move(lines)});
    }

    Session& session_;
    const course::Problem& problem_;
};

} // namespace

Panel answerPanel(Session& session, const course::Problem& problem) {
    Workspace& workspace = session.workspace;
    Panel panel{.title = "Your answer",
                .body =
                    column({heading(fmt::format("Problem {} ({} point{})", shorten(problem.id, 70),
                                                problem.points, problem.points == 1 ? "" : "s"))})};
    // Each problem starts at its top, however far the last was scrolled.
    panel.body.children.front().key = "title " + problem.id;
    const FormControls controls(session, problem);
    try {
        panel.body.add(questionCard(session.fonts, problem));
        for (const AnswerForm::Field& entry :
             problem.inText()->form(answerTo(workspace, problem)).fields) {
            panel.body.add(controls.control(entry));
        }
    } catch (const std::exception& error) {
        panel.body.add(
            text("The plugin for this task failed to make its form: " + std::string(error.what()),
                 Tone::Bad));
    }
    panel.body.add(answerVerdict(session, problem)).key = "verdict";
    if (&problem != &workspace.rules.assignment()->problems.front()) {
        panel.footer.add(button("Previous Problem", [&session] { turnToProblem(session, false); }));
    }
    if (isLastProblem(workspace, problem)) {
        panel.footer.add(commandButton(session, "export-submission", "Export Submission…"));
    } else {
        panel.footer.add(
            primaryButton("Next Problem", [&session] { turnToProblem(session, true); }));
    }
    return panel;
}

Element answerVerdict(Session& session, const course::Problem& problem) {
    const AnswerStatus status = statusOfAnswer(session.workspace, problem);
    const std::string& reason = status.mark.message;
    return card(
        "Verdict", status.tone,
        {heading(status.summary(), status.tone), text(reason.empty() ? "" : asSentence(reason))});
}

} // namespace espalier::workspace
