#include "ui/workspace/grading/class_marking.hpp"

#include "espalier/text.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/filling.hpp"

#include <algorithm>

namespace espalier::workspace {

ClassMarking::ClassMarking(Workspace& workspace)
    : workspace_(workspace), setup_{.drawPictures = true, .keepProofs = true} {
    if (const course::Assignment* open = workspace.rules.assignment()) {
        assignment_ = *open;
        setup_.assignmentText = workspace.rules.text();
        setup_.assignmentPath = workspace.rules.path();
    }
}

void ClassMarking::readAssignment(std::string text, Path path) {
    course::Assignment read = course::readAssignment(workspace_.registry(), text, path);
    stop();
    assignment_ = std::move(read);
    setup_.assignmentText = std::move(text);
    setup_.assignmentPath = std::move(path);
}

void ClassMarking::chooseAssignment(const std::vector<Path>& paths) {
    for (const Path& path : paths) {
        try {
            readAssignment(readTextFile(path), path);
            column = sheet_ ? grading::markColumn(*sheet_, assignment_->rules.title) : std::nullopt;
            return;
        } catch (const InputError&) {
            if (&path == &paths.back()) {
                throw;
            }
        }
    }
}

void ClassMarking::chooseDownload(const std::vector<Path>& paths) {
    auto read = paths.size() == 1 ? std::make_unique<grading::Download>(paths[0])
                                  : std::make_unique<grading::Download>(paths);
    download_ = std::move(read);
    choosePlatform(std::nullopt);
}

void ClassMarking::choosePlatform(std::optional<grading::Platform> wanted) {
    stop();
    roster_.reset();
    platform_ = wanted;
    roster_ = grading::readRoster(*download_, wanted);
}

void ClassMarking::chooseSheet(const Path& path) {
    sheet_ = grading::Spreadsheet::open(path);
    column = grading::markColumn(*sheet_, assignment_ ? assignment_->rules.title : "");
}

void ClassMarking::chooseGroups(const Path& path) {
    groups_ = grading::Spreadsheet::open(path);
}

void ClassMarking::start() {
    std::error_code absent;
    readAssignment(std::filesystem::exists(assignmentPath(), absent)
                       ? readTextFile(assignmentPath())
                       : setup_.assignmentText,
                   assignmentPath());
    grading::Gradebook fresh = grading::emptyGradebook(*assignment_, *roster_);
    if (groups_) {
        grading::learnGroups(fresh, *groups_);
    }
    if (sheet_) {
        grading::learnFromSheet(fresh, *sheet_);
    }
    restoreAdjustments(fresh);
    book_.emplace(std::move(fresh));
    setup_.seconds = seconds;
    startBatch();
}

void ClassMarking::stop() {
    workspace_.jobs.cancel(std::exchange(job_, 0));
    book_.reset();
    marked_ = markedInBatch_ = 0;
}

void ClassMarking::startBatch() {
    // In a browser, a submission that hangs takes its whole batch with it.
    const std::size_t mostJobs = workspace_.environment.hasDisk ? 1'000 : 1;
    constexpr std::size_t largestBatch = std::size_t{32} << 20U;
    const std::size_t count = std::min(mostJobs, grading::countJobs(*book_, true) - marked_);
    std::vector<std::string> fields{grading::packSetup(setup_)};
    for (std::size_t bytes = 0; fields.size() <= count && bytes < largestBatch;) {
        fields.push_back(grading::jobOf(*book_, *download_, marked_ + fields.size() - 1));
        bytes += fields.back().size();
    }
    const std::size_t size = fields.size() - 1;
    markedInBatch_ = 0;
    job_ = size == 0
               ? 0
               : workspace_.jobs.mark(
                     grading::packFields(fields), Deadline::Seconds(seconds) * size,
                     [this](const std::string& done) {
                         markedInBatch_ = static_cast<std::size_t>(toNumber(done).value_or(0));
                         workspace_.touch();
                     },
                     [this, size](const std::string& packed, const std::string& error) {
                         grading::Scorecard lost{
                             std::vector<grading::Answer>(assignment_->problems.size())};
                         lost.breakOff(grading::Undecided::Crashed, error);
                         const std::vector<std::string> cards = grading::unpackFields(packed);
                         for (std::size_t i = 0; i < size; ++i) {
                             grading::takeResult(
                                 *book_, marked_++,
                                 error.empty() ? grading::unpackScorecard(cards.at(i)) : lost);
                         }
                         workspace_.touch();
                         startBatch();
                     });
}

std::string ClassMarking::adjustmentsKey() const {
    return assignmentPath().filename().string() + ": " + assignment_->rules.title;
}

void ClassMarking::restoreAdjustments(grading::Gradebook& fresh) {
    unused_.clear();
    const auto kept = workspace_.settings().adjustments.find(adjustmentsKey());
    if (kept == workspace_.settings().adjustments.end()) {
        return;
    }
    const std::vector<grading::Adjustment> rows = grading::readAdjustments({kept->second, ""});
    for (const InputError& fault : grading::applyAdjustments(fresh, rows)) {
        std::copy_if(rows.begin(), rows.end(), std::back_inserter(unused_),
                     [&fault](const grading::Adjustment& each) {
                         return each.location.line == fault.location().line;
                     });
    }
}

void ClassMarking::keepAdjustments() {
    std::vector<grading::Adjustment> rows = grading::adjustmentsOf(*book_);
    rows.insert(rows.end(), unused_.begin(), unused_.end());
    workspace_.changeSettings([&](Settings& settings) {
        if (rows.empty()) {
            settings.adjustments.erase(adjustmentsKey());
        } else {
            settings.adjustments[adjustmentsKey()] = grading::writeAdjustments(rows);
        }
    });
}

void ClassMarking::importAdjustments(const Path& path) {
    const std::vector<grading::Adjustment> rows =
        grading::readAdjustments(grading::Spreadsheet::open(path));
    grading::Gradebook trial = grading::emptyGradebook(*assignment_, *roster_);
    if (const std::vector<InputError> faults = grading::applyAdjustments(trial, rows);
        !faults.empty()) {
        throw InputError(faults[0].cause(), faults[0].location());
    }
    grading::applyAdjustments(*book_, rows);
    keepAdjustments();
}

void ClassMarking::forgetAdjustments() {
    unused_.clear();
    for (grading::GradedStudent& graded : book_->students) {
        graded.adjusted.assign(graded.adjusted.size(), {});
        graded.total = graded.penalty = {};
    }
    keepAdjustments();
}

} // namespace espalier::workspace
