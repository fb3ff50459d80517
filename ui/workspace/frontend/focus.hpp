// The panels of the window, and where the keyboard goes among them.
#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace espalier::workspace {

enum class PanelId : std::uint8_t {
    /// Beside the canvas: the rules in force, and the open proofs.
    Side,
    /// Under the canvas: the rules for the selected hole, a prompt, or the selected step.
    Step,
    /// Beside that: messages, and the figure of the rule pointed at.
    Messages,
    /// Modal.
    Dialog,
    /// The rule sheet or the keys, which may stay open beside the work.
    Reference,
};

inline constexpr std::array allPanels{PanelId::Side, PanelId::Step, PanelId::Messages,
                                      PanelId::Dialog, PanelId::Reference};

/// Where the workspace wants the keyboard to go.
struct Focus {
    /// `Home` is the canvas or the outline, whichever had it last. `Steps` is the outline, or the
    /// canvas if the outline has it now.
    enum class Target : std::uint8_t { Home, Steps, Control };

    Target target = Target::Home;
    PanelId panel = PanelId::Step;
    std::string key;
};

} // namespace espalier::workspace
