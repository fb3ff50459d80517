// Every call that differs between operating systems is made in this folder.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace espalier::platform {

/// What the system calls an open file or a process by.
using Handle = std::intptr_t;

inline constexpr std::uintmax_t maxFileSize = std::uintmax_t{512} << 20U;

/// Throws InputError.
std::string readBytes(const std::filesystem::path& path);
/// Either the whole new file or the whole old one is there afterwards. Throws InputError.
void saveAtomically(const std::filesystem::path& path, std::string_view bytes);

std::filesystem::path programFile();
/// The program `name` that users start, such as `espalier-desktop`. It may not be installed.
std::filesystem::path installedProgram(const std::string& name);
/// The program `name` that only Espalier starts, such as `espalier-grader`.
std::filesystem::path installedWorker(const std::string& name);
std::filesystem::path installedPlugins();
/// Holds `rulesets`, `examples` and `fonts`.
std::filesystem::path installedData();
std::filesystem::path userData();
std::filesystem::path userConfig();
std::filesystem::path userState();
/// The folders that an environment variable lists.
std::vector<std::filesystem::path> foldersIn(const char* variable);

/// Makes the standard streams carry UTF-8 and other bytes unchanged, and returns the arguments
/// after the program's name in UTF-8. A console program calls it first.
std::vector<std::string> startConsole(int argc, char** argv);
bool hasDisplay();
bool errorsGoToTerminal();
/// Hands over to `program`, and ends. Throws InputError if it cannot.
[[noreturn]] void replaceProcess(const std::filesystem::path& program,
                                 const std::vector<std::string>& arguments);

/// The address of `symbol` in the library `name` of `folder`, which stays loaded for good.
/// Throws InputError.
void* librarySymbol(const std::filesystem::path& folder, const std::string& name,
                    const char* symbol);

/// A lock that the system releases when its process dies, however it dies.
class FileLock {
public:
    /// Null if someone holds it or the file cannot be made.
    static std::unique_ptr<FileLock> tryAcquire(const std::filesystem::path& path);

    explicit FileLock(Handle file) : file_(file) {}
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

private:
    Handle file_;
};

} // namespace espalier::platform
