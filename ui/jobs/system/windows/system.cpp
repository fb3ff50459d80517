#include "ui/jobs/system/system.hpp"

#include "espalier/error.hpp"
#include "ui/jobs/system/windows/api.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/nowide/convert.hpp>
#include <cstdlib>

namespace espalier::platform {

std::wstring commandLine(const std::vector<std::string>& words) {
    std::string line;
    for (const std::string& word : words) {
        line += line.empty() ? "\"" : " \"";
        // Backslashes count double where a quotation mark follows them.
        std::size_t backslashes = 0;
        for (const char c : word) {
            if (c == '"') {
                line.append(backslashes + 1, '\\');
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
            line += c;
        }
        line.append(backslashes, '\\') += '"';
    }
    return boost::nowide::widen(line);
}

void failToStart(const std::filesystem::path& program, DWORD error) {
    throw InputError("cannot be started: " +
                         std::system_category().message(static_cast<int>(error)),
                     {program.string()});
}

std::filesystem::path programFile() {
    return boost::dll::program_location();
}

std::filesystem::path installedProgram(const std::string& name) {
    return installedData().parent_path().parent_path() / "bin" / (name + ".exe");
}

std::filesystem::path installedWorker(const std::string& name) {
    // Windows looks for a program's libraries beside it.
    return installedProgram(name);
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
        failToStart(program);
    }
    // Waiting would keep a console open behind the window.
    std::_Exit(0);
}

std::unique_ptr<FileLock> FileLock::tryAcquire(const std::filesystem::path& path) {
    // Nobody else can open it for writing, but its folder can be removed, as on other systems.
    const HANDLE file =
        ::CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                      OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr);
    return file == INVALID_HANDLE_VALUE
               ? nullptr
               : std::make_unique<FileLock>(reinterpret_cast<Handle>(file));
}

FileLock::~FileLock() {
    ::CloseHandle(reinterpret_cast<HANDLE>(file_));
}

} // namespace espalier::platform
