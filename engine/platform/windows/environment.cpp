#include "espalier/platform.hpp"

#include "engine/platform/native/common.hpp"
#include "engine/platform/windows/system.hpp"

#include <cstdlib>
#include <shlobj.h>

namespace espalier::platform {
namespace {

std::filesystem::path fileOf(HMODULE module) {
    return textFrom(
        [module](wchar_t* room, DWORD size) { return ::GetModuleFileNameW(module, room, size); });
}

std::wstring environmentValue(const char* variable) {
    return textFrom([name = toWide(variable)](wchar_t* room, DWORD size) {
        return ::GetEnvironmentVariableW(name.c_str(), room, size);
    });
}

std::filesystem::path userFolder(const char* variable, int known) {
    std::wstring base = environmentValue(variable);
    if (wchar_t room[MAX_PATH]; base.empty()) {
        // With no profile, a relative path would load plugins from wherever the program started.
        base = SUCCEEDED(::SHGetFolderPathW(nullptr, known, nullptr, SHGFP_TYPE_CURRENT, room))
                   ? room
                   : installedData().native();
    }
    return std::filesystem::path(base) / "Espalier";
}

} // namespace

std::filesystem::path engineFile() {
    HMODULE engine = nullptr;
    ::GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                             GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                         reinterpret_cast<const wchar_t*>(&engineFile), &engine);
    return fileOf(engine);
}

std::filesystem::path programFile() {
    return fileOf(nullptr);
}

std::filesystem::path installedProgram(const std::string& name) {
    return engineFile().parent_path() / (name + ".exe");
}

std::filesystem::path installedWorker(const std::string& name) {
    // Windows looks for a program's libraries beside it.
    return installedProgram(name);
}

std::filesystem::path userData() {
    return userFolder("APPDATA", CSIDL_APPDATA);
}

std::filesystem::path userConfig() {
    return userData();
}

std::filesystem::path userState() {
    return userFolder("LOCALAPPDATA", CSIDL_LOCAL_APPDATA);
}

std::vector<std::filesystem::path> foldersIn(const char* variable) {
    return splitFolders(toUtf8(environmentValue(variable)), ';');
}

bool hasDisplay() {
    return true;
}

void replaceProcess(const std::filesystem::path& program,
                    const std::vector<std::string>& arguments) {
    std::vector<std::string> words{program.string()};
    words.insert(words.end(), arguments.begin(), arguments.end());
    STARTUPINFOW startup{.cb = sizeof startup};
    PROCESS_INFORMATION started{};
    if (::CreateProcessW(program.c_str(), commandLine(words).data(), nullptr, nullptr, FALSE, 0,
                         nullptr, nullptr, &startup, &started) == 0) {
        failOn(program, "cannot be started");
    }
    // Waiting would keep a console open behind the window.
    std::_Exit(0);
}

} // namespace espalier::platform
