#include "ui/workspace/grading/class_marking.hpp"

#include "espalier/text.hpp"
#include "espalier/text_files.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/filling.hpp"

#include <algorithm>
#include <set>

namespace espalier::workspace {

ClassMarking::ClassMarking(Workspace& workspace)
    : workspace_(workspace), setup_{.drawPictures = true, .keepProofs = true} {
    if (const course::Assignment* open = workspace.rules.assignment();
        open != nullptr || workspace.rules.hasVariants()) {
        assignment_ = workspace.rules.hasVariants()
                          ? course::readAssignment(workspace.registry(), workspace.rules.text(),
                                                   workspace.rules.path())
                          : *open;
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
    marking_.emplace(workspace_.environment.runner, workspace_.jobs.sharedRegistry(), setup_,
                     assignment_->problems.size(),
                     grading::JobList{grading::countJobs(*book_, true),
                                      [this](std::size_t job) {
                                          return grading::jobOf(*book_, *download_, job);
                                      },
                                      [this](std::size_t job, grading::Scorecard card) {
                                          grading::takeResult(*book_, job, std::move(card));
                                          workspace_.touch();
                                      }});
}

void ClassMarking::stop() {
    marking_.reset();
    kept_.reset();
    book_.reset();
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
