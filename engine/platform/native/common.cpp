#include "engine/platform/native/common.hpp"

#include "engine/platform/memory.hpp"
#include "espalier/error.hpp"
#include "espalier/platform.hpp"

#include <fmt/core.h>
#include <random>

namespace espalier::platform {

std::string readToEnd(const std::filesystem::path& path, std::uintmax_t expectedSize,
                      const std::function<std::size_t(char*, std::size_t)>& read) {
    const auto requireWithinLimit = [&path](std::uintmax_t size) {
        if (size > maxFileSize) {
            throw LimitError(fmt::format("the file is larger than {} MB", maxFileSize >> 20U),
                             {path.string()});
        }
    };
    requireWithinLimit(expectedSize);
    std::string bytes;
    bytes.reserve(expectedSize + 1);
    preferLargePages(bytes.data(), bytes.capacity());
    bytes.resize(expectedSize + 1);
    for (std::size_t filled = 0;;) {
        if (filled == bytes.size()) {
            bytes.resize(std::min<std::size_t>(2 * filled + 4096, maxFileSize + 1));
        }
        const std::size_t count = read(bytes.data() + filled, bytes.size() - filled);
        if (count == 0) {
            bytes.resize(filled);
            return bytes;
        }
        filled += count;
        requireWithinLimit(filled);
    }
}

std::filesystem::path draftName() {
    return fmt::format(".espalier-{:08x}.tmp", std::random_device()());
}

std::vector<std::filesystem::path> splitFolders(std::string_view list, char separator) {
    std::vector<std::filesystem::path> folders;
    for (std::size_t start = 0; start < list.size();) {
        const std::size_t end = std::min(list.find(separator, start), list.size());
        if (end > start) {
            folders.emplace_back(list.substr(start, end - start));
        }
        start = end + 1;
    }
    return folders;
}

std::filesystem::path installedPlugins() {
    return engineFile().parent_path().parent_path() / "lib" / "espalier" / "plugins";
}

std::filesystem::path installedData() {
    return engineFile().parent_path().parent_path() / "share" / "espalier";
}

} // namespace espalier::platform
