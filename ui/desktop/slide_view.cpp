#include "ui/desktop/slide_view.hpp"

namespace espalier::desktop {

SlideView::SlideView(wxWindow* parent, Look& look, workspace::App& app,
                     std::function<void()> changed)
    : wxWindow(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxFULL_REPAINT_ON_RESIZE),
      app_(app), changed_(std::move(changed)) {
    SetBackgroundStyle(wxBG_STYLE_PAINT);
    SetBackgroundColour(themeColour(Ink::Paper));
    DisableFocusFromKeyboard();
    Hide();
    Bind(wxEVT_PAINT, [this, &look](wxPaintEvent&) {
        paintWindow(*this, look, [this](Surface& surface) {
            if (slide_) {
                slide_(surface, Rect::at({}, GetClientSize().x, GetClientSize().y)
                                    .scaled(1 / drawingScale(*this)));
            }
        });
    });
    for (const auto& type :
         {wxEVT_LEFT_DOWN, wxEVT_LEFT_DCLICK, wxEVT_RIGHT_DOWN, wxEVT_RIGHT_DCLICK}) {
        Bind(type, [this](wxMouseEvent& event) {
            send("slide", event.GetButton() == wxMOUSE_BTN_LEFT
                              ? workspace::Element::Event::Next
                              : workspace::Element::Event::Previous);
        });
    }
}

void SlideView::show(const workspace::Panel& panel) {
    slide_ = panel.slide;
    Refresh();
}

void SlideView::send(const std::string& key, workspace::Element::Event event) {
    app_.send(workspace::PanelId::Dialog, key, event);
    changed_();
}

bool SlideView::press(const wxKeyEvent& event) {
    switch (slide_ && !event.HasModifiers() ? event.GetKeyCode() : 0) {
    case WXK_RIGHT:
    case WXK_DOWN:
    case WXK_PAGEDOWN:
    case WXK_SPACE:
        send("slide", workspace::Element::Event::Next);
        return true;
    case WXK_LEFT:
    case WXK_UP:
    case WXK_PAGEUP:
    case WXK_BACK:
        send("slide", workspace::Element::Event::Previous);
        return true;
    case WXK_HOME:
    case WXK_END:
        send(event.GetKeyCode() == WXK_HOME ? "First" : "Last", workspace::Element::Event::Change);
        return true;
    default:
        return false;
    }
}

} // namespace espalier::desktop
