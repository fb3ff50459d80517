#include "ui/desktop/panel_view.hpp"

#include "ui/desktop/accessibility.hpp"
#include "ui/desktop/keys.hpp"

#include <wx/display.h>

namespace espalier::desktop {
namespace {

/// The button of the footer that Enter presses; null if there is none.
const Element* primaryOf(const Panel& panel) {
    const auto found = std::ranges::find_if(panel.footer.children, &Element::primary);
    return found == panel.footer.children.end() ? nullptr : &*found;
}

} // namespace

PanelView::PanelView(wxWindow* parent, Look& look, App& app, PanelId id,
                     const std::function<void()>& changed)
    : wxPanel(parent) {
    const ElementView::Send send = [&app, id, changed](const std::string& key, Element::Event event,
                                                       const std::string& value) {
        app.send(id, key, event, value);
        changed();
    };
    body_ = new ElementView(this, look, true, send);
    slide_ = new SlideView(this, look, app, changed);
    footer_ = new ElementView(this, look, false, send);
    auto* all = new wxBoxSizer(wxVERTICAL);
    all->Add(body_, wxSizerFlags(1).Expand());
    all->Add(slide_, wxSizerFlags(1).Expand());
    all->Add(footer_, wxSizerFlags().Expand());
    SetSizer(all);
    // Windows moves the footer's old pixels with it, though the body has just grown over them.
    footer_->Bind(wxEVT_MOVE, [this](wxMoveEvent& event) {
        event.Skip();
        footer_->Refresh();
    });
    Bind(wxEVT_CHAR_HOOK, [this, &app, id, changed](wxKeyEvent& event) {
        const Element* primary = primaryOf(app.panel(id));
        if (keyOf(event) == workspace::Key::Enter && primary != nullptr &&
            dynamic_cast<wxCheckBox*>(FindFocus()) != nullptr) {
            app.send(id, std::string(primary->key), Element::Event::Change);
            changed();
        } else if (event.GetKeyCode() == WXK_ESCAPE) {
            app.dismiss(id);
            changed();
        } else if (!slide_->press(event)) {
            event.Skip();
        }
    });
}

void PanelView::show(const Panel& panel) {
    if (std::exchange(title_, panel.title) != panel.title) {
        setSpokenName(*this, panel.title);
    }
    body_->show(panel.body);
    slide_->show(panel);
    if (body_->Show(!panel.slide)) {
        slide_->Show(!body_->IsShown());
        Layout();
    }
    footer_->show(panel.footer);
    if (footer_->Show(!panel.footer.children.empty())) {
        Layout();
    }
}

void PanelView::focus(const std::string& key) {
    if (!body_->focus(key)) {
        footer_->focus(key);
    }
}

int PanelView::heightAt(int width) {
    return body_->heightAt(width) + footer_->heightAt(width);
}

PanelWindow::PanelWindow(wxWindow* parent, Look& look, App& app, PanelId id,
                         const std::function<void()>& changed)
    : wxDialog(parent, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
               wxDEFAULT_DIALOG_STYLE | wxRESIZE_BORDER),
      view_(new PanelView(this, look, app, id, changed)) {
    SetEscapeId(wxID_NONE);
    SetSizer(new wxBoxSizer(wxVERTICAL));
    GetSizer()->Add(view_, wxSizerFlags(1).Expand());
    Bind(wxEVT_CLOSE_WINDOW, [&app, id, changed](wxCloseEvent& event) {
        event.Veto(event.CanVeto());
        app.dismiss(id);
        changed();
    });
}

void PanelWindow::show(const Panel& panel) {
    SetTitle(toWx(panel.title));
    view_->show(panel);
    if (std::exchange(serial_, panel.serial) == panel.serial) {
        return;
    }
    if (panel.slide) {
        SetSize(wxDisplay(GetParent()).GetGeometry());
        // A window manager heeds this only for a window that is on the screen.
        CallAfter([this] { ShowFullScreen(true); });
        return;
    }
    const double scale = drawingScale(*this);
    const wxSize room = wxDisplay(GetParent()).GetClientArea().GetSize() - wxSize(8, 40);
    const int width = std::min(room.x, wxRound(panel.width * scale));
    SetClientSize(width,
                  std::min(room.y, panel.height > 0 ? wxRound(panel.height * scale)
                                                    : view_->heightAt(width) + wxRound(8 * scale)));
    Layout();
    CentreOnParent();
}

} // namespace espalier::desktop
