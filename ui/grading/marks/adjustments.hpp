// Marks and comments that the instructor gives by hand. They are kept apart from the computed
// marks, in a table of their own, so that they survive grading again.
#pragma once

#include "ui/grading/files/spreadsheet.hpp"
#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// In place of a problem's id, for a student's own late penalty.
inline constexpr std::string_view penaltyWord = "late-penalty";

/// A row of the table, as it was written.
struct Adjustment {
    std::string student;
    /// Empty for the total.
    std::string problem;
    std::string score;
    std::string comment;
    /// The work that it was made for, as Student::attempt has it. If empty, it is for any.
    std::string attempt;
    Location location;
};

/// A score such as 1,5 that a person has left without quotation marks falls into two cells.
enum class WrittenBy : std::uint8_t { Anyone, Espalier };

/// Throws InputError.
std::vector<Adjustment> readAdjustments(const Spreadsheet& table,
                                        WrittenBy writer = WrittenBy::Anyone);
std::string writeAdjustments(const std::vector<Adjustment>& adjustments);

/// Adds them to the book, and returns why any could not be added. Those for another attempt are
/// only noted, but a late penalty holds for all of a student's attempts.
std::vector<InputError> applyAdjustments(Gradebook& book,
                                         const std::vector<Adjustment>& adjustments);
/// The id, or else the name.
const std::string& nameInAdjustments(const Student& student);
/// All that the book holds.
std::vector<Adjustment> adjustmentsOf(const Gradebook& book);

/// The value of a mark or a penalty that was typed; none if nothing was. Throws InputError.
std::optional<double> readScore(const std::string& text, double points);
std::optional<double> readPenalty(const std::string& text);

} // namespace espalier::grading
