// Canvas        TITLE (ID), and a row “Points Possible”
// Moodle        one worksheet for each assignment: Grade, then Maximum Grade
// Blackboard    TITLE [Total Pts: 5 Score] |ID
// Brightspace   TITLE Points Grade <Numeric MaxPoints:5>
#include "ui/grading/sheet/columns.hpp"

#include "espalier/text.hpp"
#include "ui/course/decimals.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>

namespace espalier::grading {
namespace {

std::string withoutAdditions(const std::string& title) {
    if (const std::size_t open = title.rfind(" (");
        open != std::string::npos && title.ends_with(')') &&
        isDigits(title.substr(open + 2, title.size() - open - 3))) {
        return title.substr(0, open);
    }
    if (const std::size_t bar = title.rfind('|'); bar != std::string::npos) {
        return title.substr(0, std::min(bar, title.rfind('[')));
    }
    return title.substr(0, title.rfind(" Points Grade"));
}

bool isAssignment(const std::string& title) {
    return withoutAdditions(title) != title;
}

bool namesStudentsInCanvas(const std::string& title) {
    static const std::set<std::string> titles{
        "student",    "lastname",      "firstname",   "id",     "sisuserid",
        "sisloginid", "integrationid", "rootaccount", "section"};
    return titles.contains(squeezedName(title));
}

bool namesStudents(const Spreadsheet& sheet, std::size_t column) {
    static const std::set<std::string> titles{"name", "fullname", "group", "status",
                                              "endoflineindicator"};
    const std::string& title = sheet.header()[column];
    return namesStudentsInCanvas(title) || titles.contains(squeezedName(title)) ||
           holdsIds(sheet, column);
}

template <class Test>
std::optional<std::size_t> onlyColumn(const Spreadsheet& sheet, const Test& fits) {
    std::vector<std::size_t> found;
    for (const std::size_t column : markColumns(sheet)) {
        if (fits(sheet.header()[column])) {
            found.push_back(column);
        }
    }
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

template <class Test> bool holdsInEveryRow(const Spreadsheet& sheet, const Test& holds) {
    return !sheet.rows().empty() && std::all_of(sheet.rows().begin(), sheet.rows().end(), holds);
}

/// It has the same number in every row, with decimals.
std::optional<std::size_t> moodleMaximumColumn(const Spreadsheet& sheet) {
    if (const auto titled = sheet.column({"Maximum Grade"}); titled || !participantColumn(sheet)) {
        return titled;
    }
    // The grade before it may be the same in every row too.
    for (std::size_t i = sheet.header().cells.size(); i-- > 2;) {
        const std::string& first = sheet.rows()[0][i];
        if (course::readDecimal(first) && !isDigits(first) &&
            holdsInEveryRow(sheet, [&](const Spreadsheet::Row& row) { return row[i] == first; })) {
            return i;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> moodleGradeColumn(const Spreadsheet& sheet) {
    if (const auto grade = sheet.column({"Grade"}); grade > 0 && participantColumn(sheet)) {
        return grade;
    }
    const std::optional<std::size_t> maximum = moodleMaximumColumn(sheet);
    return maximum > 1 ? std::optional(*maximum - 1) : std::nullopt;
}

} // namespace

std::string participantNumber(const std::string& cell) {
    return cell.substr(cell.find_last_not_of("0123456789") + 1);
}

std::optional<std::size_t> participantColumn(const Spreadsheet& sheet) {
    const std::size_t column = sheet.column({"Identifier"}).value_or(0);
    const auto wordOf = [column](const Spreadsheet::Row& row) {
        return row[column].substr(0, row[column].size() - participantNumber(row[column]).size());
    };
    const bool fits = holdsInEveryRow(sheet, [&](const Spreadsheet::Row& row) {
        const std::string word = wordOf(row);
        return word.size() > 2 && word != row[column] && word == wordOf(sheet.rows()[0]);
    });
    return fits ? std::optional(column) : std::nullopt;
}

std::optional<std::size_t> canvasIdColumn(const Spreadsheet& sheet) {
    const std::optional<std::size_t> column = sheet.column({"ID", "canvas_user_id"});
    // In some languages, that is the title of Moodle's first column too.
    return column == 0 && participantColumn(sheet) ? std::nullopt : column;
}

bool isCanvasGradebook(const Spreadsheet& sheet) {
    const std::vector<Spreadsheet::Cell>& titles = sheet.header().cells;
    return canvasIdColumn(sheet) > 0 && namesStudentsInCanvas(titles[0].text) &&
           (sheet.column({"Section"}) ||
            std::any_of(titles.begin(), titles.end(),
                        [](const Spreadsheet::Cell& title) { return isAssignment(title.text); }));
}

std::optional<std::size_t> firstNameColumn(const Spreadsheet& sheet) {
    return sheet.column({"First Name", "FirstName"});
}

std::optional<std::size_t> lastNameColumn(const Spreadsheet& sheet) {
    return sheet.column({"Last Name", "LastName", "Surname"});
}

bool holdsIds(const Spreadsheet& sheet, std::size_t column) {
    static const std::set<std::string> endings{"id",       "identifier", "orgdefinedid",
                                               "username", "user",       "login",
                                               "email",    "mail",       "address"};
    const std::vector<std::string> words = foldedWords(sheet.header()[column]);
    return !words.empty() && endings.contains(words.back());
}

bool isStudentRow(const Spreadsheet& sheet, const Spreadsheet::Row& row) {
    const std::size_t id = sheet.header()[0] == "LastName" ? 2 : 1;
    return sheet.header()[id] != "ID" || !row[id].empty();
}

bool isLocked(const Spreadsheet& sheet, const Spreadsheet::Row& row) {
    const std::optional<std::size_t> column = sheet.column({"Grade can be changed"});
    return column && row[*column] == "No";
}

bool takesScale(const Spreadsheet& sheet) {
    return sheet.column({"Scale"}) && participantColumn(sheet);
}

std::string nameInRow(const Spreadsheet& sheet, const Spreadsheet::Row& row) {
    if (const auto whole = sheet.column({"Student", "Full name", "Name"});
        whole && !row[*whole].empty()) {
        return row[*whole];
    }
    // A worksheet for anonymous marking has no names.
    if (sheet.header()[1] == "Status") {
        return row[0];
    }
    const auto first = firstNameColumn(sheet);
    const auto last = lastNameColumn(sheet);
    return std::string(
        trim(row[first && last ? *first : 0] + " " + row[first && last ? *last : 1]));
}

std::vector<std::size_t> markColumns(const Spreadsheet& sheet) {
    if (const std::optional<std::size_t> grade = moodleGradeColumn(sheet);
        grade && moodleMaximumColumn(sheet)) {
        return {*grade};
    }
    const std::vector<Spreadsheet::Cell>& titles = sheet.header().cells;
    // Blackboard's titles are translated, and all before its first assignment are the student's.
    const auto first =
        std::find_if(titles.begin(), titles.end(), [](const Spreadsheet::Cell& title) {
            return title.text.find('|') != std::string::npos;
        });
    const Spreadsheet::Row& points = sheet.rows().empty() ? sheet.header() : sheet.rows()[0];
    std::vector<std::size_t> columns;
    for (std::size_t i = 1; i < titles.size(); ++i) {
        const bool before = first != titles.end() && &titles[i] < &*first;
        if (!before && !titles[i].text.empty() && !namesStudents(sheet, i) &&
            points[i] != "(read only)") {
            columns.push_back(i);
        }
    }
    return columns;
}

std::optional<std::size_t> columnTitled(const Spreadsheet& sheet, const std::string& title) {
    if (const auto exact =
            onlyColumn(sheet, [&](const std::string& own) { return own == title; })) {
        return exact;
    }
    const std::vector<std::string> words = foldedWords(title);
    return onlyColumn(sheet, [&](const std::string& own) {
        return !words.empty() && foldedWords(withoutAdditions(own)) == words;
    });
}

std::optional<std::size_t> markColumn(const Spreadsheet& sheet, const std::string& title) {
    for (const std::string& wanted : {title, title.substr(0, title.find(':'))}) {
        if (const auto column = wanted.empty() ? std::nullopt : columnTitled(sheet, wanted)) {
            return column;
        }
    }
    return moodleGradeColumn(sheet);
}

std::vector<std::size_t> otherAssignments(const Spreadsheet& sheet, std::size_t column) {
    std::vector<std::size_t> others = markColumns(sheet);
    std::erase_if(others, [&](std::size_t other) {
        return other == column || !isAssignment(sheet.header()[other]);
    });
    return others;
}

std::set<std::size_t> columnsToLeaveOut(const Spreadsheet& sheet, std::size_t column) {
    std::set<std::size_t> others;
    if (isCanvasGradebook(sheet)) {
        for (std::size_t i = 0; i < sheet.header().cells.size(); ++i) {
            if (i != column && !namesStudentsInCanvas(sheet.header()[i])) {
                others.insert(i);
            }
        }
    }
    return others;
}

std::optional<double> pointsOfColumn(const Spreadsheet& sheet, std::size_t column) {
    const std::string& title = sheet.header()[column];
    for (const std::string_view sign : {"Total Pts: ", "MaxPoints:"}) {
        if (const std::size_t at = title.rfind(sign); at != std::string::npos) {
            const std::string rest = title.substr(at + sign.size());
            return course::readDecimal(rest.substr(0, rest.find_first_not_of("0123456789.,")));
        }
    }
    for (const Spreadsheet::Row& row : sheet.rows()) {
        if (!isStudentRow(sheet, row) && course::readDecimal(row[column])) {
            return course::readDecimal(row[column]);
        }
    }
    const std::optional<std::size_t> maximum = moodleMaximumColumn(sheet);
    return maximum && !sheet.rows().empty() ? course::readDecimal(sheet.rows()[0][*maximum])
                                            : std::nullopt;
}

} // namespace espalier::grading
