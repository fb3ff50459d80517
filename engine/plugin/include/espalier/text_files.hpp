#pragma once

#include <filesystem>
#include <set>
#include <string>

namespace espalier {

/// UTF-8 with line feeds, from any ordinary encoding. Throws InputError.
std::string readTextFile(const std::filesystem::path& path);

/// While it lives, notes each file that this thread reads as text: an input, a rule set that one
/// extends, an include or a manifest.
class FilesRead {
public:
    FilesRead();
    FilesRead(const FilesRead&) = delete;
    FilesRead& operator=(const FilesRead&) = delete;
    ~FilesRead();

    [[nodiscard]] bool contains(const std::filesystem::path& path) const;

private:
    friend std::string readTextFile(const std::filesystem::path& path);

    FilesRead* outer_;
    std::set<std::filesystem::path> paths_;
};

} // namespace espalier
