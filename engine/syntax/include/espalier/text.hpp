// Small operations on UTF-8 text.
#pragma once

#include "espalier/error.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace espalier {

std::string_view trim(std::string_view text);
std::vector<std::string_view> splitWords(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// "1 hole", "2 holes".
std::string counted(std::size_t count, std::string_view noun);
/// "a term", "an index".
std::string withArticle(std::string_view noun);

/// False for the later bytes of a character.
inline bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

std::size_t countCharacters(std::string_view text);
/// At most `characters` of them, the last an ellipsis if any were cut.
std::string shorten(std::string_view text, std::size_t characters);
/// The line and column of the byte at `offset`.
Location locate(std::string_view text, std::size_t offset);

/// In `pattern`, a star stands for any run of characters.
bool matchesPattern(std::string_view pattern, std::string_view text);
/// "; did you mean X?" for the nearest candidate, or nothing if none is near.
std::string didYouMean(std::string_view word, const std::vector<std::string>& candidates);

/// With a capital letter first and a full stop last.
std::string asSentence(std::string text);
/// Only ASCII letters change.
std::string lowered(std::string_view text);
/// A finite decimal number, read alike in every locale.
std::optional<double> toNumber(std::string_view text);

/// Control characters and bytes that are not UTF-8 become U+FFFD, and line ends become spaces.
std::u32string charactersOf(std::string_view text);
std::string toUtf8(std::u32string_view characters);
/// A letter of any script, or an accent.
bool isLetterOrMark(char32_t character);
/// Safe as the text of an HTML or SVG element, and between double quotes.
std::string xmlText(std::string_view text);

} // namespace espalier
