#include "tests/fuzz/grading_targets.hpp"

#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "tests/fuzz/checks.hpp"
#include "ui/grading/files/salvage.hpp"
#include "ui/grading/output/feedback.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/filling.hpp"

#include <fstream>

namespace espalier::fuzz {
namespace {

using namespace grading;

const course::Assignment& homework(const Registry& registry) {
    static const course::Assignment read = course::readAssignment(
        registry, "title: Homework\nproblems:\n  - {id: one, goal: 'p |- p'}\n", "homework.yaml");
    return read;
}

void requireOnlyMarksChanged(const Spreadsheet& before, const std::string& bytes,
                             std::size_t column) {
    const Spreadsheet after =
        readBack(bytes, [](const std::string& own) { return Spreadsheet(own, "filled.csv"); });
    const std::set<std::size_t> leftOut = columnsToLeaveOut(before, column);
    // A row that had cells only in those columns is now blank.
    if (!leftOut.empty() && after.rows().size() < before.rows().size()) {
        return;
    }
    insist(after.rows().size() == before.rows().size(), "filling changes the number of rows");
    for (std::size_t r = 0; r < before.rows().size(); ++r) {
        for (std::size_t c = 0, kept = 0; c < before.rows()[r].cells.size(); ++c) {
            if (!leftOut.contains(c)) {
                insist(c == column || after.rows()[r][kept] == before.rows()[r][c],
                       "filling changes the cell " + before.rows()[r][c]);
                ++kept;
            }
        }
    }
}

void requireSafeNames(const ZipReader& archive) {
    std::set<std::string> names;
    for (std::size_t i = 0; i < archive.count(); ++i) {
        const std::string name = archive.item(i).name;
        insist(names.insert(lowered(name)).second, "two students share the file " + name);
        for (const std::string& part : splitAt(name, '/')) {
            insist(!part.empty() && part != "..", "this name leaves the archive: " + name);
        }
    }
}

} // namespace

void sheet(const Registry& registry, const std::filesystem::path& /*scratch*/,
           const std::string& bytes) {
    const Spreadsheet table(bytes, "sheet.csv");
    const std::optional<std::size_t> column = markColumn(table, homework(registry).rules.title);
    if (!column) {
        table.fail("no column is for the marks");
    }
    Roster roster;
    for (const Platform platform : allPlatforms) {
        const std::string id = std::to_string(101 + roster.students.size());
        roster.students.push_back(
            {.name = "Student " + id, .id = id, .platform = platform, .bareName = "Student " + id});
    }
    Gradebook book = emptyGradebook(homework(registry), roster);
    for (GradedStudent& graded : book.students) {
        graded.total.value = 0.5;
    }
    learnFromSheet(book, table);
    requireOnlyMarksChanged(table, fillSheet(book, table, *column).bytes, *column);
}

void listing(const Registry& registry, const std::filesystem::path& scratch,
             const std::string& bytes) {
    std::vector<ZipEntry> entries;
    for (const std::string& name : splitAt(bytes, '\n')) {
        if (!name.empty()) {
            entries.push_back({name, name.ends_with('/') ? "" : "espalier 1\ngoal p |- p\n?\n"});
        }
    }
    std::ofstream(scratch / "download.zip", std::ios::binary) << writeZip(entries);
    const Download download(scratch / "download.zip");
    const Roster roster = readRoster(download, std::nullopt);

    std::set<std::string> names;
    std::set<const Download::Item*> owned;
    for (const Student& student : roster.students) {
        insist(names.insert(student.name).second, "two students are called " + student.name);
        for (const Student::File& file : student.files) {
            insist(owned.insert(file.item).second, "two students own " + file.item->path);
        }
    }
    const Gradebook book = emptyGradebook(homework(registry), roster);
    const ZipReader feedback(readBack("", [&book](auto&) { return feedbackArchive(book); }));
    insist(feedback.count() >= roster.students.size(), "a student gets no feedback");
    requireSafeNames(feedback);
}

void upload(const Registry& registry, const std::filesystem::path& scratch,
            const std::string& bytes) {
    for (const Upload& file : unpackArchives({{"upload", bytes}})) {
        if (!file.fault.empty()) {
            throw InputError(file.fault);
        }
        KnownGoals goals;
        const Salvage found = salvage(registry, file.bytes, scratch / "absent", goals);
        if (found.work.empty() && !found.losses.empty()) {
            throw InputError(found.losses.front());
        }
        insist(!found.work.empty(), "a file gives no work and no reason");
        for (const Salvage::Work& work : found.work) {
            const Salvage again =
                salvage(registry, writeProofFile({work.entry}), scratch / "absent", goals);
            insist(again.work.size() == 1 && again.work[0].damage.empty() &&
                       again.work[0].entry.proof.goal() == work.entry.proof.goal(),
                   "work that is handed back does not open");
        }
    }
}

} // namespace espalier::fuzz
