// Typed text may have comments, as programs do. Some languages divide with the same sign.
#include "espalier/text.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace espalier::readings {
namespace {

bool isInWord(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'';
}

std::string_view firstWord(std::string_view text) {
    return text.substr(0, std::ranges::find_if_not(text, isInWord) - text.begin());
}

bool hasWord(std::string_view text, std::string_view word) {
    for (std::size_t at = 0; (at = text.find(word, at)) != std::string_view::npos; ++at) {
        if ((at == 0 || !isInWord(text[at - 1])) && firstWord(text.substr(at)) == word) {
            return true;
        }
    }
    return false;
}

/// It stands between the end of a term and what looks like the start of one, and not like prose.
bool mayDivide(std::string_view before, std::string_view comment, std::string_view after) {
    const std::string_view line = trim(before.substr(before.rfind('\n') + 1));
    if (line.empty() || comment.empty() ||
        (!isInWord(line.back()) && line.back() != ')' && line.back() != ']')) {
        return false;
    }
    const std::string_view word = firstWord(comment);
    const std::string_view next = firstWord(trim(comment.substr(word.size())));
    const bool isTerm = word.empty()
                            ? comment[0] == '(' || comment[0] == '-'
                            : std::isdigit(static_cast<unsigned char>(word[0])) != 0 ||
                                  word.size() == 1 || hasWord(before, word) || hasWord(after, word);
    constexpr std::array goesOn{"",      "then",      "else",    "do", "od",  "fi", "end",
                                "until", "invariant", "variant", "to", "and", "or"};
    return isTerm && std::ranges::count(goesOn, next) > 0;
}

} // namespace

std::string withoutComments(std::string_view text) {
    std::string plain(text);
    bool quoted = false;
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        quoted = quoted != (text[at] == '`');
        if (quoted || text[at] != '/' || text[at + 1] != '/') {
            continue;
        }
        const std::size_t end = std::min(text.find('\n', at), text.size());
        if (mayDivide(text.substr(0, at), trim(text.substr(at + 2, end - at - 2)),
                      text.substr(end))) {
            throw DoubtfulComment("“//” may start a comment here, or divide. To divide, write “/”; "
                                  "put a comment after a “;” or on a line of its own",
                                  locate(text, at));
        }
        plain.replace(at, end - at, end - at, ' ');
        at = end;
    }
    return plain;
}

} // namespace espalier::readings
