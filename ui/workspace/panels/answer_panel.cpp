// The form in which a problem is answered in text.
#include "espalier/text.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/panels/panels.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

class FormControls {
public:
    FormControls(Workspace& workspace, const course::Problem& problem)
        : workspace_(workspace), problem_(problem) {}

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
            element.count = 4;
        }
        return element;
    }

private:
    /// Each problem has controls of its own, so that none keeps another's typing.
    [[nodiscard]] std::string keyOf(const std::string& key) const {
        return fmt::format("answer {} {}", problem_.id, key);
    }

    [[nodiscard]] Element::Handler setter(const std::string& key) const {
        return [&workspace = workspace_, id = problem_.id, key](const std::string& value) {
            const course::Problem* problem = workspace.selectedQuestion();
            if (problem != nullptr && problem->id == id) {
                editAnswer(workspace, *problem, key, value);
            }
        };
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

    [[nodiscard]] Element grid(const AnswerForm::Field& entry) const {
        Element whole = column({text(entry.label), {.kind = Element::Kind::Panes}});
        for (const std::string& title : entry.columns) {
            whole.children.back().add(column({note(title)}));
        }
        for (std::size_t r = 0; r < entry.rows.size(); ++r) {
            Element& line = whole.add({.kind = Element::Kind::Panes});
            for (std::size_t c = 0; c < std::min(entry.rows[r].size(), entry.columns.size()); ++c) {
                const AnswerForm::Cell& cell = entry.rows[r][c];
                Element element =
                    cell.key.empty()
                        ? Element{.kind = Element::Kind::Formula, .label = cell.value}
                        : input(cell, fmt::format("{}, row {}", entry.columns[c], r + 1),
                                entry.options);
                element.unlabelled = true;
                line.add(column({std::move(element)}));
            }
        }
        return whole;
    }

    Workspace& workspace_;
    const course::Problem& problem_;
};

} // namespace

Panel answerPanel(Session& session, const course::Problem& problem) {
    Panel panel{.title = "Your answer", .body = column({heading(problem.statement())})};
    const FormControls controls(session.workspace, problem);
    try {
        for (const AnswerForm::Field& entry :
             problem.inText()->form(answerTo(session.workspace, problem)).fields) {
            panel.body.add(controls.control(entry));
        }
    } catch (const std::exception& error) {
        panel.body.add(
            text("The plugin for this task failed to make its form: " + std::string(error.what()),
                 Tone::Bad));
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
