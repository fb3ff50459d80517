// All that the user can ask for by a menu, a tool or a key.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace espalier::workspace {

struct Command {
    std::string id;
    /// "File", or for a submenu "File/Open Recent".
    std::string menu;
    std::string label;
    /// Such as "Ctrl+Shift+Z", "F5", "Del" or "PgDn". The first is the one shown.
    std::vector<std::string> keys;
    std::function<void()> run;
    /// A sentence on why it cannot be used now; empty if it can.
    std::string unavailable;
    /// Set if it is a switch.
    std::optional<bool> checked;
    /// A line goes above it in its menu.
    bool startsGroup = false;
    /// While a field has the focus, its keys belong to the field.
    bool yieldsToFields = false;

    /// If it is on the toolbar: its place there, its short label, and its icon as an SVG path to
    /// stroke on a grid of 18 by 18. A line goes between places in different tens.
    int toolPlace = 0;
    std::string toolLabel;
    std::string icon;
    /// It applies to what was last right-clicked.
    bool inContextMenu = false;
};

} // namespace espalier::workspace
