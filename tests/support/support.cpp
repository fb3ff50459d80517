#include "tests/support/support.hpp"

#include "espalier/documents.hpp"
#include "espalier/platform.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"

#include <cstdlib>
#include <random>
#include <sstream>

namespace espalier::test {

std::filesystem::path sourceFolder() {
    return ESPALIER_SOURCE_DIR;
}

std::filesystem::path buildFolder() {
    return ESPALIER_BUILD_DIR;
}

const Registry& registry() {
    static const Registry shared(
        {platform::installedPlugins(), sourceFolder() / "tests" / "manifests"});
    return shared;
}

Proof start(std::string_view goal, Symbol calculus) {
    return replay(goal, "?", calculus);
}

Proof replay(std::string_view goal, std::string_view steps, Symbol calculus) {
    std::string text = "espalier 2\n";
    if (!calculus.empty()) {
        text += "calculus " + calculus.str() + "\n";
    }
    text += "goal " + std::string(goal) + "\n" + std::string(steps);
    return readDocument(registry(), {text}).at(0).proof;
}

std::string premisesOf(std::string_view goal, std::string_view step, Symbol calculus) {
    const Proof proof = replay(goal, step, calculus);
    if (proof.step(Proof::root) == nullptr) {
        return "refused: " + explainFault(proof, Proof::root);
    }
    std::vector<std::string> printed;
    for (const NodeId premise : proof.premises(Proof::root)) {
        printed.push_back(proof.calculus().notation.print(proof.goal(premise)));
    }
    return join(printed, " | ");
}

std::string statusOf(const Proof& proof, const Policy& policy) {
    Verdicts verdicts;
    return std::string(statusName(check(registry(), {proof}, policy, verdicts).status));
}

Scratch::Scratch() {
    do {
        path_ = std::filesystem::temp_directory_path() /
                ("espalier-" + std::to_string(std::random_device()()));
    } while (!std::filesystem::create_directory(path_));
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string Scratch::write(const std::filesystem::path& name, std::string_view bytes) {
    const std::filesystem::path file = (path_ / name).make_preferred();
    std::filesystem::create_directories(file.parent_path());
    platform::saveAtomically(file, bytes);
    return file.string();
}

Reply run(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::runProgram(arguments, out, err);
    return {status, out.str(), err.str()};
}

Reply run(std::initializer_list<CommandWord> arguments) {
    std::vector<std::string> words;
    for (const CommandWord& argument : arguments) {
        words.push_back(argument.text);
    }
    return run(words);
}

void setVariable(const char* name, const std::string& value) {
#ifdef _WIN32
    _putenv_s(name, value.c_str());
#else
    if (value.empty()) {
        unsetenv(name);
    } else {
        setenv(name, value.c_str(), 1);
    }
#endif
}

Reply shell(const std::string& line) {
#ifdef _WIN32
    throw std::logic_error("a test case that needs the shell must be tagged [posix]: " + line);
#else
    const Scratch scratch;
    const std::string out = scratch.path() / "out";
    const std::string err = scratch.path() / "err";
    const int result =
        std::system(("(" + line + "\n) >" + shellWord(out) + " 2>" + shellWord(err)).c_str());
    return {WIFEXITED(result) ? WEXITSTATUS(result) : -1, platform::readBytes(out),
            platform::readBytes(err)};
#endif
}

std::string shellWord(const std::filesystem::path& word) {
    std::string result = "'";
    for (const char c : word.string()) {
        result += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return result + "'";
}

} // namespace espalier::test
