// Which rows of a platform's sheet belong to a submission.
#pragma once

#include "ui/grading/files/spreadsheet.hpp"
#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// A cell that happens to be like a student's name must never earn a mark. So a whole class is
/// looked up in one way: by the column, or the pair of columns, that finds the most of it.
class RowFinder {
public:
    /// Indices of the sheet's rows.
    using Rows = std::vector<std::size_t>;

    RowFinder(const Spreadsheet& sheet, const Gradebook& book);

    /// For each of the book's students, the rows of the members, if it is a group. In a list of
    /// groups, their column may have any title.
    [[nodiscard]] std::vector<Rows> groups(bool isListOfGroups) const;
    /// By the platform's id where sheets have it, and otherwise by name. More than one is a doubt.
    [[nodiscard]] Rows rowsOf(Platform platform, const Student::Member& person) const;
    [[nodiscard]] Student::Member personIn(std::size_t row) const;
    /// False if the row is plainly someone else's.
    [[nodiscard]] bool mayBeCalled(std::size_t row, const std::string& name) const;

private:
    using Index = std::map<std::string, Rows>;

    template <class Key> [[nodiscard]] Index indexBy(const Key& keyOf) const;
    [[nodiscard]] bool hasIdsOf(Platform platform) const;
    void indexUsers(const std::vector<std::string>& wanted);
    void indexNames(const std::vector<std::string>& wanted);
    [[nodiscard]] std::vector<std::size_t> groupColumns(bool isListOfGroups) const;
    [[nodiscard]] Rows membersOf(const Student& group, std::size_t column, const Index& cells,
                                 const Index& folders) const;

    const Spreadsheet& sheet_;
    const Gradebook& book_;
    std::optional<std::size_t> participants_;
    std::optional<std::size_t> canvasIds_;
    /// By Canvas's id, or by Moodle's.
    Index ids_;
    /// By Blackboard's user name.
    Index users_;
    Index names_;
    /// By each id, user name and address, for files that are named by one.
    Index labels_;
};

/// The members of a group, or else the one student.
std::vector<Student::Member> peopleOf(const Student& student);

} // namespace espalier::grading
