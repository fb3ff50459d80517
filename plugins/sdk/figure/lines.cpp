#include "espalier/figure.hpp"

#include "espalier/signs.hpp"
#include "espalier/text.hpp"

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
    // Against the levels of the signs, which run up to about 100.
    constexpr int perBracket = 45;
    constexpr int awayFromSigns = 200;
    pieces = cutLongPieces(std::move(pieces), width);
    const std::map<std::string_view, int> infixes = infixLevels(notation);
    std::vector<int> costs(pieces.size());
    int depth = 0;
    for (std::size_t at = 0; at + 1 < pieces.size(); ++at) {
        const std::string& text = pieces[at].text;
        if (text == "(" || text == "[") {
            ++depth;
        } else if (text == ")" || text == "]") {
            --depth;
        }
        const auto sign =
            pieces[at + 1].role == Role::Name ? infixes.end() : infixes.find(pieces[at + 1].text);
        costs[at] = perBracket * depth + (sign == infixes.end() ? awayFromSigns : sign->second);
    }
    return brokenAt(std::move(pieces), costs, width / 3, width);
}

} // namespace espalier
