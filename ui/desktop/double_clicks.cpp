#include "ui/desktop/double_clicks.hpp"

namespace espalier::desktop {

DoubleClickGuard::DoubleClickGuard(std::function<bool(wxWindow&)> covers)
    : covers_(std::move(covers)) {
    wxEvtHandler::AddFilter(this);
}

DoubleClickGuard::~DoubleClickGuard() {
    wxEvtHandler::RemoveFilter(this);
}

int DoubleClickGuard::FilterEvent(wxEvent& event) {
    constexpr int slack = 4;
    if (event.GetEventType() != wxEVT_LEFT_DOWN && event.GetEventType() != wxEVT_LEFT_DCLICK) {
        return Event_Skip;
    }
    auto* window = dynamic_cast<wxWindow*>(event.GetEventObject());
    const Press now{wxGetMousePosition(), event.GetTimestamp()};
    // One press may come here twice, with the same time.
    if (last_ && now.time > last_->time &&
        now.time - last_->time < wxSystemSettings::GetMetric(wxSYS_DCLICK_MSEC, window) &&
        wxRect(last_->at, last_->at).Inflate(slack).Contains(now.at)) {
        return Event_Processed;
    }
    // A button that types a sign takes no focus, and may well be wanted twice.
    const bool guarded =
        dynamic_cast<wxButton*>(window) != nullptr && window->AcceptsFocusFromKeyboard() &&
        dynamic_cast<CountsEveryClick*>(window->GetClientObject()) == nullptr && covers_(*window);
    last_ = guarded ? std::optional(now) : std::nullopt;
    return Event_Skip;
}

} // namespace espalier::desktop
