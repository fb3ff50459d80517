// The file is cut into cells as it is, and only then is each cell decoded. So it can be written
// back byte for byte, even in a code page that Espalier cannot read.
#include "ui/grading/files/spreadsheet.hpp"

#include "espalier/encoding.hpp"
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/course/decimals.hpp"
#include "ui/grading/files/zip.hpp"

#include <algorithm>
#include <array>
#include <cassert>

namespace espalier::grading {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t largestSheet = std::size_t{64} << 20U;

bool startsFormula(std::string_view text) {
    // Spreadsheets in East Asian locales take the full-width signs too.
    constexpr std::array<std::string_view, 8> signs{"=", "+", "-", "@", "＝", "＋", "－", "＠"};
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n\""), text.size()));
    return std::any_of(signs.begin(), signs.end(),
                       [text](std::string_view sign) { return text.starts_with(sign); });
}

/// Where a spreadsheet splits at semicolons or tabs, a cell can begin after one of those too.
bool mayBeginCell(std::string_view text, std::size_t at) {
    return at == 0 || ";\t\r\n"sv.find(text[at - 1]) != std::string_view::npos;
}

/// The width that covers the most cells, and how many those are.
std::pair<std::size_t, std::size_t> usualWidth(const std::vector<Spreadsheet::Row>& rows) {
    std::map<std::size_t, std::size_t> cells;
    std::pair<std::size_t, std::size_t> best;
    for (const Spreadsheet::Row& row : rows) {
        const std::size_t width = row.cells.size();
        cells[width] += width;
        if (width > 1 && cells[width] > best.second) {
            best = {width, cells[width]};
        }
    }
    return best;
}

std::size_t filledCells(const Spreadsheet::Row& row) {
    return std::count_if(row.cells.begin(), row.cells.end(),
                         [](const Spreadsheet::Cell& cell) { return !cell.text.empty(); });
}

} // namespace

const std::string& Spreadsheet::Row::operator[](std::size_t column) const {
    static const std::string none;
    return column < cells.size() ? cells[column].text : none;
}

Spreadsheet Spreadsheet::open(const std::filesystem::path& path) {
    return {platform::readBytes(path), path.string()};
}

Spreadsheet::Spreadsheet(std::string bytes, std::string file)
    : bytes_(std::move(bytes)), file_(std::move(file)) {
    if (isZip(bytes_) || bytes_.starts_with("\xD0\xCF\x11\xE0")) {
        fail("this is a workbook or an archive, not a table in plain text; save it as CSV");
    }
    if (bytes_.size() > largestSheet) {
        fail("a table may have at most 64 MB");
    }
    try {
        text_ = fromWideText(bytes_);
    } catch (const InputError& error) {
        fail(error.cause(), error.location().line);
    }
    chooseSeparator();
    for (Row& row : rows_) {
        for (Cell& cell : row.cells) {
            decode(cell);
        }
    }
    findHeader();
    if (const Row& last = rows_.empty() ? header_ : rows_.back();
        last.cells.back().end > text_.size()) {
        fail("a quotation mark is opened on this line and never closed", last.line);
    }
}

void Spreadsheet::chooseSeparator() {
    std::size_t best = 0;
    for (const char separator : {',', ';', '\t'}) {
        std::vector<Row> rows = split(separator);
        // A first line of titles decides, since comments may be full of the other separators.
        const std::size_t titles = rows[0].cells.size();
        const std::size_t fit = titles > 2 ? text_.size() + titles : usualWidth(rows).second;
        if (fit > best) {
            best = fit;
            separator_ = separator;
            rows_ = std::move(rows);
        }
    }
}

void Spreadsheet::findHeader() {
    std::size_t width = usualWidth(rows_).first;
    if (!rows_.empty() && rows_[0].cells.size() > 2) {
        width = rows_[0].cells.size();
    }
    std::erase_if(rows_, [](const Row& row) { return filledCells(row) == 0; });
    const auto titles = std::find_if(rows_.begin(), rows_.end(), [width](const Row& row) {
        return filledCells(row) > 1 && 2 * filledCells(row) >= width;
    });
    if (titles == rows_.end()) {
        fail("this is no table: it has no line with the titles of two or more columns");
    }
    header_ = *titles;
    rows_.erase(rows_.begin(), std::next(titles));
}

/// A cell whose quotation mark is never closed ends past the file's end.
std::vector<Spreadsheet::Row> Spreadsheet::split(char separator) const {
    std::size_t at = text_.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    int line = 1;
    const auto endsLine = [this](std::size_t index) {
        return text_[index] == '\n' || (text_[index] == '\r' && text_[index + 1] != '\n');
    };
    std::vector<Row> rows{{.line = line}};
    while (at <= text_.size()) {
        Cell cell{.begin = at};
        while (text_[at] == ' ') {
            ++at;
        }
        cell.quoted = text_[at] == '"';
        bool open = false;
        for (; at < text_.size(); ++at) {
            const char c = text_[at];
            if (!open && (c == separator || c == '\n' || c == '\r')) {
                break;
            }
            if (cell.quoted && c == '"') {
                open = !open;
            }
            if (endsLine(at)) {
                ++line;
            }
        }
        cell.end = open ? at + 1 : at;
        rows.back().cells.push_back(cell);
        if (text_.compare(at, 2, "\r\n") == 0) {
            ++at;
        }
        if (endsLine(at++)) {
            rows.push_back({.line = ++line});
        }
    }
    return rows;
}

void Spreadsheet::decode(Cell& cell) const {
    const std::string raw = text_.substr(cell.begin, cell.end - cell.begin);
    cell.guessed = charactersOf(raw).find(U'\uFFFD') != std::u32string::npos;
    std::string text;
    try {
        // The space keeps the first bytes from being taken for those of a file's type.
        text = trim(decodeText(" " + raw + " "));
    } catch (const InputError&) {
        text = trim(decodeName(raw));
    }
    std::string inner;
    for (std::size_t i = 1; cell.quoted && i < text.size(); ++i) {
        if (text[i] != '"') {
            inner += text[i];
        } else if (text[i + 1] == '"') {
            inner += text[++i];
        }
    }
    cell.text = cell.quoted ? trim(inner) : text;
}

std::optional<std::size_t>
Spreadsheet::column(std::initializer_list<std::string_view> titles) const {
    for (std::size_t i = 0; i < header_.cells.size(); ++i) {
        for (const std::string_view title : titles) {
            if (lowered(header_[i]) == lowered(title)) {
                return i;
            }
        }
    }
    return std::nullopt;
}

bool Spreadsheet::usesDecimalCommas() const {
    for (const Row& row : rows_) {
        for (const Cell& cell : row.cells) {
            const std::size_t sign = cell.text.find_first_of(".,");
            // Before three digits, either sign may mark the thousands.
            if (sign != std::string::npos && cell.text.size() != sign + 4 &&
                course::readDecimal(cell.text)) {
                return cell.text[sign] == ',';
            }
        }
    }
    return separator_ == ';';
}

std::string Spreadsheet::withNumbers(std::size_t column,
                                     const std::map<std::size_t, std::string>& numbers,
                                     const std::set<std::size_t>& leftOut) const {
    assert(!leftOut.contains(0) && !leftOut.contains(column));
    const char decimalSign = usesDecimalCommas() ? ',' : '.';
    std::string result;
    std::size_t copied = 0;
    const auto replace = [&](std::size_t begin, std::size_t end, const std::string& text) {
        result.append(text_, copied, begin - copied).append(text);
        copied = end;
    };
    const auto rewrite = [&](const std::vector<Cell>& cells, std::string number) {
        std::replace(number.begin(), number.end(), '.', decimalSign);
        if (number.find(separator_) != std::string::npos ||
            (!number.empty() && column < cells.size() && cells[column].quoted)) {
            number = '"' + number + '"';
        }
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (leftOut.contains(i)) {
                replace(cells[i - 1].end, cells[i].end, "");
            } else if (i == column && !number.empty()) {
                replace(cells[i].begin, cells[i].end, number);
            }
        }
        // The row may end before that column.
        for (std::size_t i = cells.size(); i <= column && !number.empty(); ++i) {
            if (!leftOut.contains(i)) {
                replace(cells.back().end, cells.back().end,
                        separator_ + (i == column ? number : ""));
            }
        }
    };
    rewrite(header_.cells, "");
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        rewrite(rows_[i].cells, numbers.contains(i) ? numbers.at(i) : "");
    }
    return encodedLike(bytes_, result.append(text_, copied));
}

void Spreadsheet::fail(const std::string& cause, int line) const {
    throw InputError(cause, {file_, line});
}

std::string csvFile(const std::string& text) {
    return countCharacters(text) < text.size() ? "\xEF\xBB\xBF" + text : text;
}

std::string csvText(std::string_view text) {
    std::string cell;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (mayBeginCell(text, i) && startsFormula(text.substr(i))) {
            cell += '\'';
        }
        if (text[i] == '"') {
            cell += '"';
        }
        cell += text[i];
    }
    return cell.find_first_of(",\";\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string withoutFormulaGuards(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\'' || !mayBeginCell(text, i) || !startsFormula(text.substr(i + 1))) {
            plain += text[i];
        }
    }
    return plain;
}

} // namespace espalier::grading
