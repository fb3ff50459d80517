#include "espalier/text.hpp"

#include <algorithm>
#include <boost/locale/encoding_utf.hpp>
#include <cmath>
#include <fmt/core.h>
#include <locale>
#include <numeric>
#include <sstream>
#include <utf8proc.h>

namespace espalier {
namespace {

constexpr std::string_view blanks = " \t\r\n\f\v";

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string_view trim(std::string_view text) {
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return text.substr(text.size());
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string_view> splitWords(std::string_view text) {
    std::vector<std::string_view> words;
    for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
        words.push_back(text.substr(0, text.find_first_of(blanks)));
    }
    return words;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string joined;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        joined.append(i == 0 ? "" : separator).append(parts[i]);
    }
    return joined;
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string withArticle(std::string_view noun) {
    return fmt::format("{} {}", noun.find_first_of("aeiou") == 0 ? "an" : "a", noun);
}

std::size_t countCharacters(std::string_view text) {
    return std::count_if(text.begin(), text.end(), startsCharacter);
}

std::string shorten(std::string_view text, std::size_t characters) {
    std::size_t lastStart = 0;
    std::size_t count = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (startsCharacter(text[at])) {
            if (++count > characters) {
                return std::string(text.substr(0, lastStart)) + "…";
            }
            lastStart = at;
        }
    }
    return std::string(text);
}

Location locate(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::size_t lineStart = before.rfind('\n') + 1;
    return {{},
            static_cast<int>(std::count(before.begin(), before.end(), '\n') + 1),
            static_cast<int>(countCharacters(before.substr(lineStart)) + 1)};
}

bool matchesPattern(std::string_view pattern, std::string_view text) {
    const std::size_t star = pattern.find('*');
    if (star == std::string_view::npos) {
        return pattern == text;
    }
    if (!text.starts_with(pattern.substr(0, star))) {
        return false;
    }
    text.remove_prefix(star);
    pattern.remove_prefix(star + 1);
    for (std::size_t next = 0; (next = pattern.find('*')) != std::string_view::npos;) {
        const std::size_t found = text.find(pattern.substr(0, next));
        if (found == std::string_view::npos) {
            return false;
        }
        text.remove_prefix(found + next);
        pattern.remove_prefix(next + 1);
    }
    return text.ends_with(pattern);
}

std::string didYouMean(std::string_view word, const std::vector<std::string>& candidates) {
    constexpr std::size_t longestWord = 100;
    const std::string* nearest = nullptr;
    std::size_t best = word.size() / 3 + 2;
    for (const std::string& candidate : candidates) {
        // A name without its plugin's prefix is as near as a name can be.
        const std::size_t distance = word.size() > longestWord ? best
                                     : candidate.ends_with("." + std::string(word))
                                         ? 0
                                         : editDistance(word, candidate);
        if (distance < best) {
            best = distance;
            nearest = &candidate;
        }
    }
    return nearest == nullptr ? "" : "; did you mean " + *nearest + "?";
}

std::string asSentence(std::string text) {
    if (text.empty()) {
        return text;
    }
    // Only a word gets a capital, and no name such as p, x1, f(x) or hw.proof.
    const std::size_t length = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz");
    const bool isWord = length >= (text[0] == 'a' ? 1 : 2) &&
                        (length == std::string::npos || text[length] == ' ' || text[length] == ',');
    text[0] = isWord ? static_cast<char>(text[0] - 'a' + 'A') : text[0];
    return text.ends_with('.') || text.ends_with('?') || text.ends_with("…") ? text : text + '.';
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::optional<double> toNumber(std::string_view text) {
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double number = 0;
    const bool read = text.find_first_not_of("0123456789.eE+-") == std::string_view::npos &&
                      stream >> number && stream.eof() && std::isfinite(number);
    return read ? std::optional(number) : std::nullopt;
}

std::u32string charactersOf(std::string_view text) {
    constexpr char32_t replacement = 0xFFFD;
    std::u32string characters;
    while (!text.empty()) {
        std::int32_t c = -1;
        const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                             std::ssize(text), &c);
        if (c == '\n' || c == '\t' || c == 0x2028 || c == 0x2029) {
            characters += U' ';
        } else {
            const bool shown = length > 0 && utf8proc_category(c) != UTF8PROC_CATEGORY_CC &&
                               c != 0xFFFE && c != 0xFFFF;
            characters += shown ? static_cast<char32_t>(c) : replacement;
        }
        text.remove_prefix(length > 0 ? length : 1);
    }
    return characters;
}

std::string toUtf8(std::u32string_view characters) {
    return boost::locale::conv::utf_to_utf<char>(characters.data(),
                                                 characters.data() + characters.size());
}

bool isLetterOrMark(char32_t character) {
    const auto category = utf8proc_category(static_cast<std::int32_t>(character));
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ME;
}

std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char c : toUtf8(charactersOf(text))) {
        escaped += c == '&'   ? "&amp;"
                   : c == '<' ? "&lt;"
                   : c == '>' ? "&gt;"
                   : c == '"' ? "&quot;"
                              : std::string(1, c);
    }
    return escaped;
}

} // namespace espalier
