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

std::string_view firstLineIn(std::string_view text) {
    text = trim(text);
    return text.substr(0, text.find('\n'));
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
    constexpr std::size_t mostSeeds = 100;
    std::vector<std::string> seeds;
    for (text = isProofFile(text) ? text : firstLineIn(text);
         !text.empty() && seeds.size() < mostSeeds;) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (std::string seed = seedOnLine(line);
            !seed.empty() && std::ranges::count(seeds, seed) == 0) {
            seeds.push_back(std::move(seed));
        }
    }
    return seeds;
}

std::string withoutVariantLine(std::string text) {
    if (const std::string_view line = firstLineIn(text);
        !seedOnLine(line).empty() && !isProofFile(text)) {
        text.erase(line.data() - text.data(), line.size());
    }
    return text;
}

} // namespace espalier
