#include "ui/workspace/dialogs/own_solution.hpp"

#include "espalier/documents.hpp"
#include "espalier/text.hpp"
#include "ui/course/solutions.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/own_variant.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

class SolutionSheet final : public Dialog {
public:
    SolutionSheet(Session& session, const course::Problem& problem)
        : Dialog(session), title_("Solution to Problem " + problem.id) {
        const Registry& registry = session.workspace.registry();
        Entry entry = *problem.solution;
        entry.proof.showAs(registry.inNotation(problem.calculus(), session.workspace.notation()));
        Figure figure = figureOf(registry, entry, problem.policy, Verdicts(),
                                 ExportOptions{defaultView(registry, entry.proof)});
        // Vetting has asked the oracles, and they are not asked again here.
        figure.captions.resize(entry.countermodel ? figure.captions.size() : 0);
        for (FigureNode& node : figure.nodes) {
            if (node.status == NodeStatus::Unverified) {
                node.status = NodeStatus::Oracle;
                node.remark = {};
            }
        }
        picture_ = picture(session.fonts, figure, 15, title_);
    }

    Panel panel() override {
        return {.title = title_,
                .width = 760,
                .body = column({picture_}),
                .footer = row({closeButton()})};
    }

private:
    std::string title_;
    Element picture_;
};

} // namespace

void solveAsStudent(Session& session, const std::filesystem::path& path, std::size_t problem) {
    Workspace& workspace = session.workspace;
    if (useAsWritten(workspace, path)) {
        workOn(workspace, progressOf(workspace).at(problem));
        session.solving = {workspace.rules.text(), problem};
    }
}

Element solvingCard(Session& session) {
    Workspace& workspace = session.workspace;
    if (!session.solving || session.solving->assignment != workspace.rules.text()) {
        return column();
    }
    const std::size_t index = session.solving->problem;
    const ProblemProgress progress = progressOf(workspace).at(index);
    const auto goBack = [&session, index](const std::string& solution) {
        session.solving.reset();
        editSolution(session, session.workspace.rules.path(), index, solution);
    };
    Element actions = row();
    if (progress.mark.solved) {
        actions.add(primaryButton("Keep as the Solution", [&workspace, progress, goBack] {
            goBack(course::solutionText(workspace.registry(), *workspace.rules.assignment(),
                                        *progress.problem, workspace.proofs[progress.best].entry));
        }));
    }
    actions.add(button("Back to the Editor", [goBack] { goBack({}); }));
    return card("Your solution", progress.mark.solved ? Tone::Good : Tone::Open,
                {heading("Your solution to problem " + shorten(progress.problem->id, 40)),
                 note(progress.mark.solved
                          ? "It is finished, and keeps to the problem's rules."
                          : "Solve it as a student would. You can keep it once it is finished."),
                 std::move(actions)});
}

Element solutionButton(Session& session, const course::Problem& problem) {
    if (!problem.solution ||
        std::ranges::count(problem.question->publicKeys(), course::solutionKey) == 0) {
        return row();
    }
    return row({button("Show the Solution", [&session, &problem] {
        session.openReference(std::make_shared<SolutionSheet>(session, problem));
    })});
}

} // namespace espalier::workspace
