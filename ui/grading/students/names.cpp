#include "ui/grading/students/names.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <cstdlib>
#include <fmt/core.h>
#include <memory>
#include <utf8proc.h>

namespace espalier::grading {
namespace {

std::string mappedText(std::string_view text, int options) {
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                     &mapped, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<void, void (*)(void*)> owner(mapped, [](void* it) { std::free(it); });
    return size < 0
               ? std::string(text)
               : std::string(reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(size));
}

} // namespace

std::string composed(std::string_view text) {
    return mappedText(text, UTF8PROC_COMPOSE);
}

std::vector<std::string> foldedWords(std::string_view text) {
    std::u32string characters = charactersOf(mappedText(
        text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK));
    // Platforms drop an apostrophe from a file's name.
    std::erase_if(characters, [](char32_t c) { return c == U'\'' || c == U'’'; });
    for (char32_t& c : characters) {
        c = isLetterOrMark(c) || (c >= '0' && c <= '9') ? c : ' ';
    }
    const std::string spaced = toUtf8(characters);
    const std::vector<std::string_view> words = splitWords(spaced);
    return {words.begin(), words.end()};
}

std::string nameKey(std::string_view name) {
    const std::size_t comma = name.find(',');
    if (comma == std::string_view::npos) {
        return join(foldedWords(name), " ");
    }
    return join(foldedWords(fmt::format("{} {}", name.substr(comma + 1), name.substr(0, comma))),
                " ");
}

std::string squeezedName(std::string_view name) {
    return join(foldedWords(name), "");
}

std::string idKey(std::string_view id) {
    if (id.starts_with('#')) {
        id.remove_prefix(1);
    }
    // 1.01E+02 is 101, but 1.01E+03 may have lost a digit.
    if (const std::size_t sign = id.find("E+"); sign != std::string_view::npos && sign > 2) {
        std::string digits = id[0] + std::string(id.substr(2, sign - 2));
        if ((id[1] == '.' || id[1] == ',') && isDigits(digits) &&
            toNumber(id.substr(sign + 2)) == static_cast<double>(digits.size() - 1)) {
            return digits;
        }
    }
    const std::string_view whole = id.substr(0, id.find_first_of(".,"));
    const std::string_view decimals = id.substr(std::min(whole.size() + 1, id.size()));
    // Three digits may be those of a thousand.
    if (!isDigits(whole) || decimals.size() > 2 ||
        decimals.find_first_not_of('0') != std::string_view::npos) {
        return lowered(id);
    }
    return std::string(whole.substr(std::min(whole.find_first_not_of('0'), whole.size() - 1)));
}

std::string someOf(std::vector<std::string> names, std::size_t most) {
    const std::size_t further = names.size() - std::min(names.size(), most);
    names.resize(names.size() - further);
    return join(names, "; ") + (further > 0 ? fmt::format("; and {} more", further) : "");
}

bool isDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

} // namespace espalier::grading
