#include "ui/grading/students/names.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <cstdlib>
#include <fmt/core.h>
#include <memory>
#include <utf8proc.h>

namespace espalier::grading {

std::vector<std::string> foldedWords(std::string_view text) {
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                     static_cast<utf8proc_ssize_t>(text.size()), &mapped,
                     static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT |
                                                    UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK));
    const std::unique_ptr<void, void (*)(void*)> owner(mapped, [](void* it) { std::free(it); });
    std::u32string characters =
        charactersOf(size < 0 ? text
                              : std::string_view(reinterpret_cast<const char*>(mapped),
                                                 static_cast<std::size_t>(size)));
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
    std::vector<std::string> words = foldedWords(name);
    // The order of numbers counts: s_1_2 is not s_2_1.
    std::sort(words.begin(),
              std::stable_partition(words.begin(), words.end(),
                                    [](const auto& word) { return !isDigits(word); }));
    return join(words, " ");
}

std::string squeezedName(std::string_view name) {
    return join(foldedWords(name), "");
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
