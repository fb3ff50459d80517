// What most tests need: the built plugins, short ways to say a step, and scratch folders.
#pragma once

#include "espalier/assessment.hpp"

namespace espalier::test {

std::filesystem::path sourceFolder();
std::filesystem::path buildFolder();

/// The shipped plugins, and the manifests in tests/manifests.
const Registry& registry();

/// With no calculus, the default one that takes the goal.
Proof start(std::string_view goal, Symbol calculus = {});
/// Replays `steps`, which are the lines of a proof file.
Proof replay(std::string_view goal, std::string_view steps, Symbol calculus = {});
/// The premises that one such line yields, in Unicode and joined by " | ", or "refused: " and why.
std::string premisesOf(std::string_view goal, std::string_view step, Symbol calculus = {});
/// The status by name, with the oracles asked.
std::string statusOf(const Proof& proof, const Policy& policy = {});

/// A folder that is removed with all in it.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// Makes the folders on the way, and returns the file's path.
    std::string write(const std::filesystem::path& name, std::string_view bytes);

private:
    std::filesystem::path path_;
};

struct Reply {
    int status = 0;
    std::string out;
    std::string err;
};

/// Text or a path, which Windows does not turn into text by itself.
struct CommandWord {
    CommandWord(const char* word) : text(word) {}
    CommandWord(std::string word) : text(std::move(word)) {}
    CommandWord(const std::filesystem::path& path) : text(path.string()) {}

    std::string text;
};

/// An empty value removes the variable from the environment.
void setVariable(const char* name, const std::string& value);

/// Runs the `espalier` command inside this process.
Reply run(const std::vector<std::string>& arguments);
Reply run(std::initializer_list<CommandWord> arguments);
/// Runs a line of the POSIX shell, so its test case is tagged `[posix]`, which Windows skips.
/// `shellWord` makes one word of any text.
Reply shell(const std::string& line);
std::string shellWord(const std::filesystem::path& word);

} // namespace espalier::test
