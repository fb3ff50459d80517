// What the engine needs of an operating system.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace espalier::platform {

inline constexpr std::uintmax_t maxFileSize = std::uintmax_t{512} << 20U;

/// Throws InputError.
std::string readBytes(const std::filesystem::path& path);
/// Either the whole new file or the whole old one is there afterwards. Throws InputError.
void saveAtomically(const std::filesystem::path& path, std::string_view bytes);

std::filesystem::path installedPlugins();
/// Holds `rulesets`, `examples` and `fonts`.
std::filesystem::path installedData();
std::filesystem::path userData();
std::filesystem::path userConfig();
std::filesystem::path userState();
/// The folders that an environment variable lists.
std::vector<std::filesystem::path> foldersIn(const char* variable);

/// The address of `symbol` in the library `name` of `folder`, which stays loaded for good.
/// Throws InputError.
void* librarySymbol(const std::filesystem::path& folder, const std::string& name,
                    const char* symbol);

} // namespace espalier::platform
