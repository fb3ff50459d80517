// How the window is shared out. The proof gets what the panels do not need, and the sizes that the
// user chooses are kept for the next start.
#pragma once

#include "ui/desktop/panel_view.hpp"

#include <wx/splitter.h>

namespace espalier::desktop {

class Panes {
public:
    /// Gives the frame the size and the place that it last had.
    Panes(wxFrame& frame, workspace::Workspace& workspace);

    /// The parent for the side tabs and the messages.
    [[nodiscard]] wxWindow* column() const { return column_; }
    /// The parent for the canvas and the step panel.
    [[nodiscard]] wxWindow* work() const { return work_; }
    void hold(wxWindow& tabs, const std::map<PanelId, PanelView*>& panels, wxWindow& canvas);
    /// After the panels have changed.
    void fit();
    void rememberFrame();

private:
    [[nodiscard]] std::optional<int> kept(const std::string& name) const;
    void keep(const std::string& name, std::optional<int> value);
    [[nodiscard]] int scaled(double length) const;
    void placeFrame();
    wxSplitterWindow* makeSplitter(wxWindow* parent, const std::string& name);
    [[nodiscard]] int columnWidth() const;
    [[nodiscard]] int tabsHeight() const;
    [[nodiscard]] int dockHeight() const;

    wxFrame& frame_;
    workspace::Workspace& workspace_;
    wxSplitterWindow* whole_;
    wxSplitterWindow* column_;
    wxSplitterWindow* work_;
    wxWindow* canvas_ = nullptr;
    std::map<PanelId, PanelView*> panels_;
};

} // namespace espalier::desktop
