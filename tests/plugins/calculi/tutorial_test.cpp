// Follows the pages on writing a calculus as a reader would. A block marked `file=NAME` is added to
// that file. In a `console` block each command is run, and must print the lines below it, of which
// “…” stands for any number.
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {
namespace {

using Lines = std::vector<std::string>;

Lines linesOf(const std::string& text) {
    Lines lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) {
        lines.push_back(line.erase(line.find_last_not_of(' ') + 1));
    }
    return lines;
}

bool showsAs(std::span<const std::string> printed, std::span<const std::string> shown) {
    if (!shown.empty() && shown.front() == "…") {
        return showsAs(printed, shown.subspan(1)) ||
               (!printed.empty() && showsAs(printed.subspan(1), shown));
    }
    if (printed.empty() || shown.empty()) {
        return printed.empty() && shown.empty();
    }
    return printed.front() == shown.front() && showsAs(printed.subspan(1), shown.subspan(1));
}

class Follower {
public:
    /// Returns the number of commands that it ran.
    int follow(const Lines& page) {
        const auto isFence = [](const std::string& line) { return line.starts_with("```"); };
        for (auto open = page.begin();
             (open = std::find_if(open, page.end(), isFence)) != page.end();) {
            const auto close = std::find_if(open + 1, page.end(), isFence);
            REQUIRE(close != page.end());
            if (const std::size_t at = open->find("file="); at != std::string::npos) {
                append(open->substr(at + std::size("file")), {open + 1, close});
            } else if (*open == "```console") {
                type({open + 1, close});
            }
            open = close + 1;
        }
        return commands_;
    }

private:
    void append(const std::string& name, const Lines& block) {
        for (const std::string& line : block) {
            files_[name] += line + "\n";
        }
        scratch_.write(name, files_[name]);
    }

    void type(const Lines& block) {
        const auto isCommand = [](const std::string& line) { return line.starts_with("$ "); };
        for (auto command = block.begin(); command != block.end(); ++commands_) {
            const auto next = std::find_if(command + 1, block.end(), isCommand);
            const Reply reply = shell("cd " + shellWord(scratch_.path().string()) +
                                      "\nPATH=" + shellWord((buildFolder() / "bin").string()) +
                                      ":$PATH\n" + exports_ + command->substr(2) + " 2>&1");
            exports_ += command->starts_with("$ export ") ? command->substr(2) + "\n" : "";
            INFO(*command << "\n" << reply.out);
            CHECK(showsAs(linesOf(reply.out), {command + 1, next}));
            command = next;
        }
    }

    Scratch scratch_;
    std::map<std::string, std::string> files_;
    std::string exports_;
    int commands_ = 0;
};

} // namespace

TEST_CASE("the tutorial and the recipes do what they say", "[posix]") {
    const char* page =
        GENERATE("tutorial-calculus.md", "calculus-recipes.md", "language-recipes.md");
    CHECK(Follower().follow(linesOf(readTextFile(sourceFolder() / "docs" / page))) > 5);
}

} // namespace espalier::test
