#include "espalier/platform.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <unistd.h>

namespace espalier::test::files {

using Catch::Contains;
namespace fs = std::filesystem;

/// A folder with a saved file, and a proof that is too long to fit in 8 kB.
class Desk {
public:
    Desk() {
        std::string text = "espalier 1\ngoal p |- p\n";
        for (int i = 0; i < 2'000; ++i) {
            text += "lk.contract-l @1\nlk.weaken-l @1\n";
        }
        source_ = scratch_.write("long.proof", text);
        scratch_.write("work/saved.proof", "old");
    }

    [[nodiscard]] fs::path folder() const { return scratch_.path() / "work"; }
    [[nodiscard]] fs::path file() const { return folder() / "saved.proof"; }
    [[nodiscard]] std::string saveCommand() const {
        return shellWord(buildFolder() / "bin" / "espalier") + " export --to proof -o " +
               shellWord(file()) + " " + shellWord(source_);
    }
    [[nodiscard]] bool isUntouched() const {
        return platform::readBytes(file()) == "old" &&
               std::distance(fs::directory_iterator(folder()), {}) == 1;
    }

private:
    Scratch scratch_;
    std::string source_;
};

#ifndef _WIN32

TEST_CASE("saving keeps a file's permissions and the links to it") {
    const Desk desk;
    const auto mine = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(desk.file(), mine);
    fs::create_symlink(desk.file(), desk.folder() / "link");
    platform::saveAtomically(desk.folder() / "link", "new");
    CHECK(platform::readBytes(desk.file()) == "new");
    CHECK(fs::status(desk.file()).permissions() == mine);
    CHECK(fs::is_symlink(desk.folder() / "link"));
}

TEST_CASE("a save that runs out of room leaves the old file whole") {
    const Desk desk;
    const Reply reply = shell("trap '' XFSZ; ulimit -f 8; " + desk.saveCommand());
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains("saved.proof: cannot be saved: File too large"));
    CHECK(desk.isUntouched());
    if (fs::exists("/dev/full")) {
        CHECK_THROWS_WITH(platform::saveAtomically("/dev/full", "new"), Contains("No space left"));
    }
}

TEST_CASE("a kill in the middle of a save leaves the old file whole") {
    const Desk desk;
    // The system kills the process at the write that passes the limit.
    CHECK(shell("ulimit -c 0; ulimit -f 8; " + desk.saveCommand() + "; kill -l $?").out ==
          "XFSZ\n");
    CHECK(platform::readBytes(desk.file()) == "old");
    CHECK(shell(desk.saveCommand()).status == 0);
    CHECK(fs::file_size(desk.file()) > 60'000);
}

TEST_CASE("a read-only folder or file is not saved to") {
    const Desk desk;
    const fs::path locked = GENERATE(true, false) ? desk.folder() : desk.file();
    fs::permissions(locked, fs::perms::owner_write, fs::perm_options::remove);
    // Root may write anywhere unless it gives that right up.
    const Reply reply =
        shell((geteuid() == 0 ? "setpriv --bounding-set -dac_override " : "") + desk.saveCommand());
    fs::permissions(locked, fs::perms::owner_write, fs::perm_options::add);
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains("cannot be saved: Permission denied"));
    CHECK(desk.isUntouched());
}

#endif

TEST_CASE("a path may be long, and in any script") {
    const Scratch scratch;
    const fs::path folder = scratch.path() / std::string(150, 'a');
    fs::create_directory(folder);
    const fs::path file = folder / (std::string(150, 'b') + "证明 é 𝔸.proof");
    platform::saveAtomically(file, "a\r\nb\n\x1A");
    CHECK(platform::readBytes(file) == "a\r\nb\n\x1A");
    CHECK_THAT(file.string(), Catch::EndsWith("证明 é 𝔸.proof"));
}

TEST_CASE("a path that is no file gets a message") {
    const Desk desk;
    CHECK_THROWS_WITH(platform::readBytes(desk.folder()), Contains("Is a directory"));
    CHECK_THROWS_WITH(platform::readBytes(desk.folder() / "absent"), Contains("No such file"));
    CHECK_THROWS_WITH(platform::saveAtomically(desk.folder(), ""), Contains("Is a directory"));
    CHECK_THROWS_WITH(platform::saveAtomically(desk.folder() / "a/b", ""),
                      Contains("No such file"));
    CHECK(desk.isUntouched());
}

} // namespace espalier::test::files
