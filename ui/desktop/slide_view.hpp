// The slide of a dialog that fills the screen.
#pragma once

#include "ui/desktop/toolkit.hpp"
#include "ui/workspace/app.hpp"

namespace espalier::desktop {

class SlideView : public wxWindow {
public:
    /// `changed` is called after each input.
    SlideView(wxWindow* parent, Look& look, workspace::App& app, std::function<void()> changed);

    void show(const workspace::Panel& panel);
    /// False unless it is a key that turns a slide, as a keyboard or a presenter's remote sends it.
    bool press(const wxKeyEvent& event);

private:
    void send(const std::string& key, workspace::Element::Event event);

    workspace::App& app_;
    std::function<void()> changed_;
    std::function<void(Surface&, const Rect&)> slide_;
};

} // namespace espalier::desktop
