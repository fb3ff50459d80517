#ifdef _WIN32

#include "espalier/platform.hpp"
#include "tests/support/support.hpp"

#include "engine/platform/windows/system.hpp"

#include <catch2/catch.hpp>
#include <future>

namespace espalier::test::windows {

using Catch::Contains;
namespace fs = std::filesystem;

/// As a virus scanner or a spreadsheet does.
HANDLE holdOpen(const fs::path& file) {
    return ::CreateFileW(file.c_str(), GENERIC_READ, FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0,
                         nullptr);
}

TEST_CASE("a save waits for a program that holds the file for a moment") {
    Scratch scratch;
    const fs::path file = scratch.write("held.proof", "old");
    const auto holder = std::async(std::launch::async, [handle = holdOpen(file)] {
        ::Sleep(50);
        ::CloseHandle(handle);
    });
    platform::saveAtomically(file, "new");
    CHECK(platform::readBytes(file) == "new");
}

TEST_CASE("a file that another program keeps open stays whole, and the message says why") {
    Scratch scratch;
    const fs::path file = scratch.write("held.proof", "old");
    const platform::OwnedHandle held(holdOpen(file));
    CHECK_THROWS_WITH(platform::saveAtomically(file, "new"),
                      Contains("another program has the file open"));
    CHECK(platform::readBytes(file) == "old");
    CHECK(std::distance(fs::directory_iterator(scratch.path()), {}) == 1);
}

TEST_CASE("a read-only file is not replaced") {
    Scratch scratch;
    const fs::path file = scratch.write("mine.proof", "old");
    ::SetFileAttributesW(file.c_str(), FILE_ATTRIBUTE_READONLY);
    CHECK_THROWS_WITH(platform::saveAtomically(file, "new"), Contains("Permission denied"));
    ::SetFileAttributesW(file.c_str(), FILE_ATTRIBUTE_NORMAL);
}

TEST_CASE("paths on a drive and on a server get their long forms") {
    CHECK(platform::longPath("C:/a/../b.proof") == LR"(\\?\C:\b.proof)");
    CHECK(platform::longPath(R"(\\server\share\b.proof)") == LR"(\\?\UNC\server\share\b.proof)");
    CHECK(platform::longPath(R"(\\?\C:\b.proof)") == LR"(\\?\C:\b.proof)");
}

TEST_CASE("settings are kept in AppData") {
    const std::string home = platform::userConfig().parent_path().string();
    setVariable("APPDATA", "");
    CHECK_THAT(platform::userConfig().string(), Catch::EndsWith(R"(AppData\Roaming\Espalier)"));
    setVariable("APPDATA", home);
}

} // namespace espalier::test::windows

#endif
