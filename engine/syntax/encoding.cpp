#include "espalier/encoding.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <cstring>
#include <fmt/core.h>
#include <optional>
#include <span>

namespace espalier {
namespace {

using namespace std::string_view_literals;
using boost::locale::conv::utf_to_utf;
namespace utf = boost::locale::utf;

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

struct WideEncoding {
    std::size_t unitSize;
    bool bigEndian;
};

/// By its byte-order mark, or by the zero bytes beside its first two characters.
std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return WideEncoding{4, bytes[0] == 0};
    }
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return WideEncoding{2, bytes[0] == '\xFE'};
    }
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
        (bytes[0] == 0) == (bytes[2] == 0) && (bytes[1] == 0) == (bytes[3] == 0)) {
        return WideEncoding{2, bytes[0] == 0};
    }
    return std::nullopt;
}

/// The number of units before the first that is no part of a character.
template <class Unit> std::size_t validLength(std::basic_string_view<Unit> units) {
    for (auto at = units.begin(); at != units.end();) {
        const auto start = at;
        if (!utf::is_valid_codepoint(utf::utf_traits<Unit>::decode(at, units.end()))) {
            return start - units.begin();
        }
    }
    return units.size();
}

/// Between this machine's byte order and that of the encoding, in either direction.
std::string reordered(std::string bytes, WideEncoding encoding) {
    if (encoding.bigEndian != (std::endian::native == std::endian::big)) {
        for (std::size_t at = 0; at + encoding.unitSize <= bytes.size(); at += encoding.unitSize) {
            std::ranges::reverse(std::span(bytes).subspan(at, encoding.unitSize));
        }
    }
    return bytes;
}

template <class Unit> std::string fromUnits(const std::string& bytes) {
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    std::memcpy(units.data(), bytes.data(), units.size() * sizeof(Unit));
    units.resize(validLength<Unit>(units));
    std::string text = utf_to_utf<char>(units);
    if (units.size() * sizeof(Unit) != bytes.size()) {
        throw InputError(fmt::format("the UTF-{} text is damaged or cut short", sizeof(Unit) * 8),
                         locate(text, text.size()));
    }
    return text;
}

template <class Unit> std::string toUnits(const std::string& text) {
    const std::basic_string<Unit> units = utf_to_utf<Unit>(text);
    return {reinterpret_cast<const char*>(units.data()), units.size() * sizeof(Unit)};
}

void refuseOtherDocuments(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> signatures{{
        {"%PDF-", "a PDF document"},
        {"PK\x03\x04", "a zip archive or an office document"},
        {"\x89PNG", "a PNG picture"},
        {"\xFF\xD8\xFF", "a JPEG picture"},
        {"\x1F\x8B", "a gzip archive"},
        {"{\\rtf", "rich text (RTF)"},
    }};
    for (const auto& [signature, what] : signatures) {
        if (bytes.starts_with(signature)) {
            throw InputError(fmt::format("this is {}, not plain text", what));
        }
    }
}

/// What Notepad and Excel call ANSI in the West. Nothing if a byte says that it is something else.
std::optional<std::string> fromWindows1252(std::string_view bytes) {
    // A question mark stands for the five bytes that it lacks.
    constexpr std::u32string_view from80 = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    std::u32string characters;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        const bool special = byte >= 0x80 && byte < 0xA0;
        // A letter followed by one of the signs is UTF-8, which is then damaged or mixed.
        const bool startsUtf8 =
            byte >= 0xC2 && byte <= 0xF4 && at + 1 < bytes.size() &&
            !startsCharacter(bytes[at + 1]) &&
            (byte < 0xE0 || at + 2 == bytes.size() || !startsCharacter(bytes[at + 2]));
        if (startsUtf8 || (special && from80[byte - 0x80] == U'?') ||
            (byte < ' ' && byte != '\n' && byte != '\t')) {
            return std::nullopt;
        }
        characters += special ? from80[byte - 0x80] : byte;
    }
    return toUtf8(characters);
}

} // namespace

std::string decodeText(std::string bytes) {
    refuseOtherDocuments(bytes);
    if (wideEncodingOf(bytes)) {
        bytes = fromWideText(bytes);
    }
    std::size_t marks = 0;
    while (std::string_view(bytes).substr(marks).starts_with(byteOrderMark)) {
        marks += byteOrderMark.size();
    }
    bytes.erase(0, marks);
    if (bytes.find('\r') != std::string::npos) {
        boost::replace_all(bytes, "\r\n", "\n");
        std::ranges::replace(bytes, '\r', '\n');
    }
    // DOS tools end a file with Ctrl+Z.
    if (bytes.ends_with('\x1A')) {
        bytes.pop_back();
    }
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
        throw InputError("this is binary data, not text", locate(bytes, zero));
    }
    const std::size_t stray = validLength<char>(bytes);
    if (stray == bytes.size()) {
        return bytes;
    }
    if (auto text = marks == 0 ? fromWindows1252(bytes) : std::nullopt) {
        return std::move(*text);
    }
    throw InputError(fmt::format("the byte 0x{:02X} is not UTF-8; save the file as UTF-8",
                                 static_cast<unsigned char>(bytes[stray])),
                     locate(bytes, stray));
}

std::string decodeName(std::string_view bytes) {
    const bool isUtf8 = validLength(bytes) == bytes.size();
    std::string name;
    for (const unsigned char byte : bytes) {
        if (byte < ' ' || (byte > '~' && !isUtf8)) {
            name += fmt::format("%{:02X}", byte);
        } else {
            name += static_cast<char>(byte);
        }
    }
    return name;
}

std::string fromWideText(std::string_view bytes) {
    const std::optional<WideEncoding> wide = wideEncodingOf(bytes);
    if (!wide) {
        return std::string(bytes);
    }
    const std::string units = reordered(std::string(bytes), *wide);
    return wide->unitSize == 2 ? fromUnits<char16_t>(units) : fromUnits<char32_t>(units);
}

std::string encodedLike(std::string_view original, std::string text) {
    const std::optional<WideEncoding> wide = wideEncodingOf(original);
    if (!wide) {
        return text;
    }
    return reordered(wide->unitSize == 2 ? toUnits<char16_t>(text) : toUnits<char32_t>(text),
                     *wide);
}

} // namespace espalier
