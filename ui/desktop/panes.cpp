#include "ui/desktop/panes.hpp"

#include <wx/display.h>

namespace espalier::desktop {

Panes::Panes(wxFrame& frame, workspace::Workspace& workspace)
    : frame_(frame), workspace_(workspace), whole_(makeSplitter(&frame, "column")),
      column_(makeSplitter(whole_, "tabs")), work_(makeSplitter(whole_, "dock")) {
    placeFrame();
}

std::optional<int> Panes::kept(const std::string& name) const {
    constexpr int farthest = 100'000;
    const auto found = workspace_.settings().layout.find(name);
    return found == workspace_.settings().layout.end()
               ? std::nullopt
               : std::optional(std::clamp(found->second, -farthest, farthest));
}

void Panes::keep(const std::string& name, std::optional<int> value) {
    if (kept(name) == value) {
        return;
    }
    workspace_.changeSettings([&](workspace::Settings& settings) {
        settings.layout.erase(name);
        if (value) {
            settings.layout[name] = *value;
        }
    });
}

int Panes::scaled(double length) const {
    return wxRound(length * drawingScale(frame_));
}

void Panes::placeFrame() {
    const wxSize wanted(kept("width").value_or(scaled(1280)), kept("height").value_or(scaled(860)));
    const wxPoint corner(kept("left").value_or(0), kept("top").value_or(0));
    // The screen that it was on may have gone.
    const int screen = kept("left") ? wxDisplay::GetFromPoint(corner) : wxNOT_FOUND;
    const wxSize room = wxDisplay(std::max(screen, 0)).GetClientArea().GetSize() - wxSize(4, 32);
    frame_.SetMinSize({std::min(720, room.x), std::min(480, room.y)});
    frame_.SetSize(std::clamp(wanted.x, frame_.GetMinWidth(), room.x),
                   std::clamp(wanted.y, frame_.GetMinHeight(), room.y));
    if (screen == wxNOT_FOUND) {
        frame_.Centre();
    } else {
        frame_.Move(corner);
    }
    if (kept("maximised").value_or(room.x < wanted.x && room.y < wanted.y) != 0) {
        frame_.Maximize();
    }
}

void Panes::rememberFrame() {
    keep("maximised", frame_.IsMaximized());
    if (!frame_.IsMaximized() && !frame_.IsIconized() && !frame_.IsFullScreen()) {
        const wxRect box = frame_.GetRect();
        keep("left", box.x);
        keep("top", box.y);
        keep("width", box.width);
        keep("height", box.height);
    }
}

wxSplitterWindow* Panes::makeSplitter(wxWindow* parent, const std::string& name) {
    auto* splitter = new wxSplitterWindow(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize,
                                          wxSP_LIVE_UPDATE | wxSP_THIN_SASH);
    splitter->SetMinimumPaneSize(60);
    splitter->Bind(wxEVT_SIZE, [this](wxSizeEvent&) { fit(); });
    splitter->Bind(wxEVT_SPLITTER_SASH_POS_CHANGED, [this, name](wxSplitterEvent& event) {
        const int sash = event.GetSashPosition();
        keep(name, event.GetEventObject() == work_
                       ? work_->GetSize().y - work_->GetSashSize() - sash
                       : sash);
    });
    splitter->Bind(wxEVT_SPLITTER_DOUBLECLICKED, [this, name](wxSplitterEvent& event) {
        event.Veto();
        keep(name, std::nullopt);
    });
    return splitter;
}

void Panes::hold(wxWindow& tabs, const std::map<PanelId, PanelView*>& panels, wxWindow& canvas) {
    column_->SplitHorizontally(&tabs, panels.at(PanelId::Messages));
    work_->SplitHorizontally(&canvas, panels.at(PanelId::Step));
    whole_->SplitVertically(column_, work_);
    panels_ = panels;
    canvas_ = &canvas;
}

int Panes::columnWidth() const {
    const int all = whole_->GetSize().x;
    return std::min(
        kept("column").value_or(std::clamp(wxRound(all * 0.225), scaled(232), scaled(340))),
        all * 2 / 3);
}

/// The list of proofs gives way to long messages, and leaves some room for a rule's figure.
int Panes::tabsHeight() const {
    const wxSize all = column_->GetSize();
    PanelView& side = *panels_.at(PanelId::Side);
    const int messages =
        std::max(std::min(scaled(230), all.y / 4), panels_.at(PanelId::Messages)->heightAt(all.x));
    // The list of steps has no height of its own.
    const int needed = side.IsShown() ? side.heightAt(side.GetSize().x) + scaled(46) : all.y;
    return kept("tabs").value_or(std::min(needed, std::max(all.y - messages, all.y * 3 / 10)));
}

/// As much as the step panel needs, and no less than the user has given it.
int Panes::dockHeight() const {
    const wxSize all = work_->GetSize();
    return std::max(std::min(panels_.at(PanelId::Step)->heightAt(all.x), all.y / 2),
                    kept("dock").value_or(scaled(104)));
}

void Panes::fit() {
    // A sash that is being dragged has the mouse.
    if (panels_.empty() || frame_.IsBeingDeleted() ||
        dynamic_cast<wxSplitterWindow*>(wxWindow::GetCapture()) != nullptr) {
        return;
    }
    whole_->SetSashPosition(std::max(1, columnWidth()));
    column_->SetSashPosition(std::max(1, tabsHeight()));
    // A problem that is answered in text has no proof to show, so its form takes all the room.
    if (workspace_.selectedQuestion() != nullptr) {
        work_->Unsplit(canvas_);
        work_->UpdateSize();
        return;
    }
    if (!work_->IsSplit()) {
        work_->SplitHorizontally(canvas_, panels_.at(PanelId::Step));
    }
    work_->SetSashPosition(std::max(1, work_->GetSize().y - work_->GetSashSize() - dockHeight()));
}

} // namespace espalier::desktop
