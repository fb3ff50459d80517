// The toolkit's keys as the canvas takes them.
#pragma once

#include "ui/desktop/toolkit.hpp"
#include "ui/workspace/frontend/input.hpp"

namespace espalier::desktop {

/// Absent with Control, or with Alt on anything but an arrow.
std::optional<workspace::Key> keyOf(const wxKeyEvent& event);
/// For a character event; empty if it types nothing.
std::string typedBy(const wxKeyEvent& event);

} // namespace espalier::desktop
