// Canvas        TITLE (ID), and a row “Points Possible”
// Moodle        one worksheet for each assignment: Grade, then Maximum Grade
// Blackboard    TITLE [Total Pts: 5 Score] |ID
// Brightspace   TITLE Points Grade <Numeric MaxPoints:5>
#include "ui/grading/sheet/columns.hpp"

#include "espalier/text.hpp"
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

template <class Test>
std::optional<std::size_t> onlyColumn(const Spreadsheet& sheet, const Test& fits) {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < sheet.header().cells.size(); ++i) {
        found.insert(found.end(), fits(sheet.header()[i]) ? 1 : 0, i);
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
        if (numberInCell(first) && !isDigits(first) &&
            holdsInEveryRow(sheet, [&](const Spreadsheet::Row& row) { return row[i] == first; })) {
            return i;
        }
    }
    return std::nullopt;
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

bool isStudentRow(const Spreadsheet& sheet, const Spreadsheet::Row& row) {
    return sheet.header()[1] != "ID" || !row[1].empty();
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
    const auto first = sheet.column({"First Name"});
    const auto last = sheet.column({"Last Name"});
    return std::string(
        trim(row[first && last ? *first : 0] + " " + row[first && last ? *last : 1]));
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
    if (const auto grade = sheet.column({"Grade"}); grade && participantColumn(sheet)) {
        return grade;
    }
    const std::optional<std::size_t> maximum = moodleMaximumColumn(sheet);
    return maximum > 0 ? std::optional(*maximum - 1) : std::nullopt;
}

std::optional<double> pointsOfColumn(const Spreadsheet& sheet, std::size_t column) {
    const std::string& title = sheet.header()[column];
    for (const std::string_view sign : {"Total Pts: ", "MaxPoints:"}) {
        if (const std::size_t at = title.rfind(sign); at != std::string::npos) {
            const std::string rest = title.substr(at + sign.size());
            return numberInCell(rest.substr(0, rest.find_first_not_of("0123456789.,")));
        }
    }
    for (const Spreadsheet::Row& row : sheet.rows()) {
        if (!isStudentRow(sheet, row) && numberInCell(row[column])) {
            return numberInCell(row[column]);
        }
    }
    const std::optional<std::size_t> maximum = moodleMaximumColumn(sheet);
    return maximum && !sheet.rows().empty() ? numberInCell(sheet.rows()[0][*maximum])
                                            : std::nullopt;
}

} // namespace espalier::grading
