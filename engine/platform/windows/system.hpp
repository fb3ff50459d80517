// Small helpers around the Windows API.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace espalier::platform {

class OwnedHandle {
public:
    explicit OwnedHandle(HANDLE handle)
        : handle_(handle == INVALID_HANDLE_VALUE ? nullptr : handle) {}
    OwnedHandle(const OwnedHandle&) = delete;
    OwnedHandle& operator=(const OwnedHandle&) = delete;
    ~OwnedHandle() {
        if (handle_ != nullptr) {
            ::CloseHandle(handle_);
        }
    }

    explicit operator bool() const { return handle_ != nullptr; }
    [[nodiscard]] HANDLE get() const { return handle_; }

private:
    HANDLE handle_;
};

std::wstring toWide(std::string_view text);
std::string toUtf8(std::wstring_view text);

/// The result of a call that takes room and its size, and returns the length that it wrote or
/// needs. Empty if the call fails.
template <class Call> std::wstring textFrom(Call call) {
    for (std::wstring text(MAX_PATH, L'\0');; text.resize(2 * text.size())) {
        const DWORD length = call(text.data(), static_cast<DWORD>(text.size()));
        if (length < text.size()) {
            return text.substr(0, length);
        }
    }
}

/// The form of `path` that may be longer than 260 characters.
std::wstring longPath(const std::filesystem::path& path);

bool writeAll(HANDLE file, std::string_view bytes);

/// Throws InputError, with the system's reason after `what`.
[[noreturn]] void failOn(const std::filesystem::path& path, std::string_view what,
                         DWORD error = ::GetLastError());

} // namespace espalier::platform
