#include "espalier/encoding.hpp"

#include "espalier/text.hpp"

#include <array>
#include <cassert>
#include <cstring>
#include <fmt/core.h>
#include <optional>
#include <utf8proc.h>

namespace espalier {
namespace {

using namespace std::string_view_literals;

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

std::string fromWide(std::string_view bytes, WideEncoding encoding) {
    std::string text;
    const auto damaged = [&] {
        return InputError(
            fmt::format("the UTF-{} text is damaged or cut short", encoding.unitSize * 8),
            locate(text, text.size()));
    };
    const auto nextUnit = [&] {
        if (bytes.size() < encoding.unitSize) {
            throw damaged();
        }
        std::uint32_t unit = 0;
        for (std::size_t i = 0; i < encoding.unitSize; ++i) {
            const std::size_t at = encoding.bigEndian ? i : encoding.unitSize - 1 - i;
            unit = unit << 8U | static_cast<unsigned char>(bytes[at]);
        }
        bytes.remove_prefix(encoding.unitSize);
        return unit;
    };
    while (!bytes.empty()) {
        std::uint32_t point = nextUnit();
        if (point >> 10U == 0xD800U >> 10U) {
            const std::uint32_t low = nextUnit();
            if (low >> 10U != 0xDC00U >> 10U) {
                throw damaged();
            }
            point = 0x10000U + ((point & 0x3FFU) << 10U | (low & 0x3FFU));
        }
        if (!utf8proc_codepoint_valid(static_cast<std::int32_t>(point))) {
            throw damaged();
        }
        std::array<utf8proc_uint8_t, 4> encoded{};
        const auto length = utf8proc_encode_char(static_cast<std::int32_t>(point), encoded.data());
        text.append(encoded.begin(), encoded.begin() + length);
    }
    return text;
}

std::string toWide(std::string_view text, WideEncoding encoding) {
    std::string bytes;
    const auto addUnit = [&](std::uint32_t unit) {
        for (std::size_t i = 0; i < encoding.unitSize; ++i) {
            const std::size_t place = encoding.bigEndian ? encoding.unitSize - 1 - i : i;
            bytes += static_cast<char>(unit >> (8 * place));
        }
    };
    while (!text.empty()) {
        std::int32_t point = 0;
        const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                             std::ssize(text), &point);
        assert(length > 0);
        text.remove_prefix(length);
        if (point < 0x10000 || encoding.unitSize == 4) {
            addUnit(point);
        } else {
            addUnit(0xD800 + (point - 0x10000) / 0x400);
            addUnit(0xDC00 + point % 0x400);
        }
    }
    return bytes;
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

/// The offset of the first byte that is not UTF-8, if there is one.
std::optional<std::size_t> firstStrayByte(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        std::uint64_t word = ~0ULL;
        if (at + sizeof word <= text.size()) {
            std::memcpy(&word, text.data() + at, sizeof word);
        }
        if ((word & 0x8080808080808080ULL) == 0) {
            at += sizeof word;
            continue;
        }
        std::int32_t point = 0;
        const auto length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data() + at),
                             static_cast<utf8proc_ssize_t>(text.size() - at), &point);
        if (length < 0) {
            return at;
        }
        at += length;
    }
    return std::nullopt;
}

void unifyLineEndings(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos) {
        return;
    }
    for (std::size_t at = kept; at < text.size(); ++at) {
        if (text[at] != '\r') {
            text[kept++] = text[at];
        } else if (text[at + 1] != '\n') {
            text[kept++] = '\n';
        }
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string bytes) {
    refuseOtherDocuments(bytes);
    if (const auto wide = wideEncodingOf(bytes)) {
        bytes = fromWide(bytes, *wide);
    }
    std::size_t marks = 0;
    while (std::string_view(bytes).substr(marks).starts_with(byteOrderMark)) {
        marks += byteOrderMark.size();
    }
    bytes.erase(0, marks);
    unifyLineEndings(bytes);
    // DOS tools end a file with Ctrl+Z.
    if (bytes.ends_with('\x1A')) {
        bytes.pop_back();
    }
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
        throw InputError("this is binary data, not text", locate(bytes, zero));
    }
    const std::optional<std::size_t> stray = firstStrayByte(bytes);
    if (!stray) {
        return bytes;
    }
    if (auto text = marks == 0 ? fromWindows1252(bytes) : std::nullopt) {
        return std::move(*text);
    }
    throw InputError(fmt::format("the byte 0x{:02X} is not UTF-8; save the file as UTF-8",
                                 static_cast<unsigned char>(bytes[*stray])),
                     locate(bytes, *stray));
}

std::string decodeName(std::string_view bytes) {
    const bool isUtf8 = !firstStrayByte(bytes);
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
    return wide ? fromWide(bytes, *wide) : std::string(bytes);
}

std::string encodedLike(std::string_view original, std::string text) {
    const std::optional<WideEncoding> wide = wideEncodingOf(original);
    return wide ? toWide(text, *wide) : std::move(text);
}

} // namespace espalier
