#include "espalier/platform.hpp"

#include "engine/platform/native/common.hpp"
#include "espalier/error.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <cerrno>
#include <cstdlib>
#include <iostream>
#include <unistd.h>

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

std::filesystem::path programFile() {
    return boost::dll::program_location();
}

std::filesystem::path installedProgram(const std::string& name) {
    return programFile().parent_path() / name;
}

std::filesystem::path installedWorker(const std::string& name) {
    return installedPlugins().parent_path() / name;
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

std::vector<std::string> startConsole(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return {argv + 1, argv + argc};
}

bool hasDisplay() {
    return onMacOs || !environmentValue("DISPLAY").empty() ||
           !environmentValue("WAYLAND_DISPLAY").empty();
}

bool errorsGoToTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

void replaceProcess(const std::filesystem::path& program,
                    const std::vector<std::string>& arguments) {
    std::vector<std::string> words{program.string()};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char*> pointers(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) {
        pointers[i] = words[i].data();
    }
    ::execv(program.c_str(), pointers.data());
    throw InputError("cannot be started: " + std::generic_category().message(errno),
                     {program.string()});
}

} // namespace espalier::platform
