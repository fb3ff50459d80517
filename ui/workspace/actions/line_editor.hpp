// Typing a proof a line at a time. The selected node is the line being edited, and every key makes
// the proof anew.
#pragma once

#include "ui/workspace/frontend/focus.hpp"
#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

struct OpenLines;

class LineEditor {
public:
    enum class Part : std::uint8_t { Formula, Reason };

    LineEditor(Workspace& workspace, std::optional<Focus>& focus)
        : workspace_(workspace), focus_(focus) {}

    static std::string keyOf(Part part);

    /// Whether the selected proof is typed, and shown as its lines.
    [[nodiscard]] bool isActive() const;
    /// The same, unless the user is choosing a rule to work backwards by.
    [[nodiscard]] bool isShown() const;
    /// Why the selected proof cannot be typed; empty if it can.
    [[nodiscard]] std::string objection() const;

    /// Shows the proof as lines, and gives a new one before the selected open line, or else after
    /// the selected line.
    void addLine(const std::string& formula = {});
    /// Puts the keyboard into the selected line.
    void edit(Part part = Part::Formula);
    /// From now on, an open line offers the rules in place of its fields.
    void workBackwards() { backwards_ = true; }
    /// Selects the next open line of a typed proof, past any wrong ones. False if there is none.
    bool selectOpenLine();

    // All below need `isActive`.
    void type(Part part, const std::string& text);
    /// Enter: on to the line's reason, or completes that and goes on to a new line.
    void enter(Part part);
    /// Text of several lines: a whole proof, or lines to put in here.
    void paste(const std::string& text);
    /// Puts the label in the place of the one that is being typed.
    void complete(const std::string& label);
    /// To the line above or below. A blank line that is left goes.
    void go(bool down, Part part);

    void insertAbove();
    void erase();
    void move(bool down);
    /// Makes the line an assumption if it has no reason yet, and otherwise adds one after it.
    void openSubproof();
    /// Takes the line out of its subproof if it has no reason yet, and otherwise adds one after it
    /// that is outside.
    void closeSubproof();

private:
    /// `change` is given the selected line, and returns the one to select. With `run`, it is undone
    /// together with the typing before it in that field.
    void change(const std::string& name, const std::function<int(OpenLines&, int)>& edit,
                std::optional<Part> run = {});
    void enterFormula();
    void enterReason();
    [[nodiscard]] const Proof& proof() const {
        return workspace_.proof(workspace_.selection().tree);
    }

    struct Run {
        Stamp stamp = 0;
        int line = 0;
        Part part = Part::Formula;

        friend bool operator==(const Run&, const Run&) = default;
    };

    Workspace& workspace_;
    std::optional<Focus>& focus_;
    std::optional<Run> run_;
    bool backwards_ = false;
};

} // namespace espalier::workspace
