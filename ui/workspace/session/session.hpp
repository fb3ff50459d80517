// The parts of an App, as its panels, dialogs and commands see them.
#pragma once

#include "ui/workspace/actions/step_flow.hpp"
#include "ui/workspace/actions/tutor.hpp"
#include "ui/workspace/canvas/canvas.hpp"
#include "ui/workspace/frontend/focus.hpp"
#include "ui/workspace/keeping/recovery.hpp"
#include "ui/workspace/session/dialog.hpp"

namespace espalier::workspace {

struct Session {
    Session(Environment environment, Fonts& measures);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session() = default;

    /// Over any dialog that is open.
    void open(std::shared_ptr<Dialog> dialog);
    void openReference(std::shared_ptr<Dialog> dialog);
    [[nodiscard]] Frontend& frontend() const { return workspace.environment.frontend; }

    Fonts& fonts;
    Typesetter typesetter{fonts};
    Workspace workspace;
    Solvers solvers{workspace};
    StepFlow flow{workspace, solvers};
    Tutor tutor;
    const std::unique_ptr<Recovery> chosenRecovery;
    Recovery& recovery = *chosenRecovery;
    std::optional<Focus> focus;
    LineEditor lines{workspace, focus};
    Canvas canvas{workspace, typesetter, flow, lines, solvers, tutor};
    /// Runs the command with that id, or says why it is unavailable.
    std::function<void(const std::string&)> runCommand;
    /// The last is in front.
    std::vector<std::shared_ptr<Dialog>> dialogs;
    std::shared_ptr<Dialog> reference;
    /// The problem that an instructor has left the editor to solve.
    struct Solving {
        /// The text of the rules in force, for as long as which this holds.
        std::string assignment;
        std::size_t problem = 0;
    };
    std::optional<Solving> solving;
    std::string exportFormat = "pdf";
    /// The text of each manifest that is watched, as it was last seen.
    std::map<std::filesystem::path, std::string> manifestsSeen;
    int dialogsOpened = 0;
};

} // namespace espalier::workspace
