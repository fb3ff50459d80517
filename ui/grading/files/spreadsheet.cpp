// The file is cut into cells as it is, and only then is each cell decoded. So it can be written
// back byte for byte, even in a code page that Espalier cannot read.
#include "ui/grading/files/spreadsheet.hpp"

#include "espalier/encoding.hpp"
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/grading/files/uploads.hpp"
#include "ui/grading/files/zip.hpp"

#include <algorithm>
#include <array>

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
    const bool zeroFirst = bytes_.starts_with('\0');
    bigEndian_ = zeroFirst || bytes_.starts_with("\xFE\xFF");
    unitSize_ = bytes_.starts_with("\xFF\xFE\0\0"sv) || bytes_.starts_with("\0\0"sv)     ? 4
                : bigEndian_ || bytes_.starts_with("\xFF\xFE") || bytes_.find('\0') == 1 ? 2
                                                                                         : 1;
    std::pair<std::size_t, std::size_t> best;
    for (const char separator : {',', ';', '\t'}) {
        std::vector<Row> rows = split(separator);
        auto fit = usualWidth(rows);
        // A first line of titles decides, since comments may be full of the other separators.
        if (const std::size_t width = rows[0].cells.size(); width > 2) {
            fit = {width, bytes_.size() + width};
        }
        if (fit.second > best.second) {
            best = fit;
            separator_ = separator;
            rows_ = std::move(rows);
        }
    }
    for (Row& row : rows_) {
        for (Cell& cell : row.cells) {
            cell.text = textOf(cell);
            cell.guessed =
                unitSize_ == 1 &&
                charactersOf(std::string_view(bytes_).substr(cell.begin, cell.end - cell.begin))
                        .find(U'\uFFFD') != std::u32string::npos;
        }
    }
    std::erase_if(rows_, [](const Row& row) { return filledCells(row) == 0; });
    const auto titles = std::find_if(rows_.begin(), rows_.end(), [&best](const Row& row) {
        return filledCells(row) > 1 && 2 * filledCells(row) >= best.first;
    });
    if (titles == rows_.end()) {
        fail("this is no table: it has no line with the titles of two or more columns");
    }
    header_ = *titles;
    rows_.erase(rows_.begin(), std::next(titles));
    for (const Cell& last : (rows_.empty() ? header_ : rows_.back()).cells) {
        if (last.end > bytes_.size() / unitSize_) {
            fail("a quotation mark is opened on this line and never closed",
                 (rows_.empty() ? header_ : rows_.back()).line);
        }
    }
}

char32_t Spreadsheet::unitAt(std::size_t index) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unitSize_ && (index + 1) * unitSize_ <= bytes_.size(); ++i) {
        const std::size_t at = index * unitSize_ + (bigEndian_ ? i : unitSize_ - 1 - i);
        unit = unit << 8U | static_cast<unsigned char>(bytes_[at]);
    }
    return unit;
}

/// A cell whose quotation mark is never closed ends past the file's end.
std::vector<Spreadsheet::Row> Spreadsheet::split(char separator) const {
    const std::size_t units = bytes_.size() / unitSize_;
    std::size_t at = bytes_.starts_with("\xEF\xBB\xBF") ? 3 : unitAt(0) == 0xFEFF ? 1 : 0;
    int line = 1;
    const auto endsLine = [this](std::size_t index) {
        return unitAt(index) == '\n' || (unitAt(index) == '\r' && unitAt(index + 1) != '\n');
    };
    std::vector<Row> rows{{.line = line}};
    while (at <= units) {
        Cell cell{.begin = at};
        while (unitAt(at) == ' ') {
            ++at;
        }
        const bool quoted = unitAt(at) == '"';
        bool open = false;
        for (; at < units; ++at) {
            const char32_t unit = unitAt(at);
            if (!open &&
                (unit == static_cast<char32_t>(separator) || unit == '\n' || unit == '\r')) {
                break;
            }
            open ^= quoted && unit == '"';
            line += endsLine(at) ? 1 : 0;
        }
        cell.end = open ? at + 1 : at;
        rows.back().cells.push_back(cell);
        at += unitAt(at) == '\r' && !endsLine(at) ? 1 : 0;
        if (endsLine(at++)) {
            rows.push_back({.line = ++line});
        }
    }
    return rows;
}

std::string Spreadsheet::textOf(const Cell& cell) const {
    const std::string raw =
        bytes_.substr(cell.begin * unitSize_, (cell.end - cell.begin) * unitSize_);
    std::string mark("\xFF\xFE\0\0", unitSize_);
    if (bigEndian_) {
        std::reverse(mark.begin(), mark.end());
    }
    std::string text;
    try {
        // The space keeps the first bytes from being taken for those of a file's type.
        text = trim(decodeText(unitSize_ == 1 ? " " + raw + " " : mark + raw));
    } catch (const InputError&) {
        text = trim(readableName(raw));
    }
    if (!text.starts_with('"')) {
        return text;
    }
    std::string inner;
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (text[i] != '"' || text[i + 1] == '"') {
            inner += text[i];
            i += text[i] == '"' ? 1 : 0;
        }
    }
    return std::string(trim(inner));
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
                numberInCell(cell.text)) {
                return cell.text[sign] == ',';
            }
        }
    }
    return separator_ == ';';
}

std::string Spreadsheet::withNumbers(std::size_t column,
                                     const std::map<std::size_t, std::string>& numbers) const {
    const bool commas = usesDecimalCommas();
    std::string result;
    std::size_t copied = 0;
    for (const auto& [index, number] : numbers) {
        const std::vector<Cell>& cells = rows_.at(index).cells;
        const Cell& cell = cells[std::min(column, cells.size() - 1)];
        const bool missing = column >= cells.size();
        std::string text = number;
        std::replace(text.begin(), text.end(), '.', commas ? ',' : '.');
        if (text.find(separator_) != std::string::npos || (!missing && unitAt(cell.begin) == '"')) {
            text = std::string(1, '"').append(text).append(1, '"');
        }
        text.insert(0, missing ? column + 1 - cells.size() : 0, separator_);
        result.append(bytes_, copied, (missing ? cell.end : cell.begin) * unitSize_ - copied);
        copied = cell.end * unitSize_;
        for (const char c : text) {
            result.append(bigEndian_ ? unitSize_ - 1 : 0, '\0').push_back(c);
            result.append(bigEndian_ ? 0 : unitSize_ - 1, '\0');
        }
    }
    return result.append(bytes_, copied);
}

void Spreadsheet::fail(const std::string& cause, int line) const {
    throw InputError(cause, {file_, line});
}

std::optional<double> numberInCell(std::string text) {
    std::replace(text.begin(), text.end(), ',', '.');
    return toNumber(text);
}

std::string csvFile(const std::string& text) {
    return countCharacters(text) < text.size() ? "\xEF\xBB\xBF" + text : text;
}

std::string csvText(std::string_view text) {
    std::string cell;
    for (std::size_t i = 0; i < text.size(); ++i) {
        cell += mayBeginCell(text, i) && startsFormula(text.substr(i)) ? "'" : "";
        cell.append(text[i] == '"' ? 2 : 1, text[i]);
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
