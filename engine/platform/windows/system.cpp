#include "engine/platform/windows/system.hpp"

#include "espalier/error.hpp"

namespace espalier::platform {
namespace {

std::string reasonFor(DWORD error) {
    switch (error) {
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE:
        return "another program has the file open. Close it there and try again";
    case ERROR_DIRECTORY:
        return std::generic_category().message(EISDIR);
    case ERROR_INVALID_NAME:
        return "Windows does not allow any of < > : \" | ? * in a name";
    default:
        // The words of other systems, where there are some.
        return std::system_category().default_error_condition(static_cast<int>(error)).message();
    }
}

} // namespace

std::wstring toWide(std::string_view text) {
    std::wstring wide(text.size(), L'\0');
    const auto size = static_cast<int>(text.size());
    wide.resize(::MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
    return wide;
}

std::string toUtf8(std::wstring_view text) {
    std::string bytes(3 * text.size(), '\0');
    const auto size = static_cast<int>(text.size());
    bytes.resize(::WideCharToMultiByte(CP_UTF8, 0, text.data(), size, bytes.data(), 3 * size,
                                       nullptr, nullptr));
    return bytes;
}

std::wstring longPath(const std::filesystem::path& path) {
    const std::wstring full = textFrom([&path](wchar_t* room, DWORD size) {
        return ::GetFullPathNameW(path.c_str(), size, room, nullptr);
    });
    if (full.empty() || full.starts_with(LR"(\\?\)") || full.starts_with(LR"(\\.\)")) {
        return full;
    }
    return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

bool writeAll(HANDLE file, std::string_view bytes) {
    for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
        const auto size = static_cast<DWORD>(std::min<std::size_t>(bytes.size(), 1U << 24U));
        if (::WriteFile(file, bytes.data(), size, &written, nullptr) == 0) {
            return false;
        }
    }
    return true;
}

void failOn(const std::filesystem::path& path, std::string_view what, DWORD error) {
    throw InputError(std::string(what) + ": " + reasonFor(error), {path.string()});
}

} // namespace espalier::platform
