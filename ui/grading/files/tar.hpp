// Tar archives, gzipped or not, read in memory.
#pragma once

#include "ui/grading/files/zip.hpp"

namespace espalier::grading {

/// Any gzipped file counts, as an archive of one file.
bool isTar(std::string_view bytes);

/// Its files and folders; the name of a folder ends in a slash. A tar archive has no index, so it
/// is unpacked at once. Throws InputError, also if it holds more than these limits.
std::vector<ZipEntry> readTar(std::string_view bytes, std::size_t mostEntries,
                              std::uint64_t mostBytes);

} // namespace espalier::grading
