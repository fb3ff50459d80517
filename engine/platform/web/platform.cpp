// In a browser, files live in the module's own memory. The page stores them and hands them out.
#include "espalier/platform.hpp"

#include "espalier/error.hpp"
#include "espalier/linked_plugins.hpp"

#include <cerrno>
#include <cstdio>
#include <fmt/core.h>

namespace espalier::platform {
namespace {

namespace fs = std::filesystem;

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void failOn(const fs::path& path, std::string_view what, std::error_code error) {
    throw InputError(fmt::format("{}: {}", what, error.message()), {path.string()});
}

} // namespace

std::string readBytes(const fs::path& path) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path, error);
    if (error) {
        failOn(path, "cannot be opened", error);
    }
    if (size > maxFileSize) {
        throw LimitError(fmt::format("the file is larger than {} MB", maxFileSize >> 20U),
                         {path.string()});
    }
    std::string bytes(size, '\0');
    const File file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file || std::fread(bytes.data(), 1, bytes.size(), file.get()) != bytes.size()) {
        failOn(path, "cannot be read", {errno, std::generic_category()});
    }
    return bytes;
}

// Nothing can interrupt the writing, or read the file meanwhile.
void saveAtomically(const fs::path& path, std::string_view bytes) {
    const File file(std::fopen(path.c_str(), "wb"), std::fclose);
    if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
        std::fflush(file.get()) != 0) {
        failOn(path, "cannot be saved", {errno, std::generic_category()});
    }
}

fs::path installedPlugins() {
    return "/espalier/plugins";
}

fs::path installedData() {
    return "/espalier";
}

fs::path userData() {
    return "/user";
}

std::vector<fs::path> foldersIn(const char* /*variable*/) {
    return {};
}

void* librarySymbol(const fs::path& /*folder*/, const std::string& name, const char* symbol) {
    for (const LinkedPlugin& plugin : linkedPlugins()) {
        if (plugin.library == name) {
            return std::string_view(symbol) == "espalierRegister" ? plugin.registration
                                                                  : plugin.build;
        }
    }
    throw InputError(fmt::format("it needs the native library “{}”, which a browser cannot load. "
                                 "Use it in the desktop program",
                                 name));
}

} // namespace espalier::platform
