#include "ui/workspace/actions/coursework.hpp"

#include "espalier/text.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/navigation.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// Opens the file in which the assignment in force was last worked on, if there is one.
void resumeWork(Workspace& workspace) {
    for (const TreeId tree : workspace.proofs.trees()) {
        if (workspace.rules.problemOf(tree) != nullptr) {
            return;
        }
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
    workspace.messages.dismissAll();
}

bool useRules(Workspace& workspace, const std::filesystem::path& path) {
    try {
        putInForce(workspace, path.empty()
                                  ? RulesInForce()
                                  : RulesInForce(workspace.registry(), readTextFile(path), path));
    } catch (const InputError& error) {
        return workspace.messages.refuse(path.filename().string() + " cannot be used",
                                         error.what());
    }
    workspace.messages.tell(std::nullopt);
    if (workspace.rules.assignment() != nullptr) {
        resumeWork(workspace);
        remember(workspace, path);
        const std::vector<ProblemProgress> all = progressOf(workspace);
        const auto open = std::find_if(all.begin(), all.end(), [](const ProblemProgress& each) {
            return !each.mark.solved && !each.mark.review;
        });
        workOn(workspace, open == all.end() ? all.front() : *open);
    }
    return true;
}

std::vector<ProblemProgress> progressOf(Workspace& workspace) {
    std::vector<ProblemProgress> all;
    if (workspace.rules.assignment() == nullptr) {
        return all;
    }
    for (const course::Problem& problem : workspace.rules.assignment()->problems) {
        ProblemProgress& found = all.emplace_back(ProblemProgress{&problem});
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
    TreeId tree = row.best;
    if (tree < 0) {
        std::optional<FileId> file;
        for (const ProblemProgress& each : progressOf(workspace)) {
            file = each.best >= 0 && !file ? workspace.proofs[each.best].file : file;
        }
        tree = workspace.proofs.load(
            {*row.problem->start},
            file ? *file
                 : workspace.files.create(workspace.rules.path().stem().string() + ".proof"));
        workspace.files.takeAsSaved(tree);
        workspace.rules.assign(tree, row.problem);
    }
    selectTree(workspace, tree);
}

void selectNextTree(Workspace& workspace, bool forwards) {
    const std::vector<ProblemProgress> rows = listedWork(workspace);
    const std::size_t now = std::find_if(rows.begin(), rows.end(),
                                         [&](const ProblemProgress& row) {
                                             return row.best == workspace.selection().tree;
                                         }) -
                            rows.begin();
    if (!rows.empty()) {
        workOn(workspace, rows[(now + (forwards ? 1 : rows.size() - 1)) % rows.size()]);
    }
}

bool exportSubmission(Workspace& workspace, const std::filesystem::path& path) {
    std::set<TreeId> answers;
    Message report{Tone::Good, "Exported " + path.filename().string()};
    const std::vector<ProblemProgress> all = progressOf(workspace);
    for (const ProblemProgress& each : all) {
        if (each.best >= 0) {
            answers.insert(each.best);
        }
        if (!each.mark.solved) {
            report.lines.push_back(
                fmt::format("Problem {}: {}", each.problem->id,
                            each.best < 0 ? "not started" : shorten(each.mark.message, 120)));
        }
    }
    if (answers.empty()) {
        return workspace.messages.refuse("Nothing was exported", "No problem has been started.");
    }
    try {
        workspace.files.saveCopy({answers.begin(), answers.end()}, path, workspace.rules.path());
    } catch (const InputError& error) {
        return workspace.messages.refuse("Nothing was exported", error.what());
    }
    report.tone = report.lines.empty() ? Tone::Good : Tone::Open;
    report.lines.insert(report.lines.begin(),
                        report.lines.empty()
                            ? "Every problem is solved. Hand in this one file."
                            : fmt::format("Not yet solved: {} of {}.", report.lines.size(),
                                          counted(all.size(), "problem")));
    handOver(workspace, path, report);
    return true;
}

} // namespace espalier::workspace
