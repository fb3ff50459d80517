#pragma once

#include <string>
#include <string_view>

namespace espalier {

/// UTF-8 with line feeds, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ending.
/// Throws InputError.
std::string decodeText(std::string bytes);

/// Any bytes as UTF-8 on one line. Those that are no such text are written as %E9, so names that
/// differ stay apart.
std::string decodeName(std::string_view bytes);

// For a file that is to be written back with few changes.

/// UTF-16 and UTF-32 become UTF-8, with their byte-order mark and line endings. Any other bytes
/// stay as they are. Throws InputError.
std::string fromWideText(std::string_view bytes);
/// Undoes what `fromWideText` did to `original`.
std::string encodedLike(std::string_view original, std::string text);

} // namespace espalier
