#include "espalier/text.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/cards/question_card.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/own_solution.hpp"
#include "ui/workspace/dialogs/seed_dialog.hpp"
#include "ui/workspace/panels/panels.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

std::string pointsInWords(double points) {
    return fmt::format("{} point{}", points, points == 1 ? "" : "s");
}

Element ruleSetChoice(Workspace& workspace) {
    std::vector<std::string> titles;
    std::vector<std::filesystem::path> paths;
    for (const course::ShippedRuleSet& shipped : ruleSetsOnOffer()) {
        titles.push_back(shipped.title);
        paths.push_back(shipped.path);
    }
    const auto chosen =
        std::find(titles.begin(), titles.end(), workspace.rules.title()) - titles.begin();
    if (chosen == std::ssize(titles)) {
        titles.push_back(shorten(workspace.rules.title(), 60));
        paths.push_back(workspace.rules.path());
    }
    const NodeRef at = workspace.selection();
    return column(
        {choice("rules", "Rules", std::move(titles), static_cast<int>(chosen),
                [&workspace, paths](std::size_t index) { useRules(workspace, paths[index]); }),
         note(at && !workspace.rules.path().empty()
                  ? describeRestrictions(workspace.registry(), workspace.rules.ruleSet().policy,
                                         &workspace.proof(at.tree).calculus())
                  : "")});
}

Element assignmentHeader(const course::Assignment& assignment, const std::string& title,
                         const std::vector<ProblemProgress>& rows) {
    std::size_t solved = 0;
    std::size_t waiting = 0;
    double score = 0;
    for (const ProblemProgress& each : rows) {
        waiting += each.best < 0 && each.mark.status == Status::Unverified ? 1 : 0;
        solved += each.mark.solved ? 1 : 0;
        score += each.mark.score;
    }
    const std::size_t all = assignment.problems.size();
    return column(
        {heading(title),
         {.kind = Element::Kind::Progress,
          .label = waiting > 0 ? "Problems answered" : "Problems solved",
          .value = std::to_string(100 * (solved + waiting) / all)},
         note(fmt::format("{} of {} solved, {} of {}{}", solved, all, score,
                          pointsInWords(assignment.points()),
                          waiting > 0 ? fmt::format("; {} still to be marked", waiting) : ""))});
}

std::vector<Piece> lineOf(Workspace& workspace, const ProblemProgress& row) {
    const std::string name = row.problem != nullptr ? row.problem->id + ":  " : "";
    if (row.problem != nullptr && row.problem->inText() != nullptr) {
        return prosePieces(fmt::format("{}  {}{}", statusOfAnswer(workspace, *row.problem).sign,
                                       name, shorten(row.problem->statement(), 60)));
    }
    const Proof& proof = row.best >= 0 ? workspace.proof(row.best) : *row.problem->start;
    const bool refusedModel =
        row.mark.status == Status::Refuted && !row.mark.solved && row.problem != nullptr;
    const std::string sign = row.best < 0   ? "·"
                             : refusedModel ? "✗"
                                            : workspace.statusOf(row.best).sign;
    std::vector<Piece> line = prosePieces(fmt::format("{}  {}", sign, name));
    std::ranges::move(piecesOf(proof.calculus().notation, proof.goal(), 100),
                      std::back_inserter(line));
    return line;
}

Element workList(Session& session, const std::vector<ProblemProgress>& rows) {
    Workspace& workspace = session.workspace;
    Element lines;
    int chosen = -1;
    for (const ProblemProgress& each : rows) {
        if (isSelected(workspace, each)) {
            chosen = static_cast<int>(lines.options.size());
        }
        lines.addOption(lineOf(workspace, each));
    }
    const int height = std::clamp(static_cast<int>(rows.size()), 2, 8);
    Element all = list("work", workspace.rules.assignment() != nullptr ? "Problems" : "Proofs",
                       std::move(lines.options), chosen, height,
                       [&workspace, rows](std::size_t index) { workOn(workspace, rows[index]); })
                      .on(Element::Event::Submit, [&session](const std::string&) {
                          session.canvas.fit();
                          session.focus = Focus();
                      });
    all.optionPieces = std::move(lines.optionPieces);
    return all;
}

Element selectedWork(Session& session, TreeId tree) {
    Workspace& workspace = session.workspace;
    const TreeStatus& status = workspace.statusOf(tree);
    const Calculus& calculus = workspace.proof(tree).calculus();
    const FileId file = workspace.proofs[tree].file;
    const course::Problem* problem = workspace.rules.problemOf(tree);
    const bool decide = problem != nullptr && problem->byProof()->takesCountermodel();

    Element whole =
        column({heading(shorten(workspace.nameOf(tree), 80)), text(status.summary(), status.tone)});
    std::vector<std::string> facts{calculus.name};
    if (problem != nullptr) {
        facts.push_back(pointsInWords(problem->points));
        whole.add(text(!decide && status.assessment.status == Status::Refuted
                           ? "This problem asks for a proof."
                           : "",
                       Tone::Bad));
        whole.add(text(problem->byProof()->instruction()));
        whole.add(proseCard(problem->text));
        whole.add(solutionButton(session, *problem));
    }
    if (workspace.files.unsaved(file)) {
        facts.emplace_back("not saved");
    }
    whole.add(note(join(facts, ", ") + ". " +
                   (problem != nullptr
                        ? describeRestrictions(workspace.registry(), problem->policy, &calculus)
                        : "")));
    std::string comments;
    for (const Comment& comment : workspace.files[file].comments) {
        comments += comment.text.substr(1);
    }
    whole.add(note(problem == nullptr ? shorten(comments, 240) : ""));

    Element& actions = whole.add(row({commandButton(session, "export", "Export…"),
                                      commandButton(session, "delete-proof", "Delete…")}));
    if (decide || workspace.proofs[tree].entry.countermodel) {
        actions.add(commandButton(session, "countermodel", "Countermodel…"));
    }
    return whole;
}

Element selectedQuestion(Workspace& workspace, const course::Problem& problem) {
    const AnswerStatus status = statusOfAnswer(workspace, problem);
    const std::optional<FileId> file = fileOfAnswer(workspace, problem);
    const bool unsaved = file && workspace.environment.hasDisk && workspace.files.unsaved(*file);
    return column({heading("Problem " + shorten(problem.id, 70)),
                   text(status.summary(), status.tone),
                   note(pointsInWords(problem.points) + (unsaved ? ", not saved." : "."))});
}

} // namespace

Panel sidePanel(Session& session) {
    Workspace& workspace = session.workspace;
    const std::vector<ProblemProgress> rows = listedWork(workspace);
    const course::Assignment* assignment = workspace.rules.assignment();
    Panel panel{.title = "Proofs"};
    if (!workspace.rules.awaitsSeed()) {
        panel.body.add(assignment != nullptr
                           ? assignmentHeader(*assignment, workspace.rules.title(), rows)
                           : ruleSetChoice(workspace));
    }
    if (workspace.rules.hasVariants() || !workspace.rules.seed().empty()) {
        panel.body.add(variantControls(session));
    }
    panel.body.add(solvingCard(session));
    if (!rows.empty()) {
        panel.body.add(workList(session, rows));
    }
    if (const NodeRef at = workspace.selection()) {
        panel.body.add(selectedWork(session, at.tree));
    } else if (const course::Problem* problem = workspace.selectedQuestion()) {
        panel.body.add(selectedQuestion(workspace, *problem));
    }
    if (assignment != nullptr) {
        panel.body.add(card("Instructions", Tone::Plain, {proseCard(assignment->rules.text)}));
        panel.footer.add(commandButton(session, "export-submission", "Export Submission…"))
            .primary = true;
        panel.footer.add(
            commandButton(session, "close-assignment", "Close", "Close the assignment"));
    }
    for (std::size_t i = 0; i < workspace.files.waiting().size(); ++i) {
        const WaitingFile& file = workspace.files.waiting()[i];
        panel.body.add(card(file.snapshot.name, Tone::Open,
                            {heading(file.snapshot.name),
                             note("It is kept until its plugin is back: " + file.cause),
                             row({button(
                                 "Save or Discard…", [&session, i] { settleWaiting(session, i); },
                                 "waiting " + std::to_string(i))})}));
    }
    return panel;
}

} // namespace espalier::workspace
