#include "ui/workspace/menus/commands.hpp"

#include "ui/workspace/menus/menus.hpp"

namespace espalier::workspace {

std::vector<Command> commandsOf(Session& session) {
    std::vector<Command> commands = Menus(session).all();
    session.frontend().amend(commands);
    return commands;
}

void runCommand(Session& session, const std::string& id) {
    for (const Command& command : commandsOf(session)) {
        if (command.id == id && command.unavailable.empty()) {
            command.run();
        } else if (command.id == id) {
            const std::string name = command.label.substr(0, command.label.find("…"));
            session.workspace.messages.tell(
                Message{Tone::Open, "“" + name + "” cannot be used now", {command.unavailable}});
        }
    }
    session.workspace.touch();
}

} // namespace espalier::workspace
