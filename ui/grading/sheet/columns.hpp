// Which column of a platform's sheet holds what. Titles may be translated, so shapes count too.
#pragma once

#include "ui/grading/files/spreadsheet.hpp"

namespace espalier::grading {

/// Moodle's “Participant 101”.
std::optional<std::size_t> participantColumn(const Spreadsheet& sheet);
/// The digits at its end.
std::string participantNumber(const std::string& cell);
/// Canvas's own id.
std::optional<std::size_t> canvasIdColumn(const Spreadsheet& sheet);

/// Whether Canvas exported this as a gradebook.
bool isCanvasGradebook(const Spreadsheet& sheet);
std::optional<std::size_t> firstNameColumn(const Spreadsheet& sheet);
std::optional<std::size_t> lastNameColumn(const Spreadsheet& sheet);
/// Whether its title is that of an id, a user name or an address.
bool holdsIds(const Spreadsheet& sheet, std::size_t column);

/// False for the rows in which Canvas says something of the columns.
bool isStudentRow(const Spreadsheet& sheet, const Spreadsheet::Row& row);
/// What an English Moodle worksheet says of a grade, and of the kind of its grades.
bool isLocked(const Spreadsheet& sheet, const Spreadsheet::Row& row);
bool takesScale(const Spreadsheet& sheet);
/// What to call the student of that row in a message.
std::string nameInRow(const Spreadsheet& sheet, const Spreadsheet::Row& row);

/// The columns that can take marks: none that names the students, or that the platform works out.
std::vector<std::size_t> markColumns(const Spreadsheet& sheet);
/// The one of them that has this title, whatever the platform has added to it; none unless just one
/// has.
std::optional<std::size_t> columnTitled(const Spreadsheet& sheet, const std::string& title);
/// The column for the marks of the assignment with this title.
std::optional<std::size_t> markColumn(const Spreadsheet& sheet, const std::string& title);
/// The columns, apart from this one, that hold the marks of an assignment on the platform.
std::vector<std::size_t> otherAssignments(const Spreadsheet& sheet, std::size_t column);
/// Those that must not go back with `column`: Canvas would import their old marks again.
std::set<std::size_t> columnsToLeaveOut(const Spreadsheet& sheet, std::size_t column);
/// What the sheet says that the column is worth.
std::optional<double> pointsOfColumn(const Spreadsheet& sheet, std::size_t column);

} // namespace espalier::grading
