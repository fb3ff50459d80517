#pragma once

#include "espalier/kernel/status.hpp"
#include "espalier/moves.hpp"

namespace espalier {

/// One node of a plan. A move with no rule is a hole.
struct PlannedStep {
    Move move;
    int premiseCount = 0;
    /// What the proposer takes the goal to be; may be absent. The move's places then count in
    /// this goal, and the step below is wrong unless it yields this goal in some order.
    Expr goal;
    bool folded = false;
    /// Where a file held it, for messages.
    int line = 0;
};

/// A proposed tree, root first, each step followed by the trees of its premises in order.
using Plan = std::vector<PlannedStep>;

/// A comment of the file that a proof came from.
struct Comment {
    /// From its `#` to the end of its line.
    std::string text;
    int line = 0;
    /// It follows other text on its line.
    bool trails = false;
    /// The keyword of the line that it follows or stands above; empty if that is a step.
    std::string keyword;
};

/// A tree of goals and steps. A hole is a goal without a step. An edit that is refused changes
/// nothing.
class Proof final : public kernel::Tree {
public:
    using Refused = std::optional<Refusal>;

    /// Replays `plan`. A wrong step is kept and marked. Throws InputError if the calculus does not
    /// take `goal` or the plan is no tree.
    Proof(const Calculus& calculus, Expr goal, const Plan& plan = {});
    Proof(const Proof& other);
    Proof(Proof&& other) noexcept;
    Proof& operator=(Proof other) noexcept;
    ~Proof() override;

    [[nodiscard]] const Calculus& calculus() const override;
    /// Takes the same calculus in another notation. This is no edit.
    void showAs(const Calculus& calculus);
    [[nodiscard]] Expr goal() const { return goal(root); }
    [[nodiscard]] Expr goal(NodeId node) const override;
    [[nodiscard]] bool isHole(NodeId node) const override;
    [[nodiscard]] const Step* step(NodeId node) const override;
    /// The move of a step, right or wrong. At a hole it names no rule.
    [[nodiscard]] const Move& move(NodeId node) const;
    /// Why the step is wrong; null if it is not.
    [[nodiscard]] const Refusal* fault(NodeId node) const;
    [[nodiscard]] int line(NodeId node) const;
    [[nodiscard]] bool folded(NodeId node) const;
    [[nodiscard]] std::vector<NodeId> premises(NodeId node) const override;
    [[nodiscard]] std::optional<NodeId> parent(NodeId node) const;
    /// `from` and all above it, in the order of a plan.
    [[nodiscard]] std::vector<NodeId> nodes(NodeId from = root) const;
    [[nodiscard]] std::vector<NodeId> holes(NodeId from = root) const;
    [[nodiscard]] std::vector<Expr> unknowns() const;
    /// The root's goal and the values of the steps below `node`. They have every name of its
    /// branch.
    [[nodiscard]] std::vector<Expr> valuesBelow(NodeId node) const;
    [[nodiscard]] Plan plan(NodeId from = root) const;

    /// Applies a rule at a hole, first filling the unknowns that stand in its way. At a wrong step
    /// it replaces that step, and replays what stood above it on the new premises.
    [[nodiscard]] Refused apply(NodeId node, const Move& move, const Policy& policy = {});
    /// Grows `plan` at a hole, if every step of it is right and allowed. If the plan states its
    /// goal, this first fills the unknowns that keep that from matching the hole.
    [[nodiscard]] Refused graft(NodeId hole, const Plan& plan, const Policy& policy = {});
    /// Grafts a whole tree, first filling the unknowns that keep its goal from matching the hole.
    [[nodiscard]] Refused attach(NodeId hole, const Proof& tree, const Policy& policy = {});
    /// Fills unknowns everywhere, unless that would make a step wrong.
    [[nodiscard]] Refused fill(const Replacements& values);
    /// Puts `plan` in the place of `node` and all above it, keeping and marking its wrong steps. At
    /// the root, the plan may state a new goal.
    [[nodiscard]] Refused replace(NodeId node, const Plan& plan);
    /// Removes the step and all above it.
    void unapply(NodeId node);
    /// Unapplies `node` and returns what stood there as a proof of its own.
    [[nodiscard]] Proof detach(NodeId node);
    void setFolded(NodeId node, bool folded);

    /// In the order of their file. They are no part of the history, so no edit drops one.
    [[nodiscard]] const std::vector<Comment>& comments() const;
    void setComments(std::vector<Comment> comments);

    /// Counts the changes made so far. It is a point in history for `travelTo`.
    [[nodiscard]] std::size_t revision() const;
    /// Undoes or redoes. An edit made after undoing discards the later revisions.
    void travelTo(std::size_t revision);

private:
    struct State;
    std::unique_ptr<State> state_;
};

struct Point {
    double x = 0;
    double y = 0;

    friend bool operator==(Point, Point) = default;
};

/// One goal of a file, and the work on it.
struct Entry {
    Proof proof;
    std::optional<Countermodel> countermodel;
    std::optional<Point> position;
};

using Document = std::vector<Entry>;

} // namespace espalier
