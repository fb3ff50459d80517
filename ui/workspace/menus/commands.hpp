// The table of commands, as the menus and the front end make it up.
#pragma once

#include "ui/workspace/frontend/command.hpp"

namespace espalier::workspace {

struct Session;

std::vector<Command> commandsOf(Session& session);
/// Says why, if it is unavailable.
void runCommand(Session& session, const std::string& id);

} // namespace espalier::workspace
