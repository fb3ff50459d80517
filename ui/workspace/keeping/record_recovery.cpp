#include "ui/workspace/keeping/record_recovery.hpp"

#include "espalier/text.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/navigation.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

constexpr std::size_t mostTabsKept = 8;

KeptRules rulesInForce(const Workspace& workspace) {
    return {workspace.rules.path().string(), workspace.rules.text(), workspace.rules.seed()};
}

std::string selectedProblem(const Workspace& workspace) {
    const course::Problem* problem = workspace.selection()
                                         ? workspace.rules.problemOf(workspace.selection().tree)
                                         : workspace.selectedQuestion();
    return problem != nullptr ? problem->id : "";
}

std::map<std::string, course::ProblemDraft> problemsById(const course::Draft& draft) {
    std::map<std::string, course::ProblemDraft> problems;
    for (course::ProblemDraft problem : draft.problems) {
        problem.id = problem.id.empty() ? std::to_string(problems.size() + 1) : problem.id;
        problem.comments.clear();
        problems[problem.id] = problem;
    }
    return problems;
}

/// A sentence for each difference between two versions of an assignment.
std::vector<std::string> differences(const std::string& oldText, const std::string& newText) {
    course::Draft before;
    course::Draft after;
    try {
        before = course::readDraft(oldText);
        after = course::readDraft(newText);
    } catch (const InputError&) {
        return {"It is not as it was when you last opened it."};
    }
    std::vector<std::string> lines;
    std::map<std::string, course::ProblemDraft> old = problemsById(before);
    for (const auto& [id, problem] : problemsById(after)) {
        const auto known = old.extract(id);
        if (!known) {
            lines.push_back("Problem " + id + " is new.");
        } else if (known.mapped().goal != problem.goal) {
            lines.push_back("Problem " + id + " has a new goal.");
        } else if (known.mapped() != problem) {
            lines.push_back("Problem " + id + " has changed.");
        }
    }
    for (const auto& [id, problem] : old) {
        lines.push_back("Problem " + id + " has been taken out.");
    }
    before.problems = after.problems;
    before.comments = after.comments;
    if (before != after) {
        lines.emplace_back("Its instructions or its rules have changed.");
    }
    return lines;
}

} // namespace

KeptTab RecordRecovery::thisTab() {
    const std::vector<FileId> files = workspace_.files.files();
    KeptTab tab{.rules = workspace_.rules.path().empty() ? waitingRules_ : rulesInForce(workspace_),
                .history = history_.write(workspace_.proofs, workspace_.files, files),
                .selected = proofs_.keyOf(workspace_.selection().tree),
                .problem = selectedProblem(workspace_)};
    // For each tree of each file, its place among those that have a record.
    std::vector<std::vector<int>> places;
    for (const FileId file : files) {
        std::vector<std::string>& keys = tab.files.emplace_back();
        places.emplace_back();
        int place = 0;
        for (const TreeId tree : workspace_.files.treesOf(file)) {
            const std::string key = proofs_.keyOf(tree);
            places.back().push_back(key.empty() ? -1 : place++);
            if (!key.empty() && (keys.empty() || keys.back() != key)) {
                keys.push_back(key);
            }
        }
    }
    for (TreeSnapshot& tree : tab.history.trees) {
        if (tree.place >= 0) {
            tree.place = places.at(tree.file).at(tree.place);
        }
    }
    return tab;
}

void RecordRecovery::writeDrafts(Records::Changes& changes) {
    for (const std::string& key : std::exchange(draftKeys_, {})) {
        changes[key] = std::nullopt;
    }
    for (const DraftSnapshot& draft : drafts) {
        const std::string text = writeKeptDraft(draft);
        changes[*draftKeys_.insert(fmt::format("draft/{:x}", hashOfText(text))).first] = text;
    }
}

void RecordRecovery::write() {
    Records::Changes changes;
    proofs_.write(changes);
    writeDrafts(changes);
    if (!tabKey_.empty()) {
        changes[tabKey_] = std::nullopt;
    }
    tabKey_ = "tab/" + timeStamp() + "/" + workspace_.environment.tab;
    changes[tabKey_] = writeKeptTab(thisTab());
    records_.change(changes);
}

void RecordRecovery::resume(const KeptTab& tab) {
    try {
        if (!tab.rules.path.empty()) {
            putInForce(workspace_,
                       {workspace_.registry(), tab.rules.text, tab.rules.path, tab.rules.seed});
            waitingRules_ = {};
        }
    } catch (const InputError& error) {
        waitingRules_ = tab.rules;
        proofs_.showAnswersTo({std::filesystem::path(tab.rules.path).stem().string()});
        workspace_.messages.refuse("The rule set is not in force", error.what());
    }
    std::vector<std::optional<FileId>> files;
    files.reserve(tab.files.size());
    for (const std::vector<std::string>& keys : tab.files) {
        files.push_back(proofs_.open(keys));
    }
    restoreHistory(tab.history, files, workspace_.registry(), workspace_.proofs, workspace_.files);
}

void RecordRecovery::convertSnapshots() {
    for (const auto& [key, text] : records_.read("snapshot/")) {
        Snapshot snapshot;
        try {
            snapshot = readSnapshot(text);
        } catch (const InputError&) {
            workspace_.messages.refuse("An autosaved copy is damaged",
                                       "It stays in this browser's storage.");
            continue;
        }
        Records::Changes changes{{key, std::nullopt}};
        KeptTab tab{.rules = {snapshot.rulesPath, snapshot.rulesText}, .history = snapshot.history};
        for (const FileSnapshot& file : snapshot.files) {
            tab.files.push_back({addRecordOf(file, changes)});
        }
        for (const DraftSnapshot& draft : snapshot.drafts) {
            changes[fmt::format("draft/{:x}", hashOfText(draft.text))] = writeKeptDraft(draft);
        }
        records_.change(changes);
        const std::size_t before = workspace_.proofs.trees().size();
        resume(tab);
        if (const std::vector<TreeId> trees = workspace_.proofs.trees(); trees.size() > before) {
            const std::size_t place = before + std::max(snapshot.selected, 0);
            workspace_.select({trees[std::min(place, trees.size() - 1)]});
        }
    }
}

void RecordRecovery::recover() {
    // A tab that is reloaded or restored goes on where it was, and a new one where the last was.
    const Records::Entries tabs = records_.read("tab/");
    Records::Changes oldest;
    std::string latest;
    for (const auto& [key, text] : tabs) {
        latest = key;
        if (key.ends_with("/" + workspace_.environment.tab)) {
            tabKey_ = key;
        }
        if (tabs.size() - oldest.size() > mostTabsKept) {
            oldest[key] = std::nullopt;
        }
    }
    const KeptTab tab =
        tabs.empty() ? KeptTab() : readKeptTab(tabs.at(tabKey_.empty() ? latest : tabKey_));
    records_.change(oldest);
    resume(tab);
    convertSnapshots();
    for (const auto& [key, text] : records_.read("draft/")) {
        if (const std::optional<DraftSnapshot> draft = readKeptDraft(text)) {
            drafts.push_back(*draft);
            draftKeys_.insert(key);
        }
    }
    openTheRest(tab);
}

void RecordRecovery::reloadPlugins() {
    write();
    const KeptTab tab = thisTab();
    startAfresh();
    proofs_.forget();
    resume(tab);
    openTheRest(tab);
}

void RecordRecovery::openTheRest(const KeptTab& tab) {
    proofs_.catchUp();
    select(tab.selected, tab.problem);
    assignmentSeen_ = assignmentInForce(workspace_);
    rulesSeen_ = rulesInForce(workspace_);
    compareWithLastSeen();
}

/// Selects what the record `key` has become, or else that problem, or else what needs work.
void RecordRecovery::select(const std::string& key, const std::string& problem) {
    const std::vector<ProblemProgress> rows = progressOf(workspace_);
    auto row = std::find_if(rows.begin(), rows.end(), [&problem](const ProblemProgress& each) {
        return each.problem->id == problem;
    });
    if (const std::optional<TreeId> heir = proofs_.heirOf(key)) {
        selectTree(workspace_, *heir);
    } else if (row != rows.end()) {
        workOn(workspace_, *row);
    } else if (workspace_.has(workspace_.selection())) {
        selectTree(workspace_, workspace_.selection().tree);
    } else if (!rows.empty()) {
        row = std::find_if(rows.begin(), rows.end(),
                           [](const ProblemProgress& each) { return !each.mark.solved; });
        workOn(workspace_, row == rows.end() ? rows.front() : *row);
    } else {
        keepSelectionValid(workspace_);
    }
}

void RecordRecovery::catchUp() {
    const bool newRules = rulesSeen_ != rulesInForce(workspace_);
    if (!newRules && recordsSeen_ == records_.version()) {
        return;
    }
    autosave(true);
    recordsSeen_ = records_.version();
    rulesSeen_ = rulesInForce(workspace_);
    const AssignmentName before = std::exchange(assignmentSeen_, assignmentInForce(workspace_));
    const std::string key = proofs_.keyOf(workspace_.selection().tree);
    const std::string problem = selectedProblem(workspace_);
    if (newRules) {
        proofs_.closeUntouched();
    }
    proofs_.catchUp();
    if (!workspace_.has(workspace_.selection())) {
        // The first problem was chosen before the answers were there to say which needs work.
        select(key, before.name == assignmentSeen_.name ? problem : "");
    }
    // What has come from another tab is not written back, or that tab would answer in turn.
    takeAsWritten();
    if (!newRules) {
        return;
    }
    takeAsChanged();
    waitingRules_ = {};
    compareWithLastSeen();
    if (assignmentSeen_.name.empty() && proofs_.putAway().contains(before)) {
        workspace_.messages.tell(
            Message{Tone::Plain,
                    "Your answers stay in this browser",
                    {"They come back when you open " + shorten(before.title, 80) +
                     " again. Reopen, in the File menu, does that."}});
    }
}

void RecordRecovery::compareWithLastSeen() {
    workspace_.messages.pin(std::nullopt);
    if (assignmentSeen_.name.empty()) {
        return;
    }
    const std::string key = "assignment/" + assignmentSeen_.name;
    const auto takeAsSeen = [this, key, text = writeKeptRules(rulesSeen_)] {
        if (records_.find(key) != text) {
            records_.change({{key, text}});
        }
        workspace_.messages.pin(std::nullopt);
    };
    const KeptRules seen = readKeptRules(records_.find(key).value_or(""));
    std::vector<std::string> lines;
    if (!seen.text.empty()) {
        lines = differences(seen.text, rulesSeen_.text);
    }
    if (lines.empty()) {
        takeAsSeen();
        return;
    }
    workspace_.messages.pin(
        Message{Tone::Open,
                "The assignment has changed",
                {shorten(join(lines, " "), 400), "All your proofs are still here."},
                {},
                {{"I Have Seen This", takeAsSeen}}});
}

std::vector<Action> RecordRecovery::waysToReopen() {
    std::vector<Action> ways;
    for (const AssignmentName& assignment : proofs_.putAway()) {
        const auto reopen = [this, assignment] {
            const KeptRules rules =
                readKeptRules(records_.find("assignment/" + assignment.name).value_or(""));
            if (rules.path.empty() || !useRules(workspace_, rules.path) ||
                assignmentInForce(workspace_).name != assignment.name) {
                proofs_.showAnswersTo(assignment);
                recordsSeen_.reset();
            }
        };
        ways.push_back({shorten(assignment.title, 80), reopen});
    }
    return ways;
}

} // namespace espalier::workspace
