// What the program keeps between runs: preferences, and the workspace for recovery.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace espalier::workspace {

struct Settings {
    /// Newest first.
    std::vector<std::string> recentFiles;
    std::set<std::string> pluginsOff;
    bool automation = false;
    bool shortenGoals = false;
    bool showAllProofs = false;
    bool tutorialOffered = false;
    /// Where the rule set names none.
    std::string notation;
    /// By the id of a calculus, the view that was last chosen for it.
    std::map<std::string, std::string> views;
    /// What release 2.0 kept: by the name and title of an assignment, its adjusted marks as CSV.
    /// Each table becomes records when that assignment is next graded.
    std::map<std::string, std::string> adjustments;
    /// The title of the tutorial's lesson that is under way, if any.
    std::string lesson;
    /// The sizes of the window and of its panes, by names that the front end gives them.
    std::map<std::string, int> layout;
    /// Long parts that recur get short names.
    bool automaticNames = true;
    /// For printing and exports.
    std::string paper = "a4";
    std::string student;
    /// The folder that was last published to.
    std::string site;
    /// By the name of a plugin, the manifest that it was installed from, which is watched.
    std::map<std::string, std::string> pluginOrigins;
    /// The seed that the user gave for variants, and by an assignment's name the last one in force.
    std::string seed;
    std::map<std::string, std::string> seeds;

    friend bool operator==(const Settings&, const Settings&) = default;
};

struct FileSnapshot {
    std::string path;
    std::string name;
    bool savesInPlace = false;
    bool unsaved = false;
    std::uint64_t diskHash = 0;
    /// The trees, as a proof file.
    std::string text;
    /// It was last saved by a download, which may not have arrived.
    bool unconfirmed = false;
};

/// A tree before or after an edit.
struct StateSnapshot {
    bool present = false;
    /// An index of the history's texts.
    std::size_t text = 0;
};

struct ChangeSnapshot {
    /// An index of the history's trees.
    std::size_t tree = 0;
    StateSnapshot before;
    StateSnapshot after;
};

struct EditSnapshot {
    std::string name;
    std::vector<ChangeSnapshot> changes;
};

struct TreeSnapshot {
    /// An index of the snapshot's files, or -1 if all the trees of its file are deleted.
    int file = -1;
    /// Its place among the trees of that file, or -1 if it is deleted.
    int place = -1;
    int group = 0;
};

struct HistorySnapshot {
    std::vector<TreeSnapshot> trees;
    /// Each is a proof file with one entry.
    std::vector<std::string> texts;
    std::vector<EditSnapshot> edits;
    std::size_t done = 0;
};

/// An assignment with changes that its editor has not saved.
struct DraftSnapshot {
    std::string path;
    std::string text;
    std::uint64_t diskHash = 0;
};

struct Snapshot {
    std::vector<FileSnapshot> files;
    /// The rule set or assignment in force. With its text, it comes back even if its file has gone.
    std::string rulesPath;
    std::string rulesText;
    HistorySnapshot history;
    std::vector<DraftSnapshot> drafts;
    /// The index of the selected tree among those of all the files; -1 for none.
    int selected = -1;
    std::string rulesSeed;
};

struct AssignmentName {
    /// Of its file, without the extension.
    std::string name;
    std::string title;

    friend auto operator<=>(const AssignmentName&, const AssignmentName&) = default;
};

/// One proof in a browser's records, with what is known of its file.
struct KeptProof {
    FileSnapshot file;
    /// The one that its file answers, if any.
    AssignmentName assignment;
};

struct KeptRules {
    std::string path;
    std::string text;
    std::string seed;

    friend bool operator==(const KeptRules&, const KeptRules&) = default;
};

/// What one tab of a browser has for itself. None of the user's work is here.
struct KeptTab {
    KeptRules rules;
    /// For each file that the history speaks of, the keys of its proofs.
    std::vector<std::vector<std::string>> files;
    HistorySnapshot history;
    /// The key of a proof, and the id of a problem.
    std::string selected;
    std::string problem;
};

std::string writeSettings(const Settings& settings);
/// The defaults, if the text is damaged.
Settings readSettings(std::string_view text);

std::string writeSnapshot(const Snapshot& snapshot);
/// Throws InputError.
Snapshot readSnapshot(std::string_view text);

// What is damaged is read as nothing.
std::string writeKeptProof(const KeptProof& proof);
std::optional<KeptProof> readKeptProof(std::string_view text);
std::string writeKeptDraft(const DraftSnapshot& draft);
std::optional<DraftSnapshot> readKeptDraft(std::string_view text);
std::string writeKeptRules(const KeptRules& rules);
KeptRules readKeptRules(std::string_view text);
std::string writeKeptTab(const KeptTab& tab);
KeptTab readKeptTab(std::string_view text);

} // namespace espalier::workspace
