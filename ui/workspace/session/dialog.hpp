#pragma once

#include "ui/workspace/state/messages.hpp"
#include "ui/workspace/state/stored.hpp"

#include <memory>

namespace espalier::workspace {

struct Session;

/// The state behind a panel that has a window of its own.
class Dialog : public std::enable_shared_from_this<Dialog> {
public:
    explicit Dialog(Session& session, std::string focus = {})
        : firstFocus(std::move(focus)), session_(session) {}
    Dialog(const Dialog&) = delete;
    Dialog& operator=(const Dialog&) = delete;
    virtual ~Dialog() = default;

    /// Called after every change, before `panel`.
    virtual void update() {}
    virtual Panel panel() = 0;
    /// Called every few seconds on the one in front, where there is a disk.
    virtual void lookAtDisk() {}
    /// What it holds that autosave should keep.
    [[nodiscard]] virtual std::optional<DraftSnapshot> draft() const { return std::nullopt; }
    /// Escape, or the close button of its window.
    virtual void dismiss() { closed = true; }

    /// The key of a control.
    std::string firstFocus;
    int serial = 0;
    bool closed = false;

protected:
    Element closeButton(std::string label = "Close") {
        return button(std::move(label), [this] { dismiss(); });
    }

    Session& session_;
};

/// Asks, with a button for each of the message's actions and one to cancel. Enter presses the
/// first action, unless that is `risky`.
void ask(Session& session, Message question, bool risky = false);

} // namespace espalier::workspace
