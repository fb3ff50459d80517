#include "ui/jobs/system/system.hpp"

#include "espalier/error.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <iostream>
#include <sys/file.h>
#include <unistd.h>

namespace espalier::platform {

std::filesystem::path programFile() {
    return boost::dll::program_location();
}

std::filesystem::path installedProgram(const std::string& name) {
    return programFile().parent_path() / name;
}

std::filesystem::path installedWorker(const std::string& name) {
    return installedPlugins().parent_path() / name;
}

std::vector<std::string> startConsole(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return {argv + 1, argv + argc};
}

bool hasDisplay() {
#ifdef __APPLE__
    return true;
#else
    const auto isSet = [](const char* variable) {
        const char* value = std::getenv(variable);
        return value != nullptr && *value != '\0';
    };
    return isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
#endif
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

std::unique_ptr<FileLock> FileLock::tryAcquire(const std::filesystem::path& path) {
    const int descriptor = ::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (descriptor < 0) {
        return nullptr;
    }
    auto lock = std::make_unique<FileLock>(descriptor);
    return ::flock(descriptor, LOCK_EX | LOCK_NB) == 0 ? std::move(lock) : nullptr;
}

FileLock::~FileLock() {
    ::close(static_cast<int>(file_));
}

} // namespace espalier::platform
