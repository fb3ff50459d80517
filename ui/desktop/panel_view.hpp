#pragma once

#include "ui/desktop/element_view.hpp"
#include "ui/desktop/slide_view.hpp"
#include "ui/workspace/app.hpp"

namespace espalier::desktop {

using workspace::App;
using workspace::Panel;
using workspace::PanelId;

/// One of the workspace's panels: its body, which scrolls, and its footer.
class PanelView : public wxPanel {
public:
    /// `changed` is called after each input.
    PanelView(wxWindow* parent, Look& look, App& app, PanelId id,
              const std::function<void()>& changed);

    void show(const Panel& panel);
    void focus(const std::string& key);
    int heightAt(int width);

private:
    ElementView* body_;
    SlideView* slide_;
    ElementView* footer_;
    std::string title_;
};

/// The window of a dialog or of the reference panel.
class PanelWindow : public wxDialog {
public:
    PanelWindow(wxWindow* parent, Look& look, App& app, PanelId id,
                const std::function<void()>& changed);

    void show(const Panel& panel);
    PanelView& view() { return *view_; }

private:
    PanelView* view_;
    int serial_ = 0;
};

} // namespace espalier::desktop
