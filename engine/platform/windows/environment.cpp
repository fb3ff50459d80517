#include "espalier/platform.hpp"

#include "engine/platform/native/common.hpp"
#include "engine/platform/windows/system.hpp"

#include <shlobj.h>

namespace espalier::platform {
namespace {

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
    return textFrom(
        [engine](wchar_t* room, DWORD size) { return ::GetModuleFileNameW(engine, room, size); });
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

} // namespace espalier::platform
