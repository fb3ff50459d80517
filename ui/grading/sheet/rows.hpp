// Which rows of a platform's sheet belong to a submission.
#pragma once

#include "ui/grading/files/spreadsheet.hpp"
#include "ui/grading/students/roster.hpp"

namespace espalier::grading {

class RowFinder {
public:
    /// Indices of the sheet's rows.
    using Rows = std::vector<std::size_t>;

    explicit RowFinder(const Spreadsheet& sheet);

    /// The rows that name this submission as their group; empty if it is no group's.
    [[nodiscard]] Rows membersOf(const Student& group) const;
    /// By the platform's id where sheets have it, and otherwise by name. More than one is a doubt.
    [[nodiscard]] Rows rowsOf(Platform platform, const Student::Member& person) const;
    [[nodiscard]] Student::Member personIn(std::size_t row) const;
    /// False if the row is plainly someone else's.
    [[nodiscard]] bool mayBeCalled(std::size_t row, const std::string& name) const;

private:
    using Index = std::map<std::string, Rows>;

    static Rows lookUp(const Index& index, const std::string& key);
    void addRow(std::size_t index);

    const Spreadsheet& sheet_;
    std::optional<std::size_t> participants_;
    std::optional<std::size_t> canvasIds_;
    Index ids_;
    /// By each cell, for user names and addresses.
    Index cells_;
    /// By the words of each cell and of each two neighbours.
    Index names_;
    /// By the letters of each cell that does not name the row's own student.
    Index groups_;
};

} // namespace espalier::grading
