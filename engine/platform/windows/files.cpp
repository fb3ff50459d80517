#include "espalier/platform.hpp"

#include "engine/platform/native/common.hpp"
#include "engine/platform/windows/system.hpp"

namespace espalier::platform {
namespace {

namespace fs = std::filesystem;

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

HANDLE openExisting(const std::wstring& name, DWORD access) {
    return ::CreateFileW(name.c_str(), access, shareAll, nullptr, OPEN_EXISTING, 0, nullptr);
}

bool hasAttribute(const std::wstring& name, DWORD attribute) {
    const DWORD attributes = ::GetFileAttributesW(name.c_str());
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute) != 0;
}

std::wstring behindLinks(const std::wstring& name) {
    if (!hasAttribute(name, FILE_ATTRIBUTE_REPARSE_POINT)) {
        return name;
    }
    const OwnedHandle file(openExisting(name, 0));
    const std::wstring target = textFrom([&file](wchar_t* room, DWORD size) {
        return ::GetFinalPathNameByHandleW(file.get(), room, size, 0);
    });
    return target.empty() ? name : target;
}

/// A new file that the same people may use as `model`, if that exists.
HANDLE createLike(const std::wstring& name, const std::wstring& model) {
    DWORD size = 0;
    ::GetFileSecurityW(model.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    std::vector<char> rights(size);
    SECURITY_ATTRIBUTES security{sizeof security, rights.data(), FALSE};
    const bool known = size > 0 && ::GetFileSecurityW(model.c_str(), DACL_SECURITY_INFORMATION,
                                                      rights.data(), size, &size) != 0;
    return ::CreateFileW(name.c_str(), GENERIC_WRITE, 0, known ? &security : nullptr, CREATE_NEW,
                         FILE_ATTRIBUTE_NORMAL, nullptr);
}

/// Returns the error, or 0. Virus scanners and cloud drives hold a file for a moment, so it waits.
DWORD moveOver(const std::wstring& draft, const std::wstring& target) {
    for (DWORD pause = 4; pause <= 1024; pause *= 2) {
        if (::MoveFileExW(draft.c_str(), target.c_str(),
                          MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0) {
            return 0;
        }
        const DWORD error = ::GetLastError();
        if (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION) {
            return error;
        }
        ::Sleep(pause);
    }
    // Windows says "access denied" both of a file in use and of one that may not be replaced.
    const OwnedHandle probe(openExisting(target, DELETE));
    return probe ? ERROR_SHARING_VIOLATION : ::GetLastError();
}

} // namespace

std::string readBytes(const fs::path& path) {
    const std::wstring name = longPath(path);
    if (hasAttribute(name, FILE_ATTRIBUTE_DIRECTORY)) {
        failOn(path, "cannot be read", ERROR_DIRECTORY);
    }
    const OwnedHandle file(openExisting(name, GENERIC_READ));
    if (!file) {
        failOn(path, "cannot be opened");
    }
    LARGE_INTEGER expected{};
    ::GetFileSizeEx(file.get(), &expected);
    return readToEnd(path, expected.QuadPart, [&](char* room, std::size_t size) {
        DWORD count = 0;
        if (::ReadFile(file.get(), room, static_cast<DWORD>(size), &count, nullptr) == 0 &&
            ::GetLastError() != ERROR_BROKEN_PIPE) {
            failOn(path, "cannot be read");
        }
        return std::size_t{count};
    });
}

void saveAtomically(const fs::path& path, std::string_view bytes) {
    constexpr std::string_view failure = "cannot be saved";
    const std::wstring target = behindLinks(longPath(path));
    if (target.starts_with(LR"(\\.\)")) {
        // A device or a pipe must be written to, not replaced.
        const OwnedHandle stream(openExisting(target, GENERIC_WRITE));
        if (!stream || !writeAll(stream.get(), bytes)) {
            failOn(path, failure);
        }
        return;
    }
    if (hasAttribute(target, FILE_ATTRIBUTE_DIRECTORY)) {
        failOn(path, failure, ERROR_DIRECTORY);
    }
    if (hasAttribute(target, FILE_ATTRIBUTE_READONLY)) {
        failOn(path, failure, ERROR_ACCESS_DENIED);
    }
    const std::wstring draft = target.substr(0, target.rfind(L'\\') + 1) + draftName().native();
    DWORD error = 0;
    if (const OwnedHandle file(createLike(draft, target)); !file) {
        failOn(path, failure);
    } else if (!writeAll(file.get(), bytes) ||
               // Some shared folders cannot be asked, and saving there must still work.
               (::FlushFileBuffers(file.get()) == 0 && ::GetLastError() != ERROR_INVALID_FUNCTION &&
                ::GetLastError() != ERROR_NOT_SUPPORTED)) {
        error = ::GetLastError();
    }
    if (error != 0 || (error = moveOver(draft, target)) != 0) {
        ::DeleteFileW(draft.c_str());
        failOn(path, failure, error);
    }
}

} // namespace espalier::platform
