// The commands of pasted LaTeX, each without its backslash.
#pragma once

#include <optional>
#include <string_view>

namespace espalier {

/// The letter or sign that a command sets. It is empty for one that only makes space.
std::optional<std::string_view> latexMeaning(std::string_view command);

/// It only chooses a font, so its argument is read as if it stood alone.
bool isTextCommand(std::string_view command);

} // namespace espalier
