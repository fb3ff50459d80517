#include "espalier/platform.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/opening.hpp"
#include "ui/workspace/dialogs/page_choices.hpp"
#include "ui/workspace/menus/menus.hpp"

namespace espalier::workspace {

void Menus::addNewAndOpen() {
    Session& session = session_;
    startGroup("File");
    askForGoalLikeThis("new-goal", "New Goal…", "Ctrl+N", false);
    asTool(1, "New", "M9 2a7 7 0 1 0 0 14a7 7 0 1 0 0-14M9 6v6M6 9h6");
    menu_ = "File/New Goal In";
    for (const Calculus* calculus : workspace_.registry().calculi()) {
        add("new-goal " + calculus->id.str(), calculus->name + "…", {},
            [&session, calculus] { askForGoal(session, *calculus); });
    }
    menu_ = "File";
    add("open", "Open…", {"Ctrl+O"}, [&session] { askToOpen(session); });
    asTool(2, "Open", "M2 14.5V4h4.5L8 6h6v2M2 14.5L4.5 8H17l-2.5 6.5z");
    if (workspace_.environment.hasDisk) {
        add("open-example", "Open Example…", {},
            [&session] { askToOpen(session, platform::installedData() / "examples"); });
    }
    menu_ = "File/Open Recent";
    for (const std::string& path : workspace_.settings().recentFiles) {
        add("open " + path, path, {}, [&session, path] { openFiles(session, {path}); });
    }
    menu_ = "File/Reopen";
    for (const Action& way : session.recovery.waysToReopen()) {
        add("reopen " + std::to_string(commands_.size()), way.label, {}, way.run);
    }
}

void Menus::addSaving() {
    Session& session = session_;
    const std::optional<FileId> selected = selectedFile(workspace_);
    const FileId file = selected.value_or(0);
    const std::string needsFile = selected ? "" : "There is nothing to save yet.";
    startGroup("File");
    add(
        "save", "Save", {"Ctrl+S"}, [&session, file] { save(session, file); }, needsFile);
    asTool(3, "Save", "M9 2.5V11M5.5 7.5L9 11l3.5-3.5M3 11.5v4h12v-4");
    add(
        "save-as", "Save As…", {"Ctrl+Shift+S"}, [&session, file] { saveAs(session, {file}); },
        needsFile);
    add(
        "save-all", "Save All in One File…", {},
        [&session] { saveAs(session, session.workspace.files.files()); }, needsFile);
    add(
        "export", "Export…", {"Ctrl+E"}, [&session, at = at_] { exportTree(session, at.tree); },
        needsProof());
    add(
        "print", "Print…", {"Ctrl+P"}, [&session, at = at_] { askToPrint(session, at.tree); },
        needsProof());
    startGroup("File");
    add("plugins", "Plugins…", {}, [&session] { managePlugins(session); });
    add("new-plugin", "New Plugin…", {}, [&session] { askForNewPlugin(session); });
    add("reload-plugins", "Reload Plugins", {}, [&session] { session.recovery.reloadPlugins(); });
    startGroup("File");
    add(
        "close", "Close", {"Ctrl+W"}, [&session] { askToClose(session); }, needsWork());
    if (workspace_.environment.hasDisk) {
        add("quit", "Quit", {"Ctrl+Q"}, [&session] { askToQuit(session); });
    }
}

} // namespace espalier::workspace
