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

/// False for the rows in which Canvas says something of the columns.
bool isStudentRow(const Spreadsheet& sheet, const Spreadsheet::Row& row);
/// What an English Moodle worksheet says of a grade, and of the kind of its grades.
bool isLocked(const Spreadsheet& sheet, const Spreadsheet::Row& row);
bool takesScale(const Spreadsheet& sheet);
/// What to call the student of that row in a message.
std::string nameInRow(const Spreadsheet& sheet, const Spreadsheet::Row& row);

/// The column that has this title, whatever the platform has added to it; none unless just one has.
std::optional<std::size_t> columnTitled(const Spreadsheet& sheet, const std::string& title);
/// The column for the marks of the assignment with this title.
std::optional<std::size_t> markColumn(const Spreadsheet& sheet, const std::string& title);
/// What the sheet says that the column is worth.
std::optional<double> pointsOfColumn(const Spreadsheet& sheet, std::size_t column);

} // namespace espalier::grading
