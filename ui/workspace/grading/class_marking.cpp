#include "ui/workspace/grading/class_marking.hpp"

#include "espalier/text.hpp"
#include "espalier/text_files.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/filling.hpp"

#include <algorithm>
#include <set>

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
    book_.emplace(std::move(fresh));
    kept_.emplace(workspace_.environment.store.records(), *book_);
    kept_->load();
    adoptAdjustmentsOfRelease2();
    setup_.seconds = seconds;
    startBatch();
}

void ClassMarking::stop() {
    workspace_.jobs.cancel(std::exchange(job_, 0));
    kept_.reset();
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

/// That release kept a table for each file name and title, among the settings.
void ClassMarking::adoptAdjustmentsOfRelease2() {
    const std::string key = assignmentPath().filename().string() + ": " + assignment_->rules.title;
    const auto table = workspace_.settings().adjustments.find(key);
    if (table != workspace_.settings().adjustments.end()) {
        kept_->add(grading::readAdjustments({table->second, ""}, grading::WrittenBy::Espalier));
        workspace_.changeSettings([&key](Settings& settings) { settings.adjustments.erase(key); });
    }
}

void ClassMarking::keepAdjustments() {
    kept_->save();
    workspace_.touch();
}

void ClassMarking::refreshAdjustments() {
    if (kept_ && kept_->isStale()) {
        kept_->load();
    }
}

void ClassMarking::importAdjustments(const Path& path) {
    const std::vector<grading::Adjustment> rows =
        grading::readAdjustments(grading::Spreadsheet::open(path));
    grading::Gradebook trial = grading::emptyGradebook(*assignment_, *roster_);
    if (const std::vector<InputError> faults = grading::applyAdjustments(trial, rows);
        !faults.empty()) {
        throw InputError(faults[0].cause(), faults[0].location());
    }
    std::set<std::string> attempts{""};
    for (const grading::Student& student : roster_->students) {
        attempts.insert(student.attempt);
    }
    // Those for other work are kept as they are written, and the rest as the book has them.
    std::vector<grading::Adjustment> added = grading::adjustmentsOf(trial);
    for (const grading::Adjustment& row : rows) {
        if (!attempts.contains(row.attempt) && row.problem != grading::penaltyWord) {
            added.push_back(row);
        }
    }
    kept_->add(added);
}

void ClassMarking::forgetAdjustments() {
    kept_->removeAll();
    workspace_.touch();
}

std::function<bool(const ClassMarking::Path&)> ClassMarking::inputTest() const {
    std::vector<Path> read{assignmentPath(), download_->path()};
    for (const grading::Spreadsheet* table : {sheet(), groups()}) {
        if (table != nullptr) {
            read.emplace_back(table->file());
        }
    }
    for (const grading::Student& student : roster_->students) {
        for (const grading::Student::File& file : student.files) {
            read.push_back(file.item->file);
        }
    }
    return [read, setup = setup_, &workspace = workspace_](const Path& path) {
        FilesRead ruleSets;
        course::readAssignment(workspace.registry(), setup.assignmentText, setup.assignmentPath);
        return ruleSets.contains(path) ||
               std::any_of(read.begin(), read.end(), [&path](const Path& each) {
                   std::error_code absent;
                   return std::filesystem::equivalent(each, path, absent);
               });
    };
}

} // namespace espalier::workspace
