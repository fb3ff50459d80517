#include "ui/grading/sheet/filling.hpp"

#include "espalier/text.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/rows.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::vector<Student::Member> peopleOf(const Student& student) {
    return student.members.empty() ? std::vector<Student::Member>{{student.bareName, student.id}}
                                   : student.members;
}

class SheetFiller {
public:
    SheetFiller(const Gradebook& book, const Spreadsheet& sheet, std::size_t column)
        : book_(book), sheet_(sheet), column_(column), finder_(sheet) {}

    FilledSheet run() {
        for (const GradedStudent& graded : book_.students) {
            for (const Student::Member& person : peopleOf(graded.student)) {
                claimRow(graded, person);
            }
        }
        if (claims_.empty() && doubtful_.empty() && !strangers_.empty()) {
            sheet_.fail(
                fmt::format("nobody who handed in work is in this sheet, not even {}; download "
                            "the sheet of this assignment, with the students' names",
                            strangers_[0]));
        }
        for (std::size_t row = 0; row < sheet_.rows().size(); ++row) {
            fillRow(row);
        }
        FilledSheet filled{sheet_.withNumbers(column_, marks_),
                           fmt::format("Filled {} into the column “{}”.",
                                       counted(marks_.size(), "mark"), sheet_.header()[column_])};
        if (takesScale(sheet_)) {
            filled.warnings.emplace_back(
                "This worksheet is graded on a scale of words, so Moodle will not take the "
                "numbers. Set the assignment's grade type to Point, and download it again.");
        }
        if (const auto points = pointsOfColumn(sheet_, column_);
            points && std::abs(*points - book_.assignment.points()) > 1e-6) {
            filled.warnings.push_back(fmt::format("The column is out of {}, but the assignment is "
                                                  "out of {}. The marks were not scaled.",
                                                  formatPoints(*points),
                                                  formatPoints(book_.assignment.points())));
        }
        for (const auto& [names, words] :
             {std::pair{
                  &strangers_,
                  "These handed in work but are not in the sheet, so their marks are not in it"},
              {&doubtful_,
               "These cannot be told apart from another student, so enter their marks yourself"},
              {&groups_, "These may be groups, and only the member whose id is in the download has "
                         "the mark; a list of the groups gives it to all"},
              {&replaced_, "These had another mark in the sheet, which was replaced"},
              {&locked_, "The sheet says that these grades cannot be changed, so Moodle will skip "
                         "their marks until you unlock them"},
              {&excused_, "These are excused in the sheet, and stay so"},
              {&absent_, "No work was found for these, so their cells are as they were"}}) {
            if (!names->empty()) {
                filled.warnings.push_back(fmt::format("{}: {}.", words, join(*names, "; ")));
            }
        }
        return filled;
    }

private:
    void claimRow(const GradedStudent& graded, const Student::Member& person) {
        const Student& student = graded.student;
        const std::string& name = student.members.empty() ? student.name : person.name;
        const RowFinder::Rows rows = finder_.rowsOf(student.platform, person);
        if (rows.size() != 1) {
            (rows.empty() ? strangers_ : doubtful_).push_back(name);
            unclear_.insert(rows.begin(), rows.end());
            return;
        }
        claims_[rows[0]].push_back(&graded);
        if (student.platform == Platform::Canvas && !finder_.mayBeCalled(rows[0], person.name)) {
            groups_.push_back(name);
        }
    }

    void fillRow(std::size_t index) {
        const Spreadsheet::Row& row = sheet_.rows()[index];
        const auto claim = claims_.find(index);
        if (claim == claims_.end()) {
            if (isStudentRow(sheet_, row) && !unclear_.contains(index)) {
                absent_.push_back(nameInRow(sheet_, row));
            }
        } else if (claim->second.size() > 1) {
            for (const GradedStudent* graded : claim->second) {
                doubtful_.push_back(graded->student.name);
            }
        } else if (lowered(row[column_]) == "ex") {
            excused_.push_back(nameInRow(sheet_, row));
        } else {
            const std::string& mark = marks_[index] =
                formatPoints(book_.scoreOf(*claim->second[0]));
            if (const auto old = numberInCell(row[column_]); old && old != toNumber(mark)) {
                replaced_.push_back(fmt::format("{} ({})", nameInRow(sheet_, row), row[column_]));
            }
            if (isLocked(sheet_, row)) {
                locked_.push_back(nameInRow(sheet_, row));
            }
        }
    }

    const Gradebook& book_;
    const Spreadsheet& sheet_;
    std::size_t column_;
    RowFinder finder_;
    std::map<std::size_t, std::vector<const GradedStudent*>> claims_;
    std::set<std::size_t> unclear_;
    std::map<std::size_t, std::string> marks_;
    std::vector<std::string> strangers_;
    std::vector<std::string> doubtful_;
    std::vector<std::string> groups_;
    std::vector<std::string> replaced_;
    std::vector<std::string> locked_;
    std::vector<std::string> excused_;
    std::vector<std::string> absent_;
};

} // namespace

void learnFromSheet(Gradebook& book, const Spreadsheet& sheet) {
    const RowFinder finder(sheet);
    const std::optional<std::size_t> status = sheet.column({"Status"});
    for (GradedStudent& graded : book.students) {
        Student& student = graded.student;
        if (const RowFinder::Rows rows = finder.membersOf(student); !rows.empty()) {
            student.members.clear();
            for (const std::size_t row : rows) {
                student.members.push_back(finder.personIn(row));
            }
        }
        if (status && student.platform == Platform::Moodle) {
            for (const std::size_t row : finder.rowsOf(student.platform, peopleOf(student)[0])) {
                const std::vector<std::string> words = foldedWords(sheet.rows()[row][*status]);
                student.late = std::find(words.begin(), words.end(), "late") != words.end();
            }
        }
    }
}

void learnGroups(Gradebook& book, const Spreadsheet& groups) {
    learnFromSheet(book, groups);
    if (std::all_of(book.students.begin(), book.students.end(),
                    [](const GradedStudent& graded) { return graded.student.members.empty(); })) {
        groups.fail("this names no group that handed in work; it needs a row for each member, with "
                    "the name, the id and the group");
    }
}

FilledSheet fillSheet(const Gradebook& book, const Spreadsheet& sheet, std::size_t column) {
    return SheetFiller(book, sheet, column).run();
}

} // namespace espalier::grading
