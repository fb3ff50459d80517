#include "ui/workspace/session/session.hpp"

#include "espalier/platform.hpp"

namespace espalier::workspace {

Session::Session(Environment environment, Fonts& measures)
    : fonts(measures), workspace(std::move(environment)),
      tutor(workspace, platform::installedData() / "examples/tutorial/lessons.yaml") {}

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
