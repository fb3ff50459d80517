// One class being graded: the files that were chosen, the marking, and the instructor's changes.
#pragma once

#include "ui/grading/marking/jobs.hpp"
#include "ui/workspace/grading/kept_adjustments.hpp"
#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

class ClassMarking {
public:
    using Path = std::filesystem::path;

    /// Starts with the assignment that is open, if one is.
    explicit ClassMarking(Workspace& workspace);
    ClassMarking(const ClassMarking&) = delete;
    ClassMarking& operator=(const ClassMarking&) = delete;
    ~ClassMarking() = default;

    // These throw InputError. The first three drop any marks.
    /// The other files may be rule sets that it extends.
    void chooseAssignment(const std::vector<Path>& paths);
    /// One archive, or each student's file.
    void chooseDownload(const std::vector<Path>& paths);
    /// With none, the names decide.
    void choosePlatform(std::optional<grading::Platform> wanted);
    void chooseSheet(const Path& path);
    void chooseGroups(const Path& path);

    [[nodiscard]] const course::Assignment* assignment() const {
        return assignment_ ? &*assignment_ : nullptr;
    }
    [[nodiscard]] const Path& assignmentPath() const { return setup_.assignmentPath; }
    [[nodiscard]] const grading::Download* download() const { return download_.get(); }
    [[nodiscard]] std::optional<grading::Platform> platform() const { return platform_; }
    /// Null until the download's names are understood.
    [[nodiscard]] const grading::Roster* roster() const { return roster_ ? &*roster_ : nullptr; }
    [[nodiscard]] const grading::Spreadsheet* sheet() const { return sheet_ ? &*sheet_ : nullptr; }
    [[nodiscard]] const grading::Spreadsheet* groups() const {
        return groups_ ? &*groups_ : nullptr;
    }

    /// Reads the assignment afresh. Throws InputError.
    void start();
    /// Drops the marks, but not the adjustments.
    void stop();
    [[nodiscard]] bool running() const { return marking_ && !marking_->finished(); }
    /// How many students are marked.
    [[nodiscard]] std::size_t progress() const { return marking_ ? marking_->done() : 0; }
    /// Null until all are marked.
    [[nodiscard]] grading::Gradebook* book() { return book_ && !running() ? &*book_ : nullptr; }

    /// Call it after each change to the book. They come back when this assignment is graded again.
    void keepAdjustments();
    /// Takes in what another window has changed.
    void refreshAdjustments();
    /// Adds those of a file. Throws InputError, and then adds none.
    void importAdjustments(const Path& path);
    void forgetAdjustments();
    /// Those that were kept, but fit no student or problem of this grading.
    [[nodiscard]] const std::vector<grading::Adjustment>& unusedAdjustments() const {
        return kept_->unused();
    }

    /// Tells the files that grading has read, which no result must be saved over.
    [[nodiscard]] std::function<bool(const Path&)> inputTest() const;

    /// That of the sheet which takes the marks.
    std::optional<std::size_t> column;
    /// For each student.
    double seconds = grading::Setup().seconds;

private:
    void readAssignment(std::string text, Path path);
    void adoptAdjustmentsOfRelease2();

    Workspace& workspace_;
    grading::Setup setup_;
    std::optional<course::Assignment> assignment_;
    std::unique_ptr<grading::Download> download_;
    std::optional<grading::Platform> platform_;
    std::optional<grading::Roster> roster_;
    std::optional<grading::Spreadsheet> sheet_;
    std::optional<grading::Spreadsheet> groups_;
    std::optional<grading::Gradebook> book_;
    std::optional<KeptAdjustments> kept_;
    std::optional<grading::Marking> marking_;
};

} // namespace espalier::workspace
