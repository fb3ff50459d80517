// A filled truth table as text: a heading, which may be left out, and rows such as `T F | T`. Any
// working values stand between two bars, before the last value.
#pragma once

#include "tasks.hpp"

#include <optional>

namespace espalier::tasks {

struct TableHeading {
    Texts letters;
    Texts working;
    std::string formula;
};

struct FilledRow {
    /// As TruthTable counts.
    std::size_t row = 0;
    /// One for each working column, and then the formula's value. Each may be blank.
    std::vector<std::optional<bool>> values;
};

struct FilledTable {
    /// As they were written, so one may come twice or not at all.
    std::vector<FilledRow> rows;
    /// Its heading has the working columns.
    bool showsWorking = false;
};

/// “T”, “F”, or `blank`.
std::string truthLetter(std::optional<bool> truth, const std::string& blank);

/// Throws InputError with a line.
FilledTable readTable(const std::string& text, const TableHeading& heading);
std::string writeTable(const FilledTable& table, const TableHeading& heading);

} // namespace espalier::tasks
