// What yaml-cpp reads without complaint, although it loses some of the text. Each function looks
// at the source of one value, which starts at `at`.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace espalier {

struct YamlMistake {
    std::size_t offset;
    std::string cause;
};

/// A quotation that is never closed or that swallows later keys, or LaTeX read as an escape.
std::optional<YamlMistake> mistakeInQuotes(std::string_view source, std::size_t at);

/// The unquoted `value`, with the rest of its line if that starts as in “Cut #2”.
std::string withNumberSign(std::string_view source, std::size_t at, std::string value);

} // namespace espalier
