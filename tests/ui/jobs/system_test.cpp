#include "tests/support/support.hpp"
#include "ui/jobs/system/system.hpp"

#include <catch2/catch.hpp>

#ifdef _WIN32
#include "ui/jobs/system/windows/api.hpp"

#include <boost/nowide/convert.hpp>
#include <shellapi.h>
#endif

namespace espalier::test::system {

TEST_CASE("a lock has one holder at a time") {
    Scratch scratch;
    const std::filesystem::path file = scratch.write("lock", "");
    auto first = platform::FileLock::tryAcquire(file);
    CHECK(first);
    CHECK_FALSE(platform::FileLock::tryAcquire(file));
    first.reset();
    CHECK(platform::FileLock::tryAcquire(file));
}

#ifdef _WIN32
TEST_CASE("a started program gets its arguments unchanged") {
    const std::vector<std::string> words{"program",    "",        "a b",   R"(say "x")",
                                         R"(C:\end\)", R"(\\"\)", "证明 𝔸"};
    int count = 0;
    wchar_t** read = ::CommandLineToArgvW(platform::commandLine(words).c_str(), &count);
    std::vector<std::string> received(count);
    std::transform(read, read + count, received.begin(),
                   [](const wchar_t* word) { return boost::nowide::narrow(word); });
    ::LocalFree(read);
    CHECK(received == words);
}

#endif

} // namespace espalier::test::system
