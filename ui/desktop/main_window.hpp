#pragma once

#include "ui/desktop/canvas_window.hpp"
#include "ui/desktop/double_clicks.hpp"
#include "ui/desktop/menus.hpp"
#include "ui/desktop/outline_view.hpp"
#include "ui/desktop/panes.hpp"
#include "ui/desktop/system_frontend.hpp"
#include "ui/jobs/native/local_runner.hpp"
#include "ui/workspace/jobs/serve.hpp"
#include "ui/workspace/native/disk_store.hpp"

#include <wx/notebook.h>

namespace espalier::desktop {

/// What the command line asks for.
struct Launch {
    std::vector<std::filesystem::path> files;
    std::vector<std::filesystem::path> pluginFolders;
    std::string calculus;
    std::string ruleSet;
};

class MainWindow : public wxFrame {
public:
    explicit MainWindow(const Launch& launch);
    ~MainWindow() override;

    void reportFailure(const std::string& cause) { app_.reportFailure(cause); }
    /// Outside the handler that asks for it.
    void openLater(const std::vector<std::filesystem::path>& paths);

private:
    void makePanes();
    void onPageKey(wxKeyEvent& event);
    void begin(const Launch& launch);
    /// Shows whatever has changed in the workspace.
    void sync();
    void syncDialogs();
    void runDialog();
    void syncReference();
    void moveFocus(const workspace::Focus& focus);

    Look look_;
    SystemFrontend frontend_;
    workspace::DiskStore store_;
    jobs::LocalRunner runner_{workspace::serve};
    App app_;
    Menus menus_;
    Panes panes_{*this, app_.workspace()};
    DoubleClickGuard doubleClicks_{[this](wxWindow& button) {
        return panels_.at(PanelId::Step)->IsDescendant(&button) ||
               panels_.at(PanelId::Messages)->IsDescendant(&button);
    }};
    wxTimer timer_{this};
    std::function<void()> changed_ = [this] { sync(); };

    wxNotebook* side_ = nullptr;
    OutlineView* outline_ = nullptr;
    CanvasWindow* canvas_ = nullptr;
    std::map<PanelId, PanelView*> panels_;
    /// The canvas or the outline, whichever had the focus last.
    wxWindow* home_ = nullptr;
    /// Each runs a loop of its own, the last inside the others.
    std::vector<PanelWindow*> dialogs_;
    bool onScreen_ = true;
    bool dialogComing_ = false;
    std::string dialogFocus_;
    PanelWindow* reference_ = nullptr;

    std::uint64_t revision_ = 0;
    std::string announced_;
    bool syncing_ = false;
    bool quitting_ = false;
};

} // namespace espalier::desktop
