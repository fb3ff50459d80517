// A table as a spreadsheet or a course platform saves it, whatever its separator or encoding.
#pragma once

#include "espalier/error.hpp"

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace espalier::grading {

class Spreadsheet {
public:
    struct Cell {
        /// In UTF-8, without quotes or the spaces around it.
        std::string text;
        /// Its place in the file's text.
        std::size_t begin = 0;
        std::size_t end = 0;
        /// Its bytes are in some code page, so its letters may have been misread.
        bool guessed = false;
        bool quoted = false;
    };

    struct Row {
        std::vector<Cell> cells;
        int line = 0;

        /// Empty past the row's end.
        [[nodiscard]] const std::string& operator[](std::size_t column) const;
    };

    /// `file` is for messages. Both throw InputError.
    Spreadsheet(std::string bytes, std::string file);
    static Spreadsheet open(const std::filesystem::path& path);

    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] char separator() const { return separator_; }
    /// The titles of the columns. Lines above them are passed over.
    [[nodiscard]] const Row& header() const { return header_; }
    /// Those below the header that are not blank.
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// The first whose title is one of these, in either case.
    [[nodiscard]] std::optional<std::size_t>
    column(std::initializer_list<std::string_view> titles) const;

    /// The very same file, but for these numbers in `column`, by the index of their row, and
    /// without the columns `leftOut`, which cannot include that one or the first.
    [[nodiscard]] std::string withNumbers(std::size_t column,
                                          const std::map<std::size_t, std::string>& numbers,
                                          const std::set<std::size_t>& leftOut = {}) const;

    [[noreturn]] void fail(const std::string& cause, int line = 0) const;

private:
    [[nodiscard]] std::vector<Row> split(char separator) const;
    void chooseSeparator();
    void decode(Cell& cell) const;
    void findHeader();
    [[nodiscard]] bool usesDecimalCommas() const;

    std::string bytes_;
    /// In UTF-8, or in some code page.
    std::string text_;
    std::string file_;
    char separator_ = ',';
    Row header_;
    std::vector<Row> rows_;
};

/// Without a byte-order mark, Excel reads a file in the local code page and garbles names.
std::string csvFile(const std::string& text);

/// A CSV cell that a spreadsheet takes as text, never as a formula.
std::string csvText(std::string_view text);
/// Takes off the apostrophes that `csvText` adds.
std::string withoutFormulaGuards(std::string_view text);

} // namespace espalier::grading
