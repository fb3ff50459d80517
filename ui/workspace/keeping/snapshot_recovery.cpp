#include "ui/workspace/keeping/snapshot_recovery.hpp"

#include "espalier/text.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/navigation.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

std::vector<TreeId> treesByFile(const OpenFiles& open, const std::vector<FileId>& files) {
    std::vector<TreeId> trees;
    for (const FileId file : files) {
        const std::vector<TreeId> own = open.treesOf(file);
        trees.insert(trees.end(), own.begin(), own.end());
    }
    return trees;
}

/// A window that held nothing new may have died before its files were edited elsewhere.
void catchUpWithDisk(Snapshot& snapshot) {
    for (FileSnapshot& file : snapshot.files) {
        try {
            const std::string text =
                !file.unsaved && file.savesInPlace ? readTextFile(file.path) : "";
            if (!text.empty() && hashOfText(text) != file.diskHash) {
                file.text = text;
                file.diskHash = hashOfText(text);
                snapshot.history = {};
            }
        } catch (const InputError&) {
            file.unsaved = true;
        }
    }
}

} // namespace

Snapshot SnapshotRecovery::snapshot() {
    const RulesInForce& rules = workspace_.rules;
    Snapshot now = rules.path().empty() ? waitingRules_
                                        : Snapshot{{}, rules.path().string(), rules.text(), {}, {},
                                                   -1, rules.seed()};
    const std::vector<FileId> files = workspace_.files.files();
    now.files = workspace_.files.snapshot();
    now.history = history_.write(workspace_.proofs, workspace_.files, files);
    now.drafts = drafts;
    const std::vector<TreeId> trees = treesByFile(workspace_.files, files);
    now.selected = static_cast<int>(
        std::find(trees.begin(), trees.end(), workspace_.selection().tree) - trees.begin());
    return now;
}

void SnapshotRecovery::restore(const Snapshot& snapshot) {
    std::vector<std::optional<FileId>> files;
    std::vector<FileId> restored;
    for (const FileSnapshot& file : snapshot.files) {
        if (files.emplace_back(workspace_.files.restore(workspace_.registry(), file))) {
            restored.push_back(*files.back());
        }
    }
    restoreHistory(snapshot.history, files, workspace_.registry(), workspace_.proofs,
                   workspace_.files);
    drafts.insert(drafts.end(), snapshot.drafts.begin(), snapshot.drafts.end());
    waitingRules_ = {};
    try {
        if (!snapshot.rulesPath.empty()) {
            putInForce(workspace_, {workspace_.registry(), snapshot.rulesText, snapshot.rulesPath,
                                    snapshot.rulesSeed});
        }
    } catch (const InputError& error) {
        waitingRules_ = {{}, snapshot.rulesPath, snapshot.rulesText};
        waitingRules_.rulesSeed = snapshot.rulesSeed;
        workspace_.messages.refuse("The rule set is not in force", error.what());
    }
    workspace_.rules.adopt(workspace_.proofs);
    if (const std::vector<TreeId> trees = treesByFile(workspace_.files, restored); !trees.empty()) {
        selectTree(workspace_, trees[std::min<std::size_t>(snapshot.selected, trees.size() - 1)]);
    } else if (const std::vector<ProblemProgress> rows = progressOf(workspace_); !rows.empty()) {
        workOn(workspace_, rows.front());
    }
    takeAsChanged();
}

void SnapshotRecovery::write() {
    snapshots_.write(writeSnapshot(snapshot()));
}

bool SnapshotRecovery::upToDate() {
    return !changed() && !workspace_.environment.store.busy();
}

void SnapshotRecovery::recover() {
    const std::size_t before = workspace_.proofs.trees().size();
    const std::vector<std::string> damaged = snapshots_.recover([this](const std::string& text) {
        try {
            Snapshot left = readSnapshot(text);
            catchUpWithDisk(left);
            restore(left);
            return true;
        } catch (const InputError&) {
            return false;
        }
    });
    const std::size_t recovered = workspace_.proofs.trees().size() - before;
    if (!damaged.empty()) {
        workspace_.messages.tell(
            Message{Tone::Bad, "An autosaved copy is damaged, and was set aside", damaged});
    } else if (recovered > 0 && !workspace_.messages.general()) {
        workspace_.messages.tell(
            Message{Tone::Good,
                    "Your work is back",
                    {"Espalier was not closed in the usual way. It has recovered " +
                     counted(recovered, "proof") + "."}});
    }
}

void SnapshotRecovery::reloadPlugins() {
    Snapshot before = snapshot();
    before.drafts.clear();
    startAfresh();
    restore(before);
}

void SnapshotRecovery::close() {
    Snapshot kept;
    for (const WaitingFile& file : workspace_.files.waiting()) {
        if (file.snapshot.unsaved) {
            kept.files.push_back(file.snapshot);
        }
    }
    kept.drafts = drafts;
    takeAsWritten();
    if (kept.files.empty() && kept.drafts.empty()) {
        snapshots_.discard();
    } else {
        snapshots_.write(writeSnapshot(kept));
    }
}

} // namespace espalier::workspace
