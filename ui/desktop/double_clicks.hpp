#pragma once

#include <functional>
#include <optional>
#include <wx/wx.h>

namespace espalier::desktop {

/// Marks a button that stays in its place and counts every click, as a cell of a table does.
class CountsEveryClick : public wxClientData {};

/// Drops the second click of a double click on a button. It would land on whatever the first one
/// has put in the button's place.
class DoubleClickGuard : public wxEventFilter {
public:
    /// It guards the buttons within the windows that `covers` accepts.
    explicit DoubleClickGuard(std::function<bool(wxWindow&)> covers);
    DoubleClickGuard(const DoubleClickGuard&) = delete;
    DoubleClickGuard& operator=(const DoubleClickGuard&) = delete;
    ~DoubleClickGuard() override;

    int FilterEvent(wxEvent& event) override;

private:
    struct Press {
        wxPoint at;
        long time;
    };

    std::function<bool(wxWindow&)> covers_;
    std::optional<Press> last_;
};

} // namespace espalier::desktop
