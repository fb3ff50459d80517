// Which trees and answers belong to which file, and whether that file holds them as they are now.
#pragma once

#include "espalier/answers.hpp"
#include "ui/workspace/state/open_proofs.hpp"
#include "ui/workspace/state/stored.hpp"

namespace espalier::workspace {

/// Tells whether a file has changed since it was read or written.
std::uint64_t hashOfText(std::string_view text);

/// Whether the file at `path` was saved as work on `assignment`. Never throws.
bool isWorkOn(const std::filesystem::path& path, const std::filesystem::path& assignment);

struct File {
    std::string name;
    /// Empty until it is first saved.
    std::filesystem::path path;
    /// False for a file of another program, which is never written over unasked.
    bool savesInPlace = false;
    /// The assignment that its trees answer, if any.
    std::filesystem::path assignment;
    /// Those above its first goal, which outlive any one of its trees.
    std::vector<Comment> comments;
    std::vector<std::pair<TreeId, Stamp>> saved;
    std::uint64_t diskHash = 0;
    /// The user has been told that it is no longer on the disk.
    bool missing = false;
    /// It was last saved by a download, which may not have arrived.
    bool unconfirmed = false;
    /// Grows whenever it is saved, or its arrival is confirmed.
    int saves = 0;
    /// Its answers in text, as they are now and as they were last saved.
    std::vector<TextAnswer> answers;
    std::vector<TextAnswer> savedAnswers;
    /// That of the variant which it answers, if any.
    std::string seed;

    [[nodiscard]] bool hasSaved(const TextAnswer& answer) const;
    void takeAsUnsaved();
};

/// Work that cannot be read with the plugins now loaded. It is kept until it can.
struct WaitingFile {
    FileSnapshot snapshot;
    std::string cause;
};

/// All that reads or writes throws InputError, and then has changed nothing.
class OpenFiles {
public:
    explicit OpenFiles(OpenProofs& proofs) : proofs_(proofs) {}

    const File& operator[](FileId file) const { return files_.at(file); }
    /// Those with a tree or an answer that is open.
    [[nodiscard]] std::vector<FileId> files() const;
    [[nodiscard]] std::vector<TreeId> treesOf(FileId file) const;
    /// Of several with that path, one that has not been changed.
    [[nodiscard]] std::optional<FileId> find(const std::filesystem::path& path) const;
    [[nodiscard]] bool unsaved(FileId file) const;
    [[nodiscard]] bool isSaved(TreeId tree) const;
    /// Grows whenever a file is written or an answer changes.
    [[nodiscard]] std::uint64_t version() const { return version_; }
    /// Whether saving in place would write over what something else has put there.
    [[nodiscard]] bool changedOnDisk(FileId file) const;
    [[nodiscard]] const std::vector<WaitingFile>& waiting() const { return waiting_; }

    /// The files that have gone from the disk since this was last asked. They now count as unsaved.
    std::vector<FileId> takeMissing();

    /// With no name, it is the next "Untitled".
    FileId create(std::string name = {});
    FileId open(const Registry& registry, const Source& source);
    /// Counts a new tree as saved, because nothing would be lost with it.
    void takeAsSaved(TreeId tree);
    /// A file that has a seed keeps it.
    void setAssignment(FileId file, const std::filesystem::path& assignment,
                       const std::string& seed = {});
    /// It takes the place of the file's answer to that problem.
    void setAnswer(FileId file, const TextAnswer& answer);
    /// Its file does not count as changed by this.
    void closeAnswer(FileId file, const TextAnswer& answer);
    /// Takes its trees and answers out of the workspace.
    void close(FileId file);

    /// Writes the trees of all `files` to one path, after which they are one file.
    void save(const std::vector<FileId>& files, const std::filesystem::path& path);
    /// What `save` has written is known to have reached the user.
    void confirm(FileId file);
    /// Writes some trees and answers, and leaves them in the files where they are.
    void saveCopy(const std::vector<TreeId>& trees, const std::vector<TextAnswer>& answers,
                  const std::filesystem::path& path, const std::filesystem::path& assignment,
                  const std::string& seed = {});

    [[nodiscard]] std::vector<FileSnapshot> snapshot() const;
    /// Of its file, as if that held nothing else.
    [[nodiscard]] FileSnapshot snapshotOf(TreeId tree) const;
    [[nodiscard]] FileSnapshot snapshotOf(FileId id, const TextAnswer& answer) const;
    /// Never throws: what cannot be read waits, and gives no file.
    std::optional<FileId> restore(const Registry& registry, const FileSnapshot& snapshot);
    /// Moves the trees and answers of `part` to `whole`, which takes its name and its path too.
    void join(FileId part, FileId whole);
    /// Its file does not count as changed by this.
    void closeTree(TreeId tree);
    void discardWaiting(std::size_t index);
    void clear();

private:
    [[nodiscard]] std::vector<std::pair<TreeId, Stamp>> stampsOf(FileId file) const;
    [[nodiscard]] std::string textOf(const File& file, const std::vector<TreeId>& trees,
                                     const std::vector<TextAnswer>& answers) const;
    void overwritten(const std::filesystem::path& path);

    OpenProofs& proofs_;
    std::vector<File> files_;
    std::vector<WaitingFile> waiting_;
    int untitled_ = 0;
    std::uint64_t version_ = 0;
};

} // namespace espalier::workspace
