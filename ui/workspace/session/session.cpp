#include "ui/workspace/session/session.hpp"

#include "espalier/platform.hpp"
#include "ui/workspace/keeping/record_recovery.hpp"
#include "ui/workspace/keeping/snapshot_recovery.hpp"

namespace espalier::workspace {
namespace {

std::unique_ptr<Recovery> recoveryFor(Workspace& workspace) {
    if (Snapshots* snapshots = workspace.environment.store.snapshots()) {
        return std::make_unique<SnapshotRecovery>(workspace, *snapshots);
    }
    return std::make_unique<RecordRecovery>(workspace);
}

} // namespace

Session::Session(Environment environment, Fonts& measures)
    : fonts(measures), workspace(std::move(environment)),
      tutor(workspace, platform::installedData() / "examples/tutorial/lessons.yaml"),
      chosenRecovery(recoveryFor(workspace)) {}

void Session::open(std::shared_ptr<Dialog> dialog) {
    dialog->serial = ++dialogsOpened;
    focus = {Focus::Target::Control, PanelId::Dialog, dialog->firstFocus};
    dialogs.push_back(std::move(dialog));
    workspace.touch();
}

void Session::openReference(std::shared_ptr<Dialog> dialog) {
    dialog->serial = ++dialogsOpened;
    reference = std::move(dialog);
    workspace.touch();
}

} // namespace espalier::workspace
