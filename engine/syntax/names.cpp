#include "engine/syntax/names.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <fmt/core.h>
#include <memory>
#include <unordered_map>
#include <unordered_set>
#include <utf8proc.h>

namespace espalier {
namespace {

constexpr std::string_view codeOpening = "<U+";

bool isAscii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return (c & 0x80) == 0; });
}

bool isInvisible(std::int32_t point) {
    constexpr std::int32_t brailleBlank = 0x2800;
    const utf8proc_property_t& property = *utf8proc_get_property(point);
    return point != ' ' && (property.ignorable != 0 || property.category == UTF8PROC_CATEGORY_CN ||
                            property.category >= UTF8PROC_CATEGORY_ZS || point == brailleBlank);
}

} // namespace

std::string composed(std::string_view name) {
    std::string text(name);
    if (isAscii(text)) {
        return text;
    }
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> result(
        utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t*>(text.c_str())), std::free);
    return result ? reinterpret_cast<const char*>(result.get()) : text;
}

std::string withVisibleCharacters(std::string_view name) {
    if (isAscii(name) && name.find(codeOpening) == std::string_view::npos) {
        return std::string(name);
    }
    const bool looksComposed = composed(name) != name;
    std::string text;
    while (!name.empty()) {
        std::int32_t point = 0xFFFD;
        const auto length = std::max<utf8proc_ssize_t>(
            1, utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                                std::ssize(name), &point));
        const bool hidden = point >= 0 && (isInvisible(point) || name.starts_with(codeOpening) ||
                                           (looksComposed && point >= 0x80));
        text += hidden ? fmt::format("{}{:04X}>", codeOpening, point)
                       : std::string(name.substr(0, length));
        name.remove_prefix(length);
    }
    return text;
}

void unifySubscripts(std::vector<Token>& tokens) {
    std::unordered_map<Symbol, Symbol> plain;
    for (const Token& token : tokens) {
        if (token.type == Token::Type::Name && token.text.str().find('\xE2') != std::string::npos) {
            plain.emplace(token.text, withPlainSubscripts(token.text.str()));
        }
    }
    if (plain.empty()) {
        return;
    }
    std::unordered_set<Symbol> taken;
    for (const Token& token : tokens) {
        taken.insert(token.text);
    }
    for (Token& token : tokens) {
        if (const auto found = plain.find(token.text);
            found != plain.end() && !taken.contains(found->second)) {
            token.text = found->second;
        }
    }
}

std::string withCodesRead(std::string_view text) {
    std::string name;
    for (std::size_t at = 0; (at = text.find(codeOpening)) != std::string_view::npos;) {
        name += text.substr(0, at);
        text.remove_prefix(at + codeOpening.size());
        std::int32_t point = 0;
        const char* end = std::from_chars(text.data(), text.data() + text.size(), point, 16).ptr;
        const std::string_view rest = text.substr(end - text.data());
        if (rest.starts_with('>') && point >= ' ' && point != 0x7F &&
            utf8proc_codepoint_valid(point)) {
            name += toUtf8(std::u32string(1, static_cast<char32_t>(point)));
            text = rest.substr(1);
        } else {
            name += codeOpening;
        }
    }
    return name.append(text);
}

std::string withPlainSubscripts(std::string_view name) {
    // The subscript digits are these two bytes, and then one from 0x80 to 0x89.
    constexpr std::string_view lead = "\xE2\x82";
    std::string plain;
    for (bool inSubscript = false; !name.empty();) {
        const int digit = name.size() > 2 && name.starts_with(lead) ? name[2] & 0x3F : 10;
        if (digit < 10 && !inSubscript && !plain.ends_with('_')) {
            plain += '_';
        }
        inSubscript = digit < 10;
        plain += inSubscript ? static_cast<char>('0' + digit) : name[0];
        name.remove_prefix(inSubscript ? 3 : 1);
    }
    return plain;
}

} // namespace espalier
