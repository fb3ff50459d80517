#include "espalier/figure.hpp"

#include "espalier/parse_tree.hpp"
#include "espalier/text.hpp"
#include "espalier/typesetter.hpp"

#include <utility>

namespace espalier {
namespace {

using Role = Piece::Role;

Role roleOf(char32_t c) {
    if (c == U' ') {
        return Role::Space;
    }
    if (c >= U'0' && c <= U'9') {
        return Role::Numeral;
    }
    if (isLetterOrMark(c) || c == U'_' || c == U'\'') {
        return Role::Name;
    }
    return std::u32string_view(U"(),.").find(c) == std::u32string_view::npos ? Role::Sign
                                                                             : Role::Punctuation;
}

std::vector<Piece> cutLongPieces(std::vector<Piece> pieces, std::size_t width) {
    std::vector<Piece> result;
    result.reserve(pieces.size());
    for (Piece& piece : pieces) {
        if (piece.text.size() <= width) {
            result.push_back(std::move(piece));
            continue;
        }
        const std::u32string characters = charactersOf(piece.text);
        for (std::size_t at = 0; at < characters.size(); at += width) {
            result.push_back(
                {piece.role, toUtf8(std::u32string_view(characters).substr(at, width))});
        }
    }
    return result;
}

/// Where the line that starts at `first` ends: at the last space of the least cost, once the line
/// has `least` characters.
std::size_t endOfLine(const std::vector<Piece>& pieces, const std::vector<int>& costs,
                      std::size_t first, std::size_t least, std::size_t width) {
    std::size_t length = 0;
    std::size_t best = first;
    for (std::size_t at = first; at < pieces.size(); ++at) {
        if (pieces[at].role == Role::Space && length >= least &&
            (best == first || costs[at] <= costs[best])) {
            best = at;
        }
        length += countCharacters(pieces[at].text);
        if (length > width && at > first) {
            return best == first ? at : best;
        }
    }
    return pieces.size();
}

std::vector<std::vector<Piece>> brokenAt(std::vector<Piece> pieces, const std::vector<int>& costs,
                                         std::size_t least, std::size_t width) {
    std::vector<std::vector<Piece>> lines;
    for (std::size_t first = 0; first < pieces.size();) {
        const std::size_t end = endOfLine(pieces, costs, first, least, width);
        lines.emplace_back(std::make_move_iterator(pieces.begin() + first),
                           std::make_move_iterator(pieces.begin() + end));
        first = end < pieces.size() && pieces[end].role == Role::Space ? end + 1 : end;
    }
    return lines;
}

} // namespace

std::vector<Piece> piecesOf(std::string_view text) {
    std::vector<Piece> pieces;
    for (const char32_t c : charactersOf(text)) {
        const Role role = roleOf(c);
        const bool runsOn = !pieces.empty() && role != Role::Sign && role != Role::Punctuation &&
                            (role == pieces.back().role ||
                             (role == Role::Numeral && pieces.back().role == Role::Name));
        if (!runsOn) {
            pieces.push_back({role});
        }
        pieces.back().text += toUtf8({&c, 1});
    }
    for (Piece& piece : pieces) {
        if (piece.text == "true" || piece.text == "false") {
            piece.role = Role::Keyword;
        }
    }
    return pieces;
}

std::string textOf(const std::vector<Piece>& pieces) {
    std::string text;
    for (const Piece& piece : pieces) {
        text += piece.text;
    }
    return text;
}

std::vector<std::vector<Piece>> wrap(std::vector<Piece> pieces, std::size_t width) {
    pieces = cutLongPieces(std::move(pieces), width);
    std::vector<int> costs(pieces.size());
    std::transform(pieces.begin(), pieces.end(), costs.begin(),
                   [](const Piece& piece) { return -static_cast<int>(piece.text.size()); });
    return brokenAt(std::move(pieces), costs, (width + 1) / 2, width);
}

std::vector<std::vector<Piece>> wrap(std::vector<Piece> pieces, std::size_t width,
                                     const Notation& notation) {
    const auto limit = static_cast<double>(width);
    return breakLines(
        std::move(pieces), notation,
        [](const std::vector<Piece>& some) {
            return static_cast<double>(countCharacters(textOf(some)));
        },
        limit, limit);
}

SplitName splitName(std::string_view name) {
    const std::string plain = withPlainSubscripts(name);
    const std::size_t end = plain.find_last_not_of('\'') + 1;
    const std::size_t mark = plain.rfind('_', end);
    if (mark == std::string::npos || mark == 0) {
        return {std::string(name)};
    }
    const std::string below = plain.substr(mark + 1, end - mark - 1);
    const bool isNumber = below.find_first_not_of("0123456789") == std::string::npos;
    // In `is_a` the underscore parts two words.
    const bool isIndex = countCharacters(plain.substr(0, mark)) == 1 && countCharacters(below) == 1;
    if (below.empty() || !(isNumber || isIndex) || plain[mark - 1] == '\'') {
        return {std::string(name)};
    }
    return {plain.substr(0, mark), below, plain.substr(end)};
}

std::string numberedName(std::string_view stem, std::size_t number) {
    std::u32string digits;
    for (const char digit : std::to_string(number)) {
        digits += static_cast<char32_t>(U'₀' + (digit - '0'));
    }
    return std::string(stem) + toUtf8(digits);
}

std::vector<Piece> shortened(std::vector<Piece> pieces, const std::vector<int>& kept) {
    constexpr std::size_t worthShortening = 30;
    constexpr std::size_t longestPart = 36;
    if (countCharacters(textOf(pieces)) <= worthShortening) {
        return pieces;
    }
    std::vector<Piece> brief;
    // Where the last ellipsis for whole parts ends, if only separators have come since.
    std::size_t elided = 0;
    std::size_t length = 0;
    int last = -1;
    for (Piece& piece : pieces) {
        const int part = piece.place;
        length = std::exchange(last, part) == part ? length : 0;
        if (part < 0) {
            elided = piece.role == Role::Space || piece.text == "," ? elided : 0;
            brief.push_back(std::move(piece));
        } else if (std::ranges::count(kept, part) == 0) {
            if (elided == 0) {
                brief.push_back({Role::Sign, "…"});
                elided = brief.size();
            }
            brief.resize(elided);
        } else if (length <= longestPart) {
            elided = 0;
            length += countCharacters(piece.text);
            brief.push_back(length > longestPart ? Piece{Role::Sign, "…", {}, part}
                                                 : std::move(piece));
        }
    }
    return brief;
}

} // namespace espalier
