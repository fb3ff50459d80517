#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/jobs/system/system.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

namespace espalier::cli {
namespace {

/// Hides the dash of a goal such as `-x < 0` from the option parser.
constexpr char notAnOption = '\x1F';

std::string guarded(const std::string& argument) {
    const std::size_t sign = argument.find_first_of(" <>=(|");
    const bool goal = argument.starts_with('-') && sign != std::string::npos &&
                      (!argument.starts_with("--") || argument[sign] != '=');
    return goal ? notAnOption + argument : argument;
}

struct Binding {
    const Command* command;
    CLI::App* parser;
    std::vector<std::pair<std::string, CLI::Option*>> options;
};

void addOption(Binding& binding, const Option& option) {
    CLI::Option* added = nullptr;
    if (option.takes == Option::Takes::Nothing) {
        added = binding.parser->add_flag(option.names, option.help);
    } else {
        added = binding.parser->add_option(option.names, CLI::callback_t(), option.help);
        added->type_name(option.placeholder);
        if (option.takes == Option::Takes::Many) {
            added->take_all();
            if (!option.names.starts_with('-')) {
                added->expected(1, -1)->allow_extra_args();
            }
        }
    }
    added->required(option.required);
    binding.options.emplace_back(option.names.substr(option.names.rfind(',') + 1), added);
}

Binding addCommand(CLI::App& program, const Command& command) {
    CLI::App* parent = &program;
    const std::vector<std::string_view> words = splitWords(command.name);
    if (words.size() > 1) {
        const std::string group(words[0]);
        const auto known =
            program.get_subcommands([&](CLI::App* app) { return app->get_name() == group; });
        parent =
            known.empty() ? program.add_subcommand(group, "")->require_subcommand(1) : known[0];
        parent->description(known.empty() ? "The commands " + command.name
                                          : parent->get_description() + ", " + command.name);
    }
    Binding binding{&command, parent->add_subcommand(std::string(words.back()), command.summary)};
    for (const Option& option : command.options) {
        addOption(binding, option);
    }
    addOption(binding, pluginPathOption());
    return binding;
}

Invocation::Values valuesOf(const Binding& binding) {
    Invocation::Values values;
    for (const auto& [name, option] : binding.options) {
        for (const std::string& value : option->results()) {
            values[name].push_back(value.substr(value.starts_with(notAnOption) ? 1 : 0));
        }
    }
    return values;
}

/// The first argument that is neither an option nor an option's value.
std::string firstWord(const std::vector<std::string>& arguments) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (!arguments[i].starts_with('-')) {
            return arguments[i];
        }
        i += arguments[i].find('=') == std::string::npos && arguments[i] != "--json" ? 1 : 0;
    }
    return {};
}

[[noreturn]] void openWindow(const std::vector<std::string>& arguments,
                             const std::vector<std::string>& commands) {
    const std::string word = firstWord(arguments);
    std::error_code unreadable;
    if (!word.empty() && word.find_first_of("./") == std::string::npos &&
        !std::filesystem::exists(word, unreadable)) {
        throw InputError("“" + word + "” is neither a command nor a file" +
                         didYouMean(word, commands));
    }
    const std::string others =
        "These commands need none: " + join(commands, ", ") + ". See espalier --help.";
    if (!platform::hasDisplay()) {
        throw InputError("there is no display to open a window on. " + others);
    }
    const std::filesystem::path desktop = platform::installedProgram("espalier-desktop");
    if (!std::filesystem::exists(desktop, unreadable)) {
        throw InputError("the desktop program is not installed, so there is no window. " + others);
    }
    platform::replaceProcess(desktop, arguments);
}

std::string versions() {
    std::string solver;
    try {
        solver = reinterpret_cast<const char* (*)()>(platform::librarySymbol(
            platform::installedPlugins() / "z3", "espalier-z3", "espalierSolverVersion"))();
    } catch (const InputError& error) {
        solver = std::string("Z3 is not available: ") + error.what();
    }
    return "Espalier " ESPALIER_VERSION "\n" + solver;
}

int dispatch(std::vector<std::string> arguments, std::ostream& out, std::ostream& err) {
    const std::vector<Command> commands = allCommands();
    CLI::App program("Espalier builds, checks and grades proof trees.\n"
                     "With no command it opens the window on the files given.\n",
                     "espalier");
    // On Windows too, a word that starts with a slash is a path.
    program.allow_windows_style_options(false);
    program.set_version_flag("--version", std::function(versions));
    program.footer("Exit status: 0 for success, 1 for any other verdict, 2 for unreadable input or "
                   "a wrong call.");
    std::vector<Binding> bindings;
    std::vector<std::string> names;
    for (const Command& command : commands) {
        bindings.push_back(addCommand(program, command));
        const std::string name(splitWords(command.name)[0]);
        if (std::find(names.begin(), names.end(), name) == names.end()) {
            names.push_back(name);
        }
    }

    const auto given = [&arguments](const std::string& word) {
        return std::find(arguments.begin(), arguments.end(), word);
    };
    const std::string word = firstWord(arguments);
    if (std::find(names.begin(), names.end(), word) != names.end()) {
        // Options may come before their command.
        const auto name = given(word);
        const bool grouped =
            std::none_of(commands.begin(), commands.end(),
                         [&word](const Command& command) { return command.name == word; });
        std::rotate(arguments.begin(), name,
                    name + (grouped && name + 1 != arguments.end() ? 2 : 1));
    } else if (given("--help") == arguments.end() && given("-h") == arguments.end() &&
               given("--version") == arguments.end()) {
        openWindow(arguments, names);
    }

    std::vector<std::string> reversed(arguments.size());
    std::transform(arguments.rbegin(), arguments.rend(), reversed.begin(), guarded);
    try {
        program.parse(reversed);
    } catch (const CLI::ParseError& error) {
        return program.exit(error, out, err) == 0 ? Success : BadInput;
    }
    for (const Binding& binding : bindings) {
        if (binding.parser->parsed()) {
            Invocation invocation(valuesOf(binding), out, err);
            try {
                const int status = binding.command->run(invocation);
                invocation.reportBrokenPlugins();
                return status;
            } catch (const InputError&) {
                invocation.reportBrokenPlugins();
                throw;
            }
        }
    }
    return BadInput;
}

} // namespace

int runProgram(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err) {
    int status = BadInput;
    try {
        status = dispatch(arguments, out, err);
    } catch (const std::bad_alloc&) {
        err << "espalier: out of memory\n";
    } catch (const std::exception& error) {
        err << "espalier: " << error.what() << '\n';
    }
    if (!out.flush()) {
        err << "espalier: the output could not be written\n";
        status = BadInput;
    }
    err.flush();
    return status;
}

} // namespace espalier::cli
