#include "ui/workspace/menus/commands.hpp"

#include "ui/workspace/menus/menus.hpp"

#include <map>

namespace espalier::workspace {
namespace {

bool appliesAtPointer(Session& session, const Command& command) {
    const NodeRef at = session.workspace.selection();
    if (!at || session.canvas.menuIsForPaper()) {
        static const std::set<std::string> ids{"new-goal",   "paste-goal", "undo",        "redo",
                                               "zoom-in",    "zoom-out",   "actual-size", "fit",
                                               "unfold-all", "print"};
        return ids.contains(command.id);
    }
    const Proof& proof = session.workspace.proof(at.tree);
    const Step* step = proof.step(at.node);
    const bool isRoot = at.node == Proof::root;
    const bool isHole = proof.isHole(at.node);
    std::map<std::string, bool> applies{
        {"copy-goal", true},
        {"name-part", true},
        {"write-out", true},
        {"edit-goal", isRoot},
        {"export", isRoot},
        {"delete-proof", isRoot},
        {"countermodel", isRoot && !proof.calculus().semantics.empty()},
        {"choose-rule", isHole},
        {"answer", false},
        {"edit-step", step != nullptr && !step->rule().parameters.empty()},
        {"detach", !isRoot},
        {"fold", !proof.premises(at.node).empty()},
        {"fill-unknowns", proof.goal(at.node) && proof.goal(at.node).hasUnknown()}};
    for (const TacticInfo& tactic : session.workspace.registry().tactics()) {
        applies[tactic.id.str()] = isHole;
    }
    const auto known = applies.find(command.id);
    return known != applies.end() ? known->second : command.menu == "Proof";
}

} // namespace

std::vector<Command> commandsOf(Session& session) {
    std::vector<Command> commands = Menus(session).all();
    session.frontend().amend(commands);
    for (Command& command : commands) {
        command.inContextMenu = command.unavailable.empty() && appliesAtPointer(session, command);
    }
    return commands;
}

void runCommand(Session& session, const std::string& id) {
    for (const Command& command : commandsOf(session)) {
        if (command.id == id && command.unavailable.empty()) {
            command.run();
        } else if (command.id == id) {
            const std::string name = command.label.substr(0, command.label.find("…"));
            session.workspace.messages.tell(Message{Tone::Open,
                                                    "“" + name + "” cannot be used now",
                                                    {command.unavailable},
                                                    {},
                                                    {},
                                                    session.workspace.whileHere()});
        }
    }
    session.workspace.touch();
}

} // namespace espalier::workspace
