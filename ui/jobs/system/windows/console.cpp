#include "ui/jobs/system/system.hpp"

#include "ui/jobs/system/windows/api.hpp"

#include <boost/nowide/convert.hpp>
#include <cstdio>
#include <fcntl.h>
#include <io.h>
#include <iostream>
#include <utility>

// The C library's own reading of the command line, which MinGW's headers do not declare.
extern "C" int __wgetmainargs(int* count, wchar_t*** words, wchar_t*** environment,
                              int expandWildcards, int* startupMode);

namespace espalier::platform {
namespace {

bool isConsole(DWORD stream) {
    DWORD mode = 0;
    return ::GetConsoleMode(::GetStdHandle(stream), &mode) != 0;
}

/// Shows UTF-8 on a console whatever its code page, and without changing that.
class ConsoleBuffer final : public std::streambuf {
public:
    explicit ConsoleBuffer(DWORD stream) : console_(::GetStdHandle(stream)) {}

private:
    int_type overflow(int_type c) override {
        if (c != traits_type::eof()) {
            pending_ += traits_type::to_char_type(c);
            missing_ = c >= 0xF0 ? 3 : c >= 0xE0 ? 2 : c >= 0xC0 ? 1 : c >= 0x80 ? missing_ - 1 : 0;
        }
        if (c == '\n' || pending_.size() > 4096) {
            sync();
        }
        return traits_type::not_eof(c);
    }

    int sync() override {
        if (missing_ <= 0 && !pending_.empty()) {
            const std::wstring text = boost::nowide::widen(std::exchange(pending_, {}));
            DWORD written = 0;
            ::WriteConsoleW(console_, text.data(), static_cast<DWORD>(text.size()), &written,
                            nullptr);
        }
        return 0;
    }

    HANDLE console_;
    std::string pending_;
    /// The bytes that the last character still lacks.
    int missing_ = 0;
};

} // namespace

std::vector<std::string> startConsole(int /*argc*/, char** /*argv*/) {
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        ::_setmode(::_fileno(stream), _O_BINARY);
    }
    std::ios::sync_with_stdio(false);
    // Never destroyed, like the streams.
    if (isConsole(STD_OUTPUT_HANDLE)) {
        std::cout.rdbuf(new ConsoleBuffer(STD_OUTPUT_HANDLE));
    }
    if (isConsole(STD_ERROR_HANDLE)) {
        std::cerr.rdbuf(new ConsoleBuffer(STD_ERROR_HANDLE));
    }
    int count = 0;
    wchar_t** words = nullptr;
    wchar_t** environment = nullptr;
    int startupMode = 0;
    // Windows' shells leave `*.proof` to the program.
    __wgetmainargs(&count, &words, &environment, 1, &startupMode);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        arguments.push_back(boost::nowide::narrow(words[i]));
    }
    return arguments;
}

bool errorsGoToTerminal() {
    // Callers redraw a line with escape sequences, which a console must be asked to obey.
    const HANDLE console = ::GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return ::GetConsoleMode(console, &mode) != 0 &&
           ::SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

} // namespace espalier::platform
