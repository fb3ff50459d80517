// What the program keeps between runs: preferences, and the workspace for recovery.
#pragma once

#include <cstdint>
#include <map>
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
};

std::string writeSettings(const Settings& settings);
/// The defaults, if the text is damaged.
Settings readSettings(std::string_view text);

std::string writeSnapshot(const Snapshot& snapshot);
/// Throws InputError.
Snapshot readSnapshot(std::string_view text);

} // namespace espalier::workspace
