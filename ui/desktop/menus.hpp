#pragma once

#include "ui/desktop/toolkit.hpp"
#include "ui/workspace/frontend/command.hpp"

namespace espalier::desktop {

using workspace::Command;

/// A frame's menu bar and toolbar, made from the workspace's commands.
class Menus {
public:
    /// `run` takes a command's id.
    Menus(wxFrame& frame, std::function<void(const std::string&)> run);

    void show(const std::vector<Command>& commands);
    /// Makes the bars anew at the next `show`, as for new colours.
    void forget() { stale_ = true; }
    /// The context menu.
    void popUp();

private:
    int idOf(const std::string& command);
    [[nodiscard]] wxMenu* makeMenu(const std::string& name);
    void makeBars();
    void update();

    wxFrame& frame_;
    std::vector<Command> commands_;
    /// A command keeps its place here, and so its number, when the menus are made anew.
    std::vector<std::string> ids_;
    bool stale_ = true;
};

} // namespace espalier::desktop
