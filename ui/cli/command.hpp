// Subcommands describe themselves in these terms, so that only one file pays for the option parser.
#pragma once

#include "espalier/answers.hpp"
#include "espalier/documents.hpp"
#include "espalier/readings.hpp"
#include "ui/course/assignment.hpp"
#include "ui/course/plugin_files.hpp"

#include <iosfwd>
#include <unordered_set>

namespace espalier::cli {

enum ExitStatus : std::uint8_t { Success = 0, OtherVerdict = 1, BadInput = 2 };

struct Option {
    enum class Takes : std::uint8_t { Nothing, One, Many };

    /// "--json", "-o,--output", or "FILE" for a positional argument.
    std::string names;
    std::string help;
    Takes takes = Takes::One;
    bool required = false;
    /// How the help writes its value.
    std::string placeholder;
};

/// One call of a subcommand. An option goes by its last name: "--output", "FILE".
class Invocation {
public:
    using Values = std::map<std::string, std::vector<std::string>>;

    Invocation(Values values, std::ostream& out, std::ostream& err)
        : values_(std::move(values)), out_(out), err_(err) {}

    [[nodiscard]] bool has(const std::string& option) const;
    [[nodiscard]] std::string value(const std::string& option,
                                    const std::string& fallback = {}) const;
    [[nodiscard]] std::vector<std::string> values(const std::string& option) const;
    /// Throws InputError unless the value is a positive number.
    [[nodiscard]] double positive(const std::string& option, double fallback) const;

    /// Those that the command has needed, and any that takes the place of a shipped one.
    void reportBrokenPlugins() const;

    [[nodiscard]] std::ostream& out() const { return out_; }
    [[nodiscard]] std::ostream& err() const { return err_; }
    /// Saves to --output if that is given, and prints otherwise. Throws InputError rather than
    /// write over a file that the command has read.
    void deliver(std::string_view bytes) const;
    /// The same for a proof, which may take the place of the proof file `source`, and keeps its
    /// answers in text.
    void deliverProof(std::string_view bytes, const std::filesystem::path& source) const;
    /// Lets a long command make that refusal before it starts, for any option that names an
    /// output. The files that these other options name count as read.
    void requireOutputIsNoInput(const std::string& option = "--output",
                                const std::vector<std::string>& inputs = {}) const;
    void warn(const Warning& warning) const;

    /// Loaded on first use, with --plugin-path and the plugins that an assignment carries.
    const Registry& registry();
    /// From --calculus; null if none is named.
    const Calculus* calculus();
    /// From --notation, or else from --ruleset.
    Symbol notation();
    /// The one that --ruleset names; empty if none.
    Symbol view();
    /// Reads GOAL in that notation, and prints its warnings. Throws InputError.
    Goal goal(const Calculus* calculus);
    /// Opens a file, to be shown in that notation. Throws InputError.
    Document document(const std::filesystem::path& path);
    /// From --ruleset; allows everything if none is named.
    const Policy& policy();
    /// The same, unless --ruleset is an assignment and `proof` answers one of its problems.
    const Policy& policy(const Proof& proof);
    /// Null unless --ruleset is an assignment.
    const course::Assignment* assignment();

private:
    Values values_;
    std::ostream& out_;
    std::ostream& err_;
    std::optional<course::UnpackedPlugins> carried_;
    std::unique_ptr<Registry> registry_;
    std::optional<course::RuleSet> ruleSet_;
    std::optional<course::Assignment> assignment_;
    /// Those of the file that was opened last.
    std::vector<TextAnswer> answers_;
    std::string seed_;
    /// As it is written, once `assignment_` has become a variant of it.
    std::shared_ptr<const course::Variants> variants_;
    std::unordered_set<Expr> strays_;
    FilesRead read_;
};

struct Command {
    /// Two words make a subcommand of a subcommand.
    std::string name;
    std::string summary;
    /// Every command also takes --plugin-path.
    std::vector<Option> options;
    /// An InputError that escapes is printed, and ends the program with BadInput.
    std::function<ExitStatus(Invocation&)> run;
};

Option jsonOption();
Option calculusOption();
Option notationOption();
Option domainOption();
Option rulesetOption();
Option outputOption();
Option pluginPathOption();
Option timeoutOption(const std::string& help);

/// In the order of the help.
std::vector<Command> allCommands();

/// The whole program, given the arguments after its name.
int runProgram(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err);

} // namespace espalier::cli
