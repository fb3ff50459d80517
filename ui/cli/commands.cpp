#include "ui/cli/kit/commands.hpp"
#include "ui/cli/command.hpp"

namespace espalier::cli {

// Each is defined in the file of its name.
Command parseCommand();
Command checkCommand(); // NOLINT(readability-redundant-declaration): only in a unity build.
Command proveCommand();
Command hintCommand();
Command exportCommand();
Command rulesCommand();
Command pluginsCommand();
Command gradeCommand();
Command vetCommand();
Command variantCommand();
Command generateCommand();
Command sheetCommand();
Command publishCommand();
Command bundleCommand(); // NOLINT(readability-redundant-declaration): only in a unity build.

std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(parseCommand());
    commands.push_back(checkCommand());
    commands.push_back(proveCommand());
    commands.push_back(hintCommand());
    commands.push_back(exportCommand());
    commands.push_back(rulesCommand());
    commands.push_back(pluginsCommand());
    commands.push_back(gradeCommand());
    commands.push_back(vetCommand());
    commands.push_back(variantCommand());
    commands.push_back(generateCommand());
    commands.push_back(sheetCommand());
    commands.push_back(publishCommand());
    commands.push_back(bundleCommand());
    commands.push_back(kit::newCommand());
    commands.push_back(kit::checkCommand());
    commands.push_back(kit::pageCommand());
    return commands;
}

} // namespace espalier::cli
