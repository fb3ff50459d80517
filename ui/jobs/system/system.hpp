// The calls that differ between operating systems and that only a front end makes.
#pragma once

#include "espalier/platform.hpp"

#include <cstdint>
#include <memory>

namespace espalier::platform {

/// What the system calls an open file or a process by.
using Handle = std::intptr_t;

std::filesystem::path programFile();
/// The program `name` that users start, such as `espalier-desktop`. It may not be installed.
std::filesystem::path installedProgram(const std::string& name);
/// The program `name` that only Espalier starts, such as `espalier-grader`.
std::filesystem::path installedWorker(const std::string& name);

/// Makes the standard streams carry UTF-8 and other bytes unchanged, and returns the arguments
/// after the program's name in UTF-8. A console program calls it first.
std::vector<std::string> startConsole(int argc, char** argv);
bool hasDisplay();
bool errorsGoToTerminal();
/// Hands over to `program`, and ends. Throws InputError if it cannot.
[[noreturn]] void replaceProcess(const std::filesystem::path& program,
                                 const std::vector<std::string>& arguments);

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
