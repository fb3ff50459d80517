// The open proofs as records that every tab shares, one for each proof and each answer in text.
//
// A record is never changed. Its key, proof/DOCUMENT/PLACE/DIGEST, names its content, and an edit
// removes the old record and adds a new one in one transaction. So no tab needs to read before it
// writes: two that edit one proof at the same moment leave both versions, and two that store the
// same thing leave it once.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// Empty unless an assignment is in force.
AssignmentName assignmentInForce(const Workspace& workspace);
/// Sorts by the time at which it was made.
std::string timeStamp();
/// Adds the record of a file that a snapshot holds, and returns its key.
std::string addRecordOf(const FileSnapshot& file, Records::Changes& changes);

class KeptProofs {
public:
    explicit KeptProofs(Workspace& workspace) : workspace_(workspace) {}

    /// Adds what brings the records up to date with the open proofs.
    void write(Records::Changes& changes);
    /// Opens the proofs of these records, if they are all there. Their file is then returned.
    std::optional<FileId> open(const std::vector<std::string>& keys);
    /// Closes the proofs whose records have gone or answer another assignment, and opens the new
    /// ones. All that is open must have been written.
    void catchUp();
    /// Closes the problems that have only been looked at.
    void closeUntouched();
    /// Shows the answers to an assignment although it is not in force.
    void showAnswersTo(AssignmentName assignment) { alsoShown_ = std::move(assignment); }
    /// For when the workspace has closed everything, and no record is to go with it.
    void forget();

    /// Empty for a problem that has only been looked at, which has no record.
    [[nodiscard]] std::string keyOf(TreeId tree) const;
    /// The open tree that is the proof of that record, or a later version of it.
    [[nodiscard]] std::optional<TreeId> heirOf(const std::string& key) const;
    /// The assignments whose answers are kept but not shown.
    [[nodiscard]] std::set<AssignmentName> putAway() const;

private:
    /// Differs whenever the record of a tree would.
    struct TreeState {
        TreeId tree;
        Stamp stamp;
        FileId file;
        bool saved;
        int saves;
        std::string assignment;

        friend bool operator==(const TreeState&, const TreeState&) = default;
    };

    /// The same for an answer in text.
    struct AnswerState {
        TextAnswer answer;
        FileId file;
        bool saved;
        int saves;

        friend bool operator==(const AnswerState&, const AnswerState&) = default;
    };

    struct Kept {
        /// One, but for a whole file from a snapshot. None for an answer, and while it waits for a
        /// plugin.
        std::vector<TreeState> trees;
        std::string waitingText;
        std::optional<AnswerState> answer;

        [[nodiscard]] std::optional<FileId> file() const;
    };

    struct Document {
        std::string id;
        AssignmentName assignment;
    };

    [[nodiscard]] TreeState stateOf(TreeId tree) const;
    [[nodiscard]] AnswerState stateOf(FileId file, const TextAnswer& answer) const;
    [[nodiscard]] bool shows(const AssignmentName& assignment) const;
    [[nodiscard]] std::optional<std::size_t> waitingPlaceOf(const Kept& kept) const;
    [[nodiscard]] bool isCurrent(const Kept& kept) const;
    [[nodiscard]] std::set<TreeId> untouched() const;
    [[nodiscard]] std::optional<FileId> fileOf(const std::string& document) const;
    void nameDocuments();
    void writeAnswers(Records::Changes& changes);
    void load(const std::string& key, const std::string& text);
    void unload(const std::string& key);

    Workspace& workspace_;
    std::map<std::string, Kept> kept_;
    std::map<FileId, Document> documents_;
    /// The records that are not shown, with the assignment that each answers.
    std::map<std::string, AssignmentName> hidden_;
    AssignmentName alsoShown_;
};

} // namespace espalier::workspace
