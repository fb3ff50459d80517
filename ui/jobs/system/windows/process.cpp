#include "ui/jobs/system/process.hpp"

#include "ui/jobs/system/windows/api.hpp"

#include <array>
#include <boost/nowide/convert.hpp>
#include <fmt/core.h>
#include <psapi.h>
#include <sstream>
#include <utility>

namespace espalier::platform {
namespace {

constexpr DWORD pipeSize = 1U << 20U;
constexpr DWORD killedStatus = 0xE0000009;

HANDLE toSystem(Handle handle) {
    return reinterpret_cast<HANDLE>(handle);
}

Handle fromSystem(HANDLE handle) {
    return reinterpret_cast<Handle>(handle);
}

/// Windows ends the processes in this job when this program ends, however it ends.
HANDLE childrensJob() {
    static const HANDLE job = [] {
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
        const HANDLE made = ::CreateJobObjectW(nullptr, nullptr);
        ::SetInformationJobObject(made, JobObjectExtendedLimitInformation, &limits, sizeof limits);
        return made;
    }();
    return job;
}

HANDLE inheritableCopy(HANDLE handle) {
    HANDLE copy = nullptr;
    ::DuplicateHandle(::GetCurrentProcess(), handle, ::GetCurrentProcess(), &copy, 0, TRUE,
                      DUPLICATE_SAME_ACCESS);
    return copy;
}

/// The end to read and the end to write.
std::pair<UniqueHandle, UniqueHandle> makePipe(const std::filesystem::path& program) {
    HANDLE reading = nullptr;
    HANDLE writing = nullptr;
    if (::CreatePipe(&reading, &writing, nullptr, pipeSize) == 0) {
        failToStart(program);
    }
    return std::pair<UniqueHandle, UniqueHandle>(reading, writing);
}

/// Starts `program` with the ends of its channel as its last two arguments.
HANDLE start(const std::filesystem::path& program, HANDLE input, HANDLE output) {
    const UniqueHandle childsInput(inheritableCopy(input));
    const UniqueHandle childsOutput(inheritableCopy(output));
    const UniqueHandle errors(inheritableCopy(::GetStdHandle(STD_ERROR_HANDLE)));
    // With no list, it would also hold the ends of other children, and hide their deaths.
    std::array inherited{childsInput.get(), childsOutput.get(), errors.get()};
    SIZE_T size = 0;
    ::InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    std::vector<char> room(size);
    STARTUPINFOEXW startup{{.cb = sizeof startup,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdOutput = errors.get(),
                            .hStdError = errors.get()},
                           reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(room.data())};
    ::InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size);
    ::UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                inherited.data(), (errors ? 3 : 2) * sizeof(HANDLE), nullptr,
                                nullptr);
    std::wstring line = commandLine({program.string()}) +
                        boost::nowide::widen(fmt::format(" {} {}", fromSystem(childsInput.get()),
                                                         fromSystem(childsOutput.get())));
    const DWORD flags = EXTENDED_STARTUPINFO_PRESENT | CREATE_SUSPENDED |
                        (::GetConsoleWindow() == nullptr ? CREATE_NO_WINDOW : 0);
    PROCESS_INFORMATION started{};
    const DWORD error =
        ::CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, flags, nullptr,
                         nullptr, &startup.StartupInfo, &started) != 0
            ? 0
            : ::GetLastError();
    ::DeleteProcThreadAttributeList(startup.lpAttributeList);
    if (error != 0) {
        failToStart(program, error);
    }
    ::AssignProcessToJobObject(childrensJob(), started.hProcess);
    ::ResumeThread(UniqueHandle(started.hThread).get());
    return started.hProcess;
}

/// Whether a read would return at once, with bytes or because the other end has gone.
bool hasNews(Handle input) {
    DWORD waiting = 0;
    return ::PeekNamedPipe(toSystem(input), nullptr, 0, nullptr, &waiting, nullptr) == 0 ||
           waiting > 0;
}

std::chrono::nanoseconds lengthOf(FILETIME time) {
    return std::chrono::nanoseconds(
        100 * (std::uint64_t{time.dwHighDateTime} << 32U | time.dwLowDateTime));
}

LONG WINAPI endWithoutDialog(EXCEPTION_POINTERS* crash) {
    ::TerminateProcess(::GetCurrentProcess(), crash->ExceptionRecord->ExceptionCode);
    return EXCEPTION_EXECUTE_HANDLER;
}

std::string describeEnd(DWORD status) {
    switch (status) {
    case killedStatus:
        return "Killed";
    case EXCEPTION_ACCESS_VIOLATION:
        return "Access violation";
    case EXCEPTION_STACK_OVERFLOW:
        return "Stack overflow";
    default:
        return status < 256 ? fmt::format("exit status {}", status)
                            : fmt::format("exit status {:#x}", status);
    }
}

} // namespace

Channel Channel::toParent() {
    // The parent reports a crash, and nobody is there to close a dialog.
    ::SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    ::SetUnhandledExceptionFilter(endWithoutDialog);
    const std::string line = boost::nowide::narrow(::GetCommandLineW());
    Handle input = 0;
    Handle output = 0;
    std::istringstream(line.substr(line.rfind('"') + 1)) >> input >> output;
    return {input, output};
}

Channel::~Channel() {
    ::CloseHandle(toSystem(input_));
    ::CloseHandle(toSystem(output_));
}

void Channel::write(std::string_view bytes) const {
    // A pipe takes all of it before the call returns.
    DWORD written = 0;
    ::WriteFile(toSystem(output_), bytes.data(), static_cast<DWORD>(bytes.size()), &written,
                nullptr);
}

bool Channel::readMore(bool wait) {
    if (!wait && !hasNews(input_)) {
        return false;
    }
    std::array<char, 1U << 16U> block;
    DWORD count = 0;
    closed_ = ::ReadFile(toSystem(input_), block.data(), block.size(), &count, nullptr) == 0;
    received_.append(block.data(), count);
    return !closed_;
}

void Channel::wait(std::chrono::milliseconds limit) const {
    // Windows cannot wait on pipes of this kind.
    const auto end = std::chrono::steady_clock::now() + limit;
    while (!hasNews(input_) && std::chrono::steady_clock::now() < end) {
        ::Sleep(1);
    }
}

ChildProcess::ChildProcess(const std::filesystem::path& program) {
    auto [childsInput, output] = makePipe(program);
    auto [input, childsOutput] = makePipe(program);
    channel_.emplace(fromSystem(input.release()), fromSystem(output.release()));
    id_ = fromSystem(start(program, childsInput.get(), childsOutput.get()));
}

Usage ChildProcess::usage() const {
    PROCESS_MEMORY_COUNTERS counters{};
    ::GetProcessMemoryInfo(toSystem(id_), &counters, sizeof counters);
    FILETIME created{};
    FILETIME ended{};
    FILETIME inSystem{};
    FILETIME inProgram{};
    ::GetProcessTimes(toSystem(id_), &created, &ended, &inSystem, &inProgram);
    return {counters.WorkingSetSize, lengthOf(inSystem) + lengthOf(inProgram)};
}

std::string ChildProcess::stop() {
    const UniqueHandle process(toSystem(std::exchange(id_, 0)));
    if (!process) {
        return "stopped";
    }
    if (channel_->closed()) {
        // It is ending by itself, and killing it now would replace its status.
        ::WaitForSingleObject(process.get(), 1000);
    }
    ::TerminateProcess(process.get(), killedStatus);
    ::WaitForSingleObject(process.get(), INFINITE);
    DWORD status = 0;
    ::GetExitCodeProcess(process.get(), &status);
    return describeEnd(status);
}

} // namespace espalier::platform
