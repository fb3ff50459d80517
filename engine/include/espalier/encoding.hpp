#pragma once

#include <string>

namespace espalier {

/// UTF-8 with line feeds, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ending.
/// Throws InputError.
std::string decodeText(std::string bytes);

} // namespace espalier
