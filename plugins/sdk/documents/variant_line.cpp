#include "espalier/variant_line.hpp"

#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"

#include <algorithm>

namespace espalier {
namespace {

constexpr std::string_view variantWord = "variant";

/// Empty unless `line` names one.
std::string seedOnLine(std::string_view line) {
    if (line.size() <= variantWord.size() ||
        lowered(line.substr(0, variantWord.size())) != variantWord ||
        std::string_view(" \t:").find(line[variantWord.size()]) == std::string_view::npos) {
        return {};
    }
    line.remove_prefix(variantWord.size());
    return seedFrom(line.substr(0, line.find(" #", 1)));
}

/// Inside a program the word opens a loop's variant, so a text is read up to its first assertion.
std::vector<std::string_view> seedLinesIn(std::string_view text) {
    constexpr std::size_t mostLines = 100;
    const bool isText = !isProofFile(text);
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() < mostLines) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (isText && line.find_first_of("{[") != std::string_view::npos) {
            break;
        }
        // In a proof file, an indented line belongs to an answer.
        if (const std::string_view own = isText ? trim(line) : line; !seedOnLine(own).empty()) {
            lines.push_back(own);
        }
    }
    return lines;
}

} // namespace

std::string seedFrom(std::string_view typed) {
    std::u32string kept;
    for (char32_t sign : charactersOf(typed)) {
        // Keyboards for Chinese and Japanese give ASCII in full width.
        sign -= sign >= U'！' && sign <= U'～' ? U'！' - U'!' : 0;
        if (isLetterOrMark(sign) || (sign >= '0' && sign <= '9')) {
            kept += sign;
        }
    }
    if (!kept.empty()) {
        kept.erase(0, std::min(kept.find_first_not_of(U'0'), kept.size() - 1));
    }
    return kept.size() > longestSeed ? "" : lowered(toUtf8(kept));
}

std::vector<std::string> seedsNamedIn(std::string_view text) {
    std::vector<std::string> seeds;
    for (const std::string_view line : seedLinesIn(text)) {
        if (std::string seed = seedOnLine(line); std::ranges::count(seeds, seed) == 0) {
            seeds.push_back(std::move(seed));
        }
    }
    return seeds;
}

std::string withoutVariantLine(std::string text) {
    const std::vector<std::string_view> lines = seedLinesIn(text);
    if (!lines.empty() && !isProofFile(text)) {
        text.erase(lines[0].data() - text.data(), lines[0].size());
    }
    return text;
}

} // namespace espalier
