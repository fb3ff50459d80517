// Reads lines as people write them: numbered with bars, as in the book and in Espalier's own text,
// or indented with the reason after a colon, as in Carnap. No calculus is needed to split them.
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <set>
#include <unordered_map>

namespace espalier {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

struct TextRow {
    /// Without the spaces around it.
    std::string text;
    int indent = 0;
    bool afterBlank = false;

    /// Once `takeNumber` and `takeBars` have taken them off the text.
    int number = 0;
    int bars = 0;
    /// The spaces after them.
    int gap = 0;
};

std::string withAsciiSpaces(std::string_view line) {
    constexpr std::string_view tab = "    ";
    std::string plain;
    for (const char c : line) {
        plain += c == '\t' ? tab : std::string_view(&c, 1);
        for (const std::string_view space : {"\u00A0", "\u2003", "\u2002", "\u3000", "\uFEFF"}) {
            if (plain.ends_with(space)) {
                plain.replace(plain.size() - space.size(), space.size(), " ");
            }
        }
    }
    return plain;
}

/// Those that say something, up to `most` of them.
std::vector<TextRow> rowsOf(std::string_view text, std::size_t most) {
    std::vector<TextRow> rows;
    for (bool blank = false; !text.empty() && rows.size() < most;) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        const std::string line = withAsciiSpaces(text.substr(0, end));
        text.remove_prefix(std::min(end + (text.substr(end, 2) == "\r\n" ? 2 : 1), text.size()));
        const std::string_view said = trim(line);
        if (said.empty() || said.starts_with('#') || said.starts_with("```")) {
            blank = true;
        } else {
            rows.push_back({std::string(said), static_cast<int>(said.data() - line.data()),
                            std::exchange(blank, false)});
        }
    }
    return rows;
}

void dropFromRow(TextRow& row, std::size_t bytes) {
    row.gap =
        static_cast<int>(std::min(row.text.find_first_not_of(' ', bytes), row.text.size()) - bytes);
    bytes += row.gap;
    row.indent += static_cast<int>(countCharacters(std::string_view(row.text).substr(0, bytes)));
    row.text.erase(0, bytes);
}

std::size_t barAt(std::string_view text) {
    for (const std::string_view bar : {"|", "│", "┌", "┃", "├", "∣"}) {
        if (text.starts_with(bar)) {
            return bar.size();
        }
    }
    return 0;
}

/// Takes "3", "3.", "3)" or "(3)".
void takeNumber(TextRow& row) {
    constexpr std::size_t mostDigits = 6;
    const std::string_view text = row.text;
    const std::size_t first = text.starts_with('(') ? 1 : 0;
    const std::size_t last = std::min(text.find_first_not_of(decimalDigits, first), text.size());
    const bool marked = last < text.size() && (text[last] == '.' || text[last] == ')');
    const std::size_t end = last + (marked ? 1 : 0);
    if (last > first && last - first <= mostDigits &&
        (marked ||
         (first == 0 && (end == text.size() || text[end] == ' ' || barAt(text.substr(end)) > 0)))) {
        row.number = std::stoi(row.text.substr(first, last - first));
        dropFromRow(row, end);
    }
}

void takeBars(TextRow& row) {
    for (; barAt(row.text) > 0; ++row.bars) {
        dropFromRow(row, barAt(row.text));
    }
}

/// The stroke under a proof's assumptions.
bool isStroke(const TextRow& row) {
    return row.number == 0 && (row.bars > 0 || row.text != "--") &&
           std::ranges::all_of(charactersOf(row.text), [](char32_t c) {
               return std::u32string_view(U"-_ —–─━=").find(c) != std::u32string_view::npos;
           });
}

bool hasLetter(std::string_view text) {
    return std::ranges::any_of(charactersOf(text), isLetterOrMark);
}

/// Whether only a line of a proof would end so.
bool isSurelyReason(std::string_view text) {
    constexpr std::size_t longest = 60;
    constexpr std::array<std::string_view, 7> usual{"pr",      "as",         "hyp", "?",
                                                    "premise", "assumption", "=i"};
    if (text.size() > longest) {
        return false;
    }
    const Reason reason(text);
    return std::ranges::count(usual, lowered(trim(text))) > 0 ||
           (!reason.citations.empty() && hasLetter(reason.label) &&
            splitWords(reason.label).size() == 1);
}

/// Where the colon before Carnap's reason stands; npos if there is none.
std::size_t colonOf(std::string_view text) {
    const std::size_t at = text.rfind(':');
    if (at == std::string_view::npos || at == 0) {
        return std::string_view::npos;
    }
    const std::string_view rest = text.substr(at + 1);
    const bool likeProse = text[at - 1] != ' ' && rest.starts_with(' ') && !isSurelyReason(rest);
    return likeProse || rest.starts_with("= ") ? std::string_view::npos : at;
}

/// Where the reason starts if only single spaces stand in the text: at the word before the
/// citations, unless the formula needs that word.
std::size_t lastWordOf(std::string_view text) {
    const Reason whole(text);
    const std::size_t space = whole.label.rfind(' ');
    if (space == std::string::npos || !text.starts_with(whole.label)) {
        return text.size() - (text.ends_with(" ?") ? 1 : 0);
    }
    const std::string_view word = std::string_view(whole.label).substr(space + 1);
    if (whole.citations.empty() && text[space - 1] == ',' && hasLetter(word)) {
        // Citations before the label, as in "q 1, 2, MP".
        if (const std::size_t first = text.find(' ', text.find_last_not_of("0123456789, -", space));
            first < space) {
            return first;
        }
    }
    const char32_t before = charactersOf(trim(text.substr(0, space))).back();
    const bool formulaEnds =
        isLetterOrMark(before) ||
        std::u32string_view(U")]}⊥⊤'0123456789").find(before) != std::u32string_view::npos;
    if (formulaEnds && hasLetter(word) && word.find_first_of("()[]") == std::string_view::npos) {
        return space;
    }
    return text.size() - (text.ends_with(" ?") ? 1 : 0);
}

/// The last wide gap that has a label after it, or the one before if citations stand between them.
std::size_t gapOf(std::string_view text) {
    const auto gapBefore = [text](std::size_t end) {
        return trim(text.substr(0, end)).rfind("  ");
    };
    std::size_t gap = gapBefore(text.size());
    while (gap != std::string_view::npos && trim(text.substr(gap)) != "?" &&
           Reason(text.substr(gap)).label.empty()) {
        gap = gapBefore(gap);
    }
    if (gap == std::string_view::npos || text.find_first_of("()", gap) != std::string_view::npos) {
        return std::string_view::npos;
    }
    const std::size_t earlier = gapBefore(gap);
    return earlier != std::string_view::npos &&
                   Reason(text.substr(earlier, gap - earlier)).label.empty()
               ? earlier
               : gap;
}

TypedLine lineOfRow(std::string_view text) {
    // An export adds its remarks after the reason.
    text = trim(text.substr(0, std::min(text.find(" ✗"), text.find(" ⊘"))));
    const std::size_t colon = colonOf(text);
    const std::size_t gap = colon != std::string_view::npos ? colon : gapOf(text);
    const std::size_t end = gap != std::string_view::npos ? gap : lastWordOf(text);
    return {0, std::string(trim(text.substr(0, end))),
            std::string(trim(text.substr(end == colon ? end + 1 : end)))};
}

bool isNumbered(std::vector<TextRow> rows) {
    std::ranges::for_each(rows, takeNumber);
    std::erase_if(rows, [](const TextRow& row) { return row.text.empty(); });
    const auto numbered = std::ranges::count_if(rows, [](const TextRow& row) {
        return row.number > 0 && (barAt(row.text) > 0 || !lineOfRow(row.text).reason.empty()) &&
               std::string_view("+*=<>").find(row.text[0]) == std::string_view::npos;
    });
    const auto others = std::ranges::count_if(rows, [](const TextRow& row) {
        return row.number == 0 && colonOf(row.text) != std::string_view::npos;
    });
    return numbered > others;
}

bool isHeading(const TextRow& row) {
    const std::string text = lowered(row.text);
    return row.bars == 0 && !text.empty() &&
           (text.find("⊢") != std::string::npos || text.find("|-") != std::string::npos ||
            text.find("∴") != std::string::npos || text.starts_with("problem") ||
            text.starts_with("exercise") || text.starts_with("question") ||
            text.find_first_not_of("0123456789.()") == std::string::npos);
}

/// Prose before, between and after the proofs is left out. A row among a proof's lines never is.
std::vector<std::vector<TextRow>> blocksOf(std::vector<TextRow> rows, bool numbered) {
    std::vector<std::vector<TextRow>> blocks;
    std::vector<TextRow> doubtful;
    bool parted = true;
    const auto isPremise = [](const TextRow& row) {
        return lowered(lineOfRow(row.text).reason) == "pr";
    };
    for (TextRow& row : rows) {
        if (numbered) {
            takeNumber(row);
        }
        takeBars(row);
        if (isStroke(row)) {
            continue;
        }
        if (isHeading(row)) {
            parted = parted || !numbered;
        } else if (row.number == 0 && row.bars == 0 &&
                   (numbered || colonOf(row.text) == std::string_view::npos) &&
                   !isSurelyReason(lineOfRow(row.text).reason) &&
                   (numbered || parted || row.afterBlank || !doubtful.empty())) {
            doubtful.push_back(std::move(row));
        } else {
            if (parted || row.number == 1 ||
                (!numbered && row.afterBlank && isPremise(row) &&
                 !isPremise(blocks.back().back()))) {
                blocks.emplace_back();
                doubtful.clear();
            }
            std::ranges::move(std::exchange(doubtful, {}), std::back_inserter(blocks.back()));
            blocks.back().push_back(std::move(row));
            parted = false;
        }
    }
    return blocks;
}

/// By the bars if there is more than the outermost, and otherwise by the indentation.
void setDepths(std::vector<TextRow> rows, std::vector<TypedLine>& lines) {
    // Where the formulas are not lined up, wider numbers push them along.
    std::set<int> columns;
    std::set<int> gaps;
    for (const TextRow& row : rows) {
        columns.insert(row.indent);
        gaps.insert(row.gap);
    }
    for (TextRow& row : rows) {
        row.indent = rows.front().number > 0 && gaps.size() < columns.size() ? row.gap : row.indent;
    }
    const auto [fewest, most] = std::ranges::minmax(rows, {}, &TextRow::bars);
    // The width of a number moves a line by a column.
    const int slack = rows.front().number > 0 ? 1 : 0;
    std::vector<int> indents{std::ranges::min(rows, {}, &TextRow::indent).indent};
    const bool outerBar = fewest.bars > 0 || rows.back().bars > 0 ||
                          (rows.front().bars > 0 && lowered(lines.front().reason) == "pr");
    for (std::size_t i = 0; i < rows.size(); ++i) {
        while (indents.size() > 1 && rows[i].indent < indents.back() - slack) {
            indents.pop_back();
        }
        if (rows[i].indent > indents.back() + slack && !lines[i].isBlank()) {
            indents.push_back(rows[i].indent);
        }
        lines[i].depth = most.bars > (outerBar ? 1 : 0)
                             ? std::max(rows[i].bars - (outerBar ? 1 : 0), 0)
                             : static_cast<int>(indents.size()) - 1;
    }
}

/// Where the numbers skip, the citations are given the places of the lines that they name.
void renumberFromOne(const std::vector<TextRow>& rows, std::vector<TypedLine>& lines) {
    std::unordered_map<int, int> places;
    for (int i = 0; i < std::ssize(rows); ++i) {
        if (rows[i].number > 0 && !places.emplace(rows[i].number, i + 1).second) {
            return;
        }
    }
    if (places.empty() ||
        std::ranges::all_of(places, [](const auto& each) { return each.first == each.second; })) {
        return;
    }
    for (TypedLine& line : lines) {
        line.reason = withCitations(line.reason, [&places](Citation& citation) {
            citation.last = places[citation.last];
            citation.first = citation.last == 0 ? 0 : places[citation.first];
        });
    }
}

} // namespace

bool isTypedLines(std::string_view text) {
    constexpr std::size_t rowsLookedAt = 30;
    constexpr std::size_t bytesLookedAt = 20'000;
    std::vector<TextRow> rows = rowsOf(text.substr(0, bytesLookedAt), rowsLookedAt);
    return std::ranges::any_of(rows, [](TextRow& row) {
        takeNumber(row);
        takeBars(row);
        const std::string reason = lineOfRow(row.text).reason;
        if (row.number > 0 &&
            (row.bars > 0 || (row.number == 1 && row.text.find("  ") != std::string::npos))) {
            return !reason.empty();
        }
        return (row.number > 0 || row.bars > 0 || colonOf(row.text) != std::string_view::npos) &&
               isSurelyReason(reason) && (!reason.starts_with('=') || reason == "=I");
    });
}

std::vector<std::vector<TypedLine>> splitTypedLines(std::string_view text) {
    constexpr std::size_t mostRows = 10 * mostTypedLines;
    const std::vector<TextRow> rows = rowsOf(text, mostRows);
    if (rows.size() == mostRows) {
        throw LimitError(fmt::format("a typed proof can have at most {} lines, and a text {}",
                                     mostTypedLines, mostRows));
    }
    std::vector<std::vector<TypedLine>> proofs;
    for (const std::vector<TextRow>& block : blocksOf(rows, isNumbered(rows))) {
        std::vector<TypedLine>& lines = proofs.emplace_back();
        lines.reserve(block.size());
        for (const TextRow& row : block) {
            lines.push_back(lineOfRow(row.text));
        }
        setDepths(block, lines);
        renumberFromOne(block, lines);
    }
    return proofs;
}

std::string numberedLines(const std::vector<TypedLine>& lines) {
    std::string text;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        text += fmt::format("{} ", i + 1);
        for (int bar = 0; bar <= lines[i].depth; ++bar) {
            text += "| ";
        }
        text += trim(fmt::format("{}   {}", lines[i].formula, lines[i].reason));
        text += '\n';
    }
    return text;
}

} // namespace espalier
