#include "espalier/platform.hpp"

#include "engine/platform/native/common.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <cstdlib>

namespace espalier::platform {
namespace {

#ifdef __APPLE__
constexpr bool onMacOs = true;
#else
constexpr bool onMacOs = false;
#endif

std::string environmentValue(const char* variable) {
    const char* value = std::getenv(variable);
    return value == nullptr ? "" : value;
}

std::filesystem::path userFolder(const char* variable, const char* usual) {
    std::filesystem::path base = environmentValue(variable);
    if (!base.is_absolute()) {
        base = std::filesystem::path(environmentValue("HOME")) /
               (onMacOs ? "Library/Application Support" : usual);
    }
    // With no home, a relative path would load plugins from wherever the program was started.
    return (base.is_absolute() ? base : "/nonexistent") / "espalier";
}

} // namespace

std::filesystem::path engineFile() {
    return std::filesystem::weakly_canonical(boost::dll::this_line_location());
}

std::filesystem::path userData() {
    return userFolder("XDG_DATA_HOME", ".local/share");
}

std::filesystem::path userConfig() {
    return userFolder("XDG_CONFIG_HOME", ".config");
}

std::filesystem::path userState() {
    return userFolder("XDG_STATE_HOME", ".local/state");
}

std::vector<std::filesystem::path> foldersIn(const char* variable) {
    return splitFolders(environmentValue(variable), ':');
}

} // namespace espalier::platform
