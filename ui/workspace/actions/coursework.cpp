#include "ui/workspace/actions/coursework.hpp"

#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/actions/own_variant.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// Opens the file in which the assignment in force was last worked on, if there is one.
void resumeWork(Workspace& workspace) {
    if (!filesOfAssignment(workspace).empty()) {
        return;
    }
    std::vector<std::filesystem::path> candidates(workspace.settings().recentFiles.begin(),
                                                  workspace.settings().recentFiles.end());
    candidates.push_back(std::filesystem::path(workspace.rules.path()).replace_extension(".proof"));
    const auto work =
        std::find_if(candidates.begin(), candidates.end(), [&workspace](const auto& path) {
            return isWorkOn(path, workspace.rules.path());
        });
    if (work != candidates.end()) {
        openFile(workspace, *work);
    }
}

} // namespace

void putInForce(Workspace& workspace, RulesInForce rules) {
    workspace.rules = std::move(rules);
    workspace.rules.adopt(workspace.proofs);
    workspace.statuses.reconsider();
    workspace.answerStatuses.forget();
    workspace.messages.dismissAll();
}

void restateWork(Workspace& workspace) {
    for (const TreeId tree : workspace.proofs.trees()) {
        const course::Problem* problem = workspace.rules.problemOf(tree);
        const std::optional<Entry> same =
            problem != nullptr ? problem->restated(workspace.proofs[tree].entry) : std::nullopt;
        if (!same) {
            continue;
        }
        OpenProofs::Edit edit(workspace.proofs, "Use the Problem's Goal", {tree});
        if (!takeSteps(edit.change(tree).proof, same->proof, same->proof.goal())) {
            edit.commit({tree});
        }
    }
}

bool useRules(Workspace& workspace, const std::filesystem::path& path) {
    try {
        putInForce(workspace, path.empty() ? RulesInForce()
                                           : RulesInForce(workspace.registry(), readTextFile(path),
                                                          path, seedToUse(workspace, path)));
    } catch (const InputError& error) {
        return workspace.messages.refuse(path.filename().string() + " cannot be used",
                                         error.what());
    }
    workspace.messages.tell(std::nullopt);
    if (workspace.rules.assignment() != nullptr || workspace.rules.awaitsSeed()) {
        resumeWork(workspace);
        restateWork(workspace);
        remember(workspace, path);
        rememberSeed(workspace);
        workOnWhatIsOpen(workspace);
    }
    return true;
}

void workOnWhatIsOpen(Workspace& workspace) {
    const std::vector<ProblemProgress> all = progressOf(workspace);
    const auto open = std::find_if(all.begin(), all.end(), [](const ProblemProgress& each) {
        return !each.mark.solved && !each.mark.review;
    });
    if (!all.empty()) {
        workOn(workspace, open == all.end() ? all.front() : *open);
    }
}

std::vector<ProblemProgress> progressOf(Workspace& workspace) {
    std::vector<ProblemProgress> all;
    if (workspace.rules.assignment() == nullptr) {
        return all;
    }
    for (const course::Problem& problem : workspace.rules.assignment()->problems) {
        ProblemProgress& found = all.emplace_back(ProblemProgress{&problem});
        if (problem.inText() != nullptr) {
            found.mark = statusOfAnswer(workspace, problem).mark;
            continue;
        }
        int steps = 0;
        for (const TreeId tree : workspace.proofs.trees()) {
            if (!problem.answeredBy(workspace.proof(tree))) {
                continue;
            }
            const Assessment& assessment =
                workspace.statuses.of(tree, workspace.proofs[tree], problem.policy).assessment;
            course::Mark mark =
                course::markAnswer(problem, workspace.proofs[tree].entry, assessment);
            // Of two unfinished attempts, the one that got further is the student's work.
            const bool better =
                mark.betterThan(found.mark) ||
                (!found.mark.betterThan(mark) && !mark.solved && assessment.steps > steps);
            // Another problem's tree counts here only if it solves this one too.
            if ((workspace.rules.problemOf(tree) == &problem || mark.solved) && better) {
                steps = assessment.steps;
                found.best = tree;
                found.mark = std::move(mark);
            }
        }
    }
    return all;
}

std::vector<ProblemProgress> listedWork(Workspace& workspace) {
    std::vector<ProblemProgress> rows = progressOf(workspace);
    const std::size_t problems = rows.size();
    for (const TreeId tree : workspace.proofs.trees()) {
        if (std::none_of(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(problems),
                         [tree](const ProblemProgress& row) { return row.best == tree; })) {
            rows.push_back({nullptr, tree});
        }
    }
    return rows;
}

void workOn(Workspace& workspace, const ProblemProgress& row) {
    if (row.problem != nullptr && row.problem->inText() != nullptr) {
        workspace.selectQuestion(*row.problem);
        return;
    }
    TreeId tree = row.best;
    if (tree < 0) {
        tree = workspace.proofs.load({*row.problem->start}, fileForNewWork(workspace));
        workspace.files.takeAsSaved(tree);
        workspace.rules.assign(tree, row.problem);
    }
    selectTree(workspace, tree);
}

bool isSelected(const Workspace& workspace, const ProblemProgress& row) {
    return row.best >= 0 ? row.best == workspace.selection().tree
                         : row.problem == workspace.selectedQuestion();
}

void selectNextTree(Workspace& workspace, bool forwards) {
    const std::vector<ProblemProgress> rows = listedWork(workspace);
    const auto selected = [&](const ProblemProgress& row) { return isSelected(workspace, row); };
    const std::size_t now = std::ranges::find_if(rows, selected) - rows.begin();
    if (!rows.empty()) {
        workOn(workspace, rows[(now + (forwards ? 1 : rows.size() - 1)) % rows.size()]);
    }
}

bool exportSubmission(Workspace& workspace, const std::filesystem::path& path) {
    std::set<TreeId> trees;
    std::vector<TextAnswer> answers;
    Message report{Tone::Good, "Exported " + path.filename().string()};
    const std::vector<ProblemProgress> all = progressOf(workspace);
    for (const ProblemProgress& each : all) {
        const bool isText = each.problem->inText() != nullptr;
        if (each.best >= 0) {
            trees.insert(each.best);
        } else if (each.mark.status) {
            answers.push_back({each.problem->id, answerTo(workspace, *each.problem)});
        }
        if (!each.mark.solved && !(isText && each.mark.status == Status::Unverified)) {
            report.lines.push_back(
                fmt::format("Problem {}: {}", each.problem->id,
                            each.mark.status ? shorten(each.mark.message, 120) : "not started"));
        }
    }
    if (trees.empty() && answers.empty()) {
        return workspace.messages.refuse("Nothing was exported", "No problem has been started.");
    }
    try {
        workspace.files.saveCopy({trees.begin(), trees.end()}, answers, path,
                                 workspace.rules.path(), workspace.rules.seed());
    } catch (const InputError& error) {
        return workspace.messages.refuse("Nothing was exported", error.what());
    }
    report.tone = report.lines.empty() ? Tone::Good : Tone::Open;
    const bool allSolved = std::ranges::all_of(all, &course::Mark::solved, &ProblemProgress::mark);
    report.lines.insert(report.lines.begin(),
                        report.lines.empty()
                            ? fmt::format("Every problem is {}. Hand in this one file.",
                                          allSolved ? "solved" : "answered")
                            : fmt::format("Not yet solved: {} of {}.", report.lines.size(),
                                          counted(all.size(), "problem")));
    handOver(workspace, path, report);
    return true;
}

} // namespace espalier::workspace
