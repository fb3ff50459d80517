// What passes between the canvas and a toolkit.
#pragma once

#include <cstdint>

namespace espalier::workspace {

enum class Key : std::uint8_t {
    Up,
    Down,
    Left,
    Right,
    Enter,
    Escape,
    Tab,
    BackTab,
    Backspace,
    Delete
};

/// With Shift an arrow pans, and with Alt it moves the selected tree.
enum class Modifier : std::uint8_t { None, Shift, Alt };

enum class Cursor : std::uint8_t { Arrow, Hand, Move };

/// A scroll bar, in the units of the screen.
struct ScrollRange {
    double position = 0;
    double page = 0;
    double length = 0;
};

} // namespace espalier::workspace
