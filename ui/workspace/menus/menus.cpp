#include "ui/workspace/menus/menus.hpp"

#include "espalier/documents.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/open_lines.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"

namespace espalier::workspace {

std::vector<Command> Menus::all() && {
    addNewAndOpen();
    addSaving();
    addEdit();
    addLines();
    addSolving();
    addRevising();
    addView();
    addCourse();
    addHelp();
    return std::move(commands_);
}

Command& Menus::add(std::string id, std::string label, std::vector<std::string> keys,
                    std::function<void()> run, std::string unavailable) {
    return commands_.emplace_back(Command{std::move(id),
                                          menu_,
                                          std::move(label),
                                          std::move(keys),
                                          std::move(run),
                                          std::move(unavailable),
                                          {},
                                          std::exchange(newGroup_, false)});
}

void Menus::startGroup(std::string menu) {
    newGroup_ = !commands_.empty() &&
                commands_.back().menu.substr(0, commands_.back().menu.find('/')) == menu;
    menu_ = std::move(menu);
}

void Menus::asTool(int place, std::string label, std::string icon) {
    commands_.back().toolPlace = place;
    commands_.back().toolLabel = std::move(label);
    commands_.back().icon = std::move(icon);
}

void Menus::addSwitch(std::string id, std::string label, std::vector<std::string> keys,
                      bool Settings::*setting) {
    const bool on = workspace_.settings().*setting;
    add(std::move(id), std::move(label), std::move(keys), [&workspace = workspace_, setting, on] {
        workspace.changeSettings([setting, on](Settings& settings) { settings.*setting = !on; });
    }).checked = on;
}

std::string Menus::needsProof() const {
    return at_ ? "" : "No proof is open. Add a goal or open a file first.";
}

std::string Menus::needsWork() const {
    return workspace_.selectedQuestion() != nullptr ? "" : needsProof();
}

std::string Menus::needsStep() const {
    return !at_ ? needsProof()
           : workspace_.proof(at_.tree).isHole(at_.node)
               ? "The selected goal has no step yet. Select a step first."
               : "";
}

std::string Menus::needsKnownStep() const {
    return at_ && !workspace_.proof(at_.tree).typed().empty()
               ? "This proof is typed as lines, so change the line itself."
           : at_ && !workspace_.proof(at_.tree).goal(at_.node) ? goalNotKnown
                                                               : needsStep();
}

std::string Menus::needsCalculus() const {
    return workspace_.registry().calculi().empty()
               ? "No plugin with a calculus is loaded. See Plugins in the File menu."
               : "";
}

void Menus::askForGoalLikeThis(std::string id, std::string label, std::string key, bool pasted) {
    add(
        std::move(id), std::move(label), {std::move(key)},
        [&session = session_, at = at_, pasted] {
            const Calculus& calculus = at ? session.workspace.proof(at.tree).calculus()
                                          : *prominentCalculi(session.workspace.registry()).front();
            if (pasted) {
                session.frontend().paste([&session, &calculus](const std::string& text) {
                    if (holdsTypedLines(session.workspace.registry(), text)) {
                        takeTypedLines(session.workspace, text);
                    } else {
                        askForGoal(session, calculus, std::string(trim(text)));
                    }
                });
            } else {
                askForGoal(session, calculus);
            }
        },
        needsCalculus());
}

} // namespace espalier::workspace
