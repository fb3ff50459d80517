// The lines of an open proof, taken out to be edited.
#pragma once

#include "ui/workspace/actions/line_list.hpp"
#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// The view that the tree is shown in, if its proof can be typed there.
const TypedView* typingViewOf(const Workspace& workspace, TreeId tree);

struct OpenLines {
    /// They are in the notation that the proof is shown in, and under the rules in force. The steps
    /// of a proof that was not typed are written out. Its calculus must have a typed view. Throws
    /// LimitError.
    OpenLines(const Workspace& workspace, TreeId tree);

    [[nodiscard]] LineList list() { return {typed.lines, view, calculus}; }
    [[nodiscard]] int count() const { return static_cast<int>(typed.lines.size()); }
    /// Past the last line stands the goal, until a line reaches it.
    [[nodiscard]] TypedLine line(int at) const;

    const Calculus& calculus;
    const TypedView& view;
    Expr goal;
    TypedLines typed;
};

/// The line of a typed proof that the node is, counting from 0. For a node that only joins lines
/// up, the last line.
int lineOf(const Proof& proof, NodeId node);

/// Makes them the lines of the tree, as one step of the history, which has the line `selected`
/// as what comes next.
[[nodiscard]] Proof::Refused commitLines(Workspace& workspace, const std::string& name, NodeRef at,
                                         const TypedLines& typed, int selected);
/// Leaves the line open again. What it cited stays.
bool clearReason(Workspace& workspace, NodeRef at);

/// An edit of a typed proof's steps, such as a step backwards or Solve's, goes into its lines.
class LineKeeper {
public:
    /// Before the edit. `makesStep` is false for one that fills unknowns or changes the goal.
    LineKeeper(Workspace& workspace, NodeRef at, bool makesStep = true);

    /// Whether the proof is typed.
    explicit operator bool() const { return lines_.has_value(); }
    /// After the edit: makes the proof anew from its lines, with the new steps among them. Returns
    /// the node to go on from. If that cannot be, it leaves a message and returns nothing.
    [[nodiscard]] std::optional<NodeRef> keep(Proof& proof);

private:
    int spliceSteps(const Proof& proof);
    void followGoal(const Proof& proof);

    Workspace& workspace_;
    NodeRef at_;
    bool makesStep_;
    std::optional<OpenLines> lines_;
    /// The line that is edited, or -1.
    int line_ = -1;
    /// For each line, its node and its formula. That is absent if the line has a fault.
    std::vector<std::pair<NodeId, Expr>> before_;
};

/// Takes a text for which `isTypedLines` holds. Each of its proofs replaces the lines of the
/// selected proof or of the problem that it answers, or else is added. False, with a message, if
/// it cannot be read.
bool takeTypedLines(Workspace& workspace, std::string_view text);

} // namespace espalier::workspace
