// The one object that a front end drives. It says what to show, and takes what the user does.
#pragma once

#include "ui/workspace/canvas/canvas.hpp"
#include "ui/workspace/frontend/command.hpp"
#include "ui/workspace/frontend/focus.hpp"
#include "ui/workspace/panels/outline.hpp"

namespace espalier::workspace {

struct Session;

class App {
public:
    /// `fonts` measures the text of the canvas and of pictures.
    App(Environment environment, Fonts& fonts);
    App(const App&) = delete;
    App& operator=(const App&) = delete;
    ~App();

    /// Brings back the work of windows that died, and offers the tutorial to a newcomer.
    void start();
    /// Finishes background work and autosaves. Call it several times a second.
    void tick();
    /// Autosaves at once, for a window that is about to go. False while the write is under way.
    bool autosave();
    /// Changes whenever a panel, a command, the outline, the title or the status line may have.
    [[nodiscard]] std::uint64_t revision();

    Canvas& canvas();
    const Panel& panel(PanelId id);
    /// Does nothing if the control has gone.
    void send(PanelId id, const std::string& key, Element::Event event,
              const std::string& value = {});
    /// Escape in a panel, or the close button of its window.
    void dismiss(PanelId id);
    /// Each request is handed over once.
    std::optional<Focus> takeFocus();

    /// In the order of the menus.
    const std::vector<Command>& commands();
    /// Says why, if it is unavailable.
    void run(const std::string& commandId);

    /// The selected proof as the rows of a tree control.
    Outline outline();
    void selectRow(NodeId node);
    /// While a rule or a formula is being chosen, the arrows in the outline are for the canvas.
    [[nodiscard]] bool choosing() const;

    [[nodiscard]] std::string title();
    /// One line on what is selected and what can be done there.
    [[nodiscard]] std::string statusLine();
    /// What a screen reader should say of the last event. It is new when it differs.
    [[nodiscard]] std::string announcement();

    /// For what else a front end offers, such as links; see the headers in `actions`.
    Workspace& workspace();
    Session& session();
    /// Leaves the step in the making, and says that something unforeseen went wrong.
    void reportFailure(const std::string& cause);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace espalier::workspace
