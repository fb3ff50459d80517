#include "ui/desktop/main_window.hpp"

#include "espalier/platform.hpp"
#include "ui/desktop/accessibility.hpp"
#include "ui/desktop/icons.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/dialogs/opening.hpp"

#include <wx/dnd.h>
#include <wx/scopeguard.h>

namespace espalier::desktop {
namespace {

using workspace::Focus;

class FileDrop : public wxFileDropTarget {
public:
    explicit FileDrop(MainWindow& window) : window_(window) {}

    bool OnDropFiles(wxCoord /*x*/, wxCoord /*y*/, const wxArrayString& names) override {
        std::vector<std::filesystem::path> paths(names.size());
        std::transform(names.begin(), names.end(), paths.begin(), fromWx);
        window_.openLater(paths);
        return true;
    }

private:
    MainWindow& window_;
};

} // namespace

MainWindow::MainWindow(const Launch& launch)
    : wxFrame(nullptr, wxID_ANY, "Espalier"),
      frontend_(
          [this] { return dialogs_.empty() ? static_cast<wxWindow*>(this) : dialogs_.back(); },
          [this] { quitting_ = true; }),
      store_(platform::userConfig(), platform::userState()),
      app_({frontend_, store_, runner_, Registry::searchPath(launch.pluginFolders)}, look_.fonts),
      menus_(*this, [this](const std::string& id) {
          app_.run(id);
          sync();
      }) {
    SetIcon(programIcon());
    CreateStatusBar();
    // Menu items have no help text, and pointing at one would blank the status line.
    SetStatusBarPane(-1);
    menus_.show(app_.commands());
    makePanes();
    Bind(wxEVT_CHAR_HOOK, &MainWindow::onPageKey, this);
    SetDropTarget(new FileDrop(*this));

    Bind(wxEVT_TIMER, [this](wxTimerEvent&) {
        if (!quitting_) {
            app_.tick();
        }
        if (quitting_ || revision_ != app_.revision()) {
            sync();
        }
    });
    Bind(wxEVT_CLOSE_WINDOW, [this](wxCloseEvent& event) {
        if (event.CanVeto()) {
            event.Veto();
            app_.run("quit");
        } else {
            // There is no time to ask, so the autosaved copy stays for the next start.
            app_.autosave();
            frontend_.quit();
        }
        sync();
    });
    Bind(wxEVT_SYS_COLOUR_CHANGED, [this](wxSysColourChangedEvent& event) {
        menus_.forget();
        for (const auto& [id, view] : panels_) {
            view->show({});
        }
        app_.workspace().touch();
        event.Skip();
    });

#ifdef __WXGTK__
    // GTK shows a frame late, and it would then hide a dialog that was opened at the start.
    onScreen_ = false;
    Bind(wxEVT_SHOW, [this](wxShowEvent& event) {
        onScreen_ = true;
        app_.workspace().touch();
        event.Skip();
    });
#endif
    begin(launch);
    sync();
    moveFocus({});
    constexpr int tickMilliseconds = 50;
    timer_.Start(tickMilliseconds);
}

MainWindow::~MainWindow() {
    // They draw from the members, which would otherwise go first, and send events as they go.
    syncing_ = true;
    DestroyChildren();
}

void MainWindow::begin(const Launch& launch) {
    app_.start();
    if (!launch.ruleSet.empty()) {
        try {
            useRules(app_.workspace(), course::findRuleSet(launch.ruleSet));
        } catch (const InputError& error) {
            app_.workspace().messages.refuse("The rule set is not in force", error.what());
        }
    }
    openFiles(app_.session(), launch.files, launch.calculus);
}

void MainWindow::openLater(const std::vector<std::filesystem::path>& paths) {
    CallAfter([this, paths] { openFiles(app_.session(), paths); });
}

void MainWindow::makePanes() {
    const auto panel = [this](wxWindow* parent, PanelId id) {
        return panels_[id] = new PanelView(parent, look_, app_, id, changed_);
    };

    side_ = new wxNotebook(panes_.column(), wxID_ANY);
    side_->AddPage(panel(side_, PanelId::Side), "Proofs");
    side_->AddPage(outline_ = new OutlineView(side_, app_, changed_), "Steps");
    side_->Bind(wxEVT_NOTEBOOK_PAGE_CHANGED, [this](wxBookCtrlEvent& event) {
        app_.workspace().touch();
        event.Skip();
    });
    panel(panes_.column(), PanelId::Messages);
    home_ = canvas_ = new CanvasWindow(panes_.work(), look_, app_.canvas(), changed_);
    canvas_->Bind(wxEVT_CONTEXT_MENU,
                  [this](wxContextMenuEvent&) { CallAfter([this] { menus_.popUp(); }); });
    for (wxWindow* each : std::initializer_list<wxWindow*>{canvas_, outline_}) {
        each->Bind(wxEVT_SET_FOCUS, [this, each](wxFocusEvent& event) {
            home_ = each;
            event.Skip();
        });
    }
    panel(panes_.work(), PanelId::Step);
    panes_.hold(*side_, panels_, *canvas_);
}

/// GTK does not pass these keys to the menus.
void MainWindow::onPageKey(wxKeyEvent& event) {
    const int code = event.GetKeyCode();
    const bool down = code == WXK_PAGEDOWN || code == WXK_NUMPAD_PAGEDOWN;
    const bool up = code == WXK_PAGEUP || code == WXK_NUMPAD_PAGEUP;
    const auto* field = dynamic_cast<wxTextCtrl*>(FindFocus());
    if ((down || up) && !event.HasAnyModifiers() && wxGetTopLevelParent(FindFocus()) == this &&
        (field == nullptr || field->IsSingleLine())) {
        app_.run(down ? "next-proof" : "previous-proof");
        sync();
    } else {
        event.Skip();
    }
}

void MainWindow::sync() {
    if (syncing_) {
        return;
    }
    syncing_ = true;
    wxON_BLOCK_EXIT_SET(syncing_, false);
    if (quitting_ && dialogs_.empty()) {
        timer_.Stop();
        panes_.rememberFrame();
        Hide();
        Destroy();
        return;
    }
    if (const wxString status = toWx(app_.statusLine());
        status != GetStatusBar()->GetStatusText()) {
        SetStatusText(status);
    }
    canvas_->repaint();
    if (std::exchange(revision_, app_.revision()) == app_.revision() && !quitting_) {
        return;
    }

    const wxWindow* focused = FindFocus();
    SetTitle(toWx(app_.title()));
    menus_.show(app_.commands());
    for (const auto& [id, view] : panels_) {
        view->show(app_.panel(id));
    }
    panes_.fit();
    outline_->show(app_.outline());
    syncReference();
    syncDialogs();
    if (const std::optional<Focus> focus = app_.takeFocus()) {
        moveFocus(*focus);
    } else if (focused != nullptr && !focused->IsShown() && dialogs_.empty()) {
        moveFocus({});
    }
    if (const std::string words = app_.announcement(); std::exchange(announced_, words) != words) {
        announce(*this, words);
    }
}

void MainWindow::moveFocus(const Focus& focus) {
    if (focus.target == Focus::Target::Steps) {
        home_ = FindFocus() == outline_ ? static_cast<wxWindow*>(canvas_) : outline_;
        side_->ChangeSelection(home_ == outline_ ? 1 : 0);
    }
    if (focus.target != Focus::Target::Control && !canvas_->IsShown()) {
        panels_.at(PanelId::Step)->focus({});
    } else if (focus.target != Focus::Target::Control) {
        (home_->IsShownOnScreen() ? home_ : canvas_)->SetFocus();
    } else if (focus.panel != PanelId::Dialog) {
        panels_.at(focus.panel)->focus(focus.key);
    } else if (dialogComing_) {
        dialogFocus_ = focus.key;
    } else if (!dialogs_.empty()) {
        dialogs_.back()->view().focus(focus.key);
    }
}

void MainWindow::syncDialogs() {
    const Panel& panel = app_.panel(PanelId::Dialog);
    const std::size_t depth = quitting_ || !onScreen_ ? 0 : panel.depth;
    if (depth > dialogs_.size() && !std::exchange(dialogComing_, true)) {
        CallAfter([this] { runDialog(); });
    } else if (depth < dialogs_.size() && dialogs_.back()->IsModal()) {
        dialogs_.back()->EndModal(wxID_OK);
    } else if (depth == dialogs_.size() && depth > 0) {
        dialogs_.back()->show(panel);
    }
}

void MainWindow::runDialog() {
    dialogComing_ = false;
    if (app_.panel(PanelId::Dialog).depth <= dialogs_.size()) {
        return;
    }
    if (wxWindow* holder = GetCapture()) {
        holder->ReleaseMouse();
    }
    PanelWindow window(dialogs_.empty() ? static_cast<wxWindow*>(this) : dialogs_.back(), look_,
                       app_, PanelId::Dialog, changed_);
    window.show(app_.panel(PanelId::Dialog));
    window.view().focus(dialogFocus_);
    dialogs_.push_back(&window);
    window.ShowModal();
    dialogs_.pop_back();
    app_.workspace().touch();
}

void MainWindow::syncReference() {
    const Panel& panel = app_.panel(PanelId::Reference);
    if (panel.serial == 0 && reference_ != nullptr) {
        reference_->Hide();
        std::exchange(reference_, nullptr)->Destroy();
    } else if (panel.serial != 0) {
        reference_ = reference_ != nullptr
                         ? reference_
                         : new PanelWindow(this, look_, app_, PanelId::Reference, changed_);
        reference_->show(panel);
        reference_->Show();
    }
}

} // namespace espalier::desktop
