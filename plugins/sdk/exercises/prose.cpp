#include "espalier/prose.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <boost/algorithm/string/split.hpp>
#include <optional>

namespace espalier {
namespace {

bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}

std::vector<std::string> proseLines(std::string_view prose) {
    std::vector<std::string> lines;
    return boost::split(lines, prose, [](char c) { return c == '\n'; });
}

/// Dollar signs hug their formula and no digit follows, so “$5 or $6” and “$5-$6” have none.
bool enclosesFormula(std::string_view line, std::size_t open, std::size_t close) {
    return close > open + 1 && line[open + 1] != ' ' && line[close - 1] != ' ' &&
           (close + 1 == line.size() || !isAsciiDigit(line[close + 1]));
}

/// The “-”, “2.” or “(b)” that `line` starts with; empty if it is no item.
std::string_view bulletOf(std::string_view line) {
    constexpr std::size_t mostDigits = 3;
    const std::string_view word = line.substr(0, line.find(' '));
    if (word.size() == line.size()) {
        return {};
    }
    if (word == "-" || word == "*" || word == "•") {
        return word;
    }
    const bool opens = word.starts_with('(');
    const std::string_view name = word.substr(opens ? 1 : 0, word.size() - (opens ? 2 : 1));
    const bool isNumber =
        !name.empty() && name.size() <= mostDigits && std::ranges::all_of(name, isAsciiDigit);
    const bool isLetter = name.size() == 1 && name[0] >= 'a' && name[0] <= 'z';
    const bool closes = word.ends_with(')') || (word.ends_with('.') && !opens);
    return closes && (isNumber || isLetter) ? word : std::string_view();
}

/// One letter with any subscript, a name with its arguments, a formula, or the word “domain”.
std::optional<ProseSpan> keySymbolOf(std::string_view text) {
    const std::vector<ProseSpan> spans = spansOf(text);
    if (spans.size() != 1) {
        return std::nullopt;
    }
    if (spans[0].isFormula || lowered(text) == "domain") {
        return spans[0];
    }
    const std::string_view head = text.substr(0, text.find('('));
    const std::u32string name = charactersOf(head);
    if (name.empty() || !isLetterOrMark(name[0]) || head.find(' ') != std::string_view::npos) {
        return std::nullopt;
    }
    const bool isLetter = name.find_first_not_of(U"0123456789₀₁₂₃₄₅₆₇₈₉_'", 1) == std::string::npos;
    return (head.size() < text.size() ? text.ends_with(')') : isLetter)
               ? std::optional(ProseSpan{std::string(text), true})
               : std::nullopt;
}

ProseBlock blockOf(std::string_view line) {
    using Type = ProseBlock::Type;
    if (const std::string_view bullet = bulletOf(line); !bullet.empty()) {
        return {Type::Item,
                {bullet.size() == 1 ? "•" : std::string(bullet)},
                spansOf(trim(line.substr(bullet.size())))};
    }
    if (const std::size_t colon = line.find(": "); colon != std::string_view::npos) {
        if (const std::optional<ProseSpan> symbol = keySymbolOf(trim(line.substr(0, colon)))) {
            return {Type::Entry, *symbol, spansOf(trim(line.substr(colon + 1)))};
        }
    }
    std::vector<ProseSpan> spans = spansOf(line);
    const bool isDisplay = spans.size() == 1 && spans[0].isFormula;
    return {isDisplay ? Type::Display : Type::Paragraph, {}, std::move(spans)};
}

} // namespace

std::string ProseBlock::text() const {
    std::string all;
    for (const ProseSpan& span : spans) {
        all += span.text;
    }
    return all;
}

std::vector<ProseSpan> spansOf(std::string_view line) {
    std::vector<ProseSpan> spans;
    std::size_t done = 0;
    for (std::size_t open = line.find('$'); open != std::string_view::npos;) {
        const std::size_t close = line.find('$', open + 1);
        if (close == std::string_view::npos || !enclosesFormula(line, open, close)) {
            open = close;
            continue;
        }
        spans.push_back({std::string(line.substr(done, open - done))});
        spans.push_back({std::string(line.substr(open + 1, close - open - 1)), true});
        done = close + 1;
        open = line.find('$', done);
    }
    spans.push_back({std::string(line.substr(done))});
    std::erase(spans, ProseSpan());
    return spans;
}

std::vector<ProseBlock> readProse(std::string_view prose) {
    std::vector<ProseBlock> blocks;
    for (const std::string& line : proseLines(prose)) {
        if (!trim(line).empty()) {
            blocks.push_back(blockOf(trim(line)));
        }
    }
    return blocks;
}

std::string plainProse(std::string_view prose) {
    std::vector<std::string> lines;
    for (const ProseBlock& block : readProse(prose)) {
        std::string& line = lines.emplace_back(block.lead.text);
        line += block.type == ProseBlock::Type::Entry ? ": " : line.empty() ? "" : " ";
        line += block.text();
    }
    return join(lines, "\n");
}

std::string withFormulasChanged(std::string_view prose,
                                const std::function<std::string(const std::string&)>& change) {
    std::vector<std::string> lines = proseLines(prose);
    for (std::string& line : lines) {
        const std::vector<ProseSpan> spans = spansOf(line);
        line.clear();
        for (const ProseSpan& span : spans) {
            const std::string_view dollar = span.isFormula ? "$" : "";
            line.append(dollar).append(span.isFormula ? change(span.text) : span.text) += dollar;
        }
    }
    return join(lines, "\n");
}

} // namespace espalier
