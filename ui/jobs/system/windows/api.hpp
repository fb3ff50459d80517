// Small helpers around the Windows API.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace espalier::platform {

struct HandleCloser {
    void operator()(HANDLE handle) const { ::CloseHandle(handle); }
};
using UniqueHandle = std::unique_ptr<void, HandleCloser>;

/// The line that gives a program exactly these words.
std::wstring commandLine(const std::vector<std::string>& words);

/// Throws InputError, with the system's reason.
[[noreturn]] void failToStart(const std::filesystem::path& program, DWORD error = ::GetLastError());

} // namespace espalier::platform
