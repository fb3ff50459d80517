// A table as a spreadsheet or a course platform saves it, whatever its separator or encoding.
#pragma once

#include "espalier/error.hpp"

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

namespace espalier::grading {

class Spreadsheet {
public:
    struct Cell {
        /// In UTF-8, without quotes or the spaces around it.
        std::string text;
        /// Its place in the file, counted in the encoding's units.
        std::size_t begin = 0;
        std::size_t end = 0;
        /// Its bytes are in some code page, so its letters may have been misread.
        bool guessed = false;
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
    /// The titles of the columns. Lines above them are passed over.
    [[nodiscard]] const Row& header() const { return header_; }
    /// Those below the header that are not blank.
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// The first whose title is one of these, in either case.
    [[nodiscard]] std::optional<std::size_t>
    column(std::initializer_list<std::string_view> titles) const;

    /// The very same file, but for these numbers in `column`, by the index of their row.
    [[nodiscard]] std::string withNumbers(std::size_t column,
                                          const std::map<std::size_t, std::string>& numbers) const;

    [[noreturn]] void fail(const std::string& cause, int line = 0) const;

private:
    [[nodiscard]] char32_t unitAt(std::size_t index) const;
    [[nodiscard]] std::vector<Row> split(char separator) const;
    [[nodiscard]] std::string textOf(const Cell& cell) const;
    [[nodiscard]] bool usesDecimalCommas() const;

    std::string bytes_;
    std::string file_;
    std::size_t unitSize_ = 1;
    bool bigEndian_ = false;
    char separator_ = ',';
    Row header_;
    std::vector<Row> rows_;
};

/// A number with a decimal point or a decimal comma.
std::optional<double> numberInCell(std::string text);

/// Without a byte-order mark, Excel reads a file in the local code page and garbles names.
std::string csvFile(const std::string& text);

/// A CSV cell that a spreadsheet takes as text, never as a formula.
std::string csvText(std::string_view text);
/// Takes off the apostrophes that `csvText` adds.
std::string withoutFormulaGuards(std::string_view text);

} // namespace espalier::grading
