#include "ui/grading/sheet/filling.hpp"

#include "espalier/text.hpp"
#include "ui/course/decimals.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/rows.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

class SheetFiller {
public:
    SheetFiller(const Gradebook& book, const Spreadsheet& sheet, std::size_t column)
        : book_(book), sheet_(sheet), column_(column), finder_(sheet, book) {}

    FilledSheet run() {
        for (const GradedStudent& graded : book_.students) {
            for (const Student::Member& person : peopleOf(graded.student)) {
                claimRow(graded, person);
            }
        }
        requireSomebody();
        for (std::size_t row = 0; row < sheet_.rows().size(); ++row) {
            fillRow(row);
        }
        FilledSheet filled{sheet_.withNumbers(column_, marks_, columnsToLeaveOut(sheet_, column_)),
                           fmt::format("Filled {} into the column “{}”.",
                                       counted(marks_.size(), "mark"), sheet_.header()[column_]),
                           warningsOnColumn()};
        for (const auto& [names, words] :
             {std::pair{
                  &strangers_,
                  "These handed in work but are not in the sheet, so their marks are not in it"},
              {&doubtful_,
               "These cannot be told apart from another student, so enter their marks yourself"},
              {&undecided_, "These have no final mark until you have reviewed them, so their cells "
                            "are as they were"},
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
    void requireSomebody() const {
        if (!claims_.empty() || !doubtful_.empty() || strangers_.empty()) {
            return;
        }
        if (book_.students[0].student.anonymous) {
            sheet_.fail(
                "the download is anonymous, so no row of this sheet can be found. Upload the "
                "feedback, and enter the marks in SpeedGrader; or download the work again "
                "once Canvas shows the names");
        }
        sheet_.fail(fmt::format("nobody who handed in work is in this sheet, not even {}; download "
                                "the sheet of this assignment, with the students' names",
                                strangers_[0]));
    }

    [[nodiscard]] std::vector<std::string> warningsOnColumn() const {
        std::vector<std::string> warnings;
        const course::Assignment& assignment = book_.assignment;
        if (takesScale(sheet_)) {
            warnings.emplace_back(
                "This worksheet is graded on a scale of words, so Moodle will not take the "
                "numbers. Set the assignment's grade type to Point, and download it again.");
        }
        if (const auto points = pointsOfColumn(sheet_, column_);
            points && std::abs(*points - assignment.points()) > 1e-6) {
            warnings.push_back(fmt::format("The column is out of {}, but the assignment is out of "
                                           "{}. The marks were not scaled.",
                                           formatPoints(*points),
                                           formatPoints(assignment.points())));
        }
        const bool penalised =
            assignment.latePenalty > 0 ||
            std::any_of(book_.students.begin(), book_.students.end(),
                        [this](const GradedStudent& each) { return book_.penaltyOf(each) > 0; });
        if (penalised && isCanvasGradebook(sheet_)) {
            warnings.emplace_back("These marks are after the late penalty. If the course has a "
                                  "late policy in Canvas, "
                                  "Canvas will take it off again. Use only one of the two.");
        }
        if (!isCanvasGradebook(sheet_) && !otherAssignments(sheet_, column_).empty()) {
            warnings.emplace_back(
                "The sheet has other assignments too, with their marks as you downloaded them. "
                "Import only this column, or any newer marks of those will be lost.");
        }
        return warnings;
    }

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
        if (student.platform == Platform::Canvas && person.name != person.id &&
            !finder_.mayBeCalled(rows[0], person.name)) {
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
            fillCell(index, *claim->second[0]);
        }
    }

    void fillCell(std::size_t index, const GradedStudent& graded) {
        const Spreadsheet::Row& row = sheet_.rows()[index];
        const std::string mark = formatPoints(book_.scoreOf(graded));
        const std::optional<double> old = course::readDecimal(row[column_]);
        // An earlier mark may be a person's verdict on the very answer that is in doubt.
        if (!graded.isDecided() || (old > toNumber(mark) && graded.hasDoubtfulAnswer())) {
            undecided_.push_back(nameInRow(sheet_, row));
            return;
        }
        marks_[index] = mark;
        if (old && old != toNumber(mark)) {
            replaced_.push_back(fmt::format("{} ({})", nameInRow(sheet_, row), row[column_]));
        }
        if (isLocked(sheet_, row)) {
            locked_.push_back(nameInRow(sheet_, row));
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
    std::vector<std::string> undecided_;
    std::vector<std::string> groups_;
    std::vector<std::string> replaced_;
    std::vector<std::string> locked_;
    std::vector<std::string> excused_;
    std::vector<std::string> absent_;
};

/// Whether any submission is a group's.
bool learnMembers(Gradebook& book, const Spreadsheet& sheet, bool isListOfGroups) {
    const RowFinder finder(sheet, book);
    const std::vector<RowFinder::Rows> groups = finder.groups(isListOfGroups);
    bool any = false;
    for (std::size_t s = 0; s < groups.size(); ++s) {
        std::vector<Student::Member>& members = book.students[s].student.members;
        if (members.empty()) {
            for (const std::size_t row : groups[s]) {
                members.push_back(finder.personIn(row));
            }
        }
        any = any || !members.empty();
    }
    return any;
}

/// Moodle's word for it, in the commoner languages.
bool meansDraft(const std::string& word) {
    static const std::set<std::string> words{"draft",    "entwurf", "brouillon", "borrador",
                                             "rascunho", "bozza",   "concept",   "utkast"};
    return words.contains(word);
}

} // namespace

void learnFromSheet(Gradebook& book, const Spreadsheet& sheet) {
    learnMembers(book, sheet, false);
    const std::optional<std::size_t> status = sheet.column({"Status", "Statut", "Estado", "Stato"});
    if (!status) {
        return;
    }
    if (book.platform == Platform::Moodle && sheet.column({"Identifier"})) {
        book.knowsLateness = true;
    }
    const RowFinder finder(sheet, book);
    for (GradedStudent& graded : book.students) {
        Student& student = graded.student;
        const RowFinder::Rows rows = finder.rowsOf(student.platform, peopleOf(student)[0]);
        if (student.platform == Platform::Moodle && rows.size() == 1) {
            const std::vector<std::string> words = foldedWords(sheet.rows()[rows[0]][*status]);
            student.late = std::find(words.begin(), words.end(), "late") != words.end();
            student.draft = std::any_of(words.begin(), words.end(), meansDraft);
        }
    }
}

void learnGroups(Gradebook& book, const Spreadsheet& groups) {
    if (!learnMembers(book, groups, true)) {
        groups.fail("this names no group that handed in work; it needs a row for each member, with "
                    "the name, the id and the group");
    }
}

FilledSheet fillSheet(const Gradebook& book, const Spreadsheet& sheet, std::size_t column) {
    return SheetFiller(book, sheet, column).run();
}

} // namespace espalier::grading
