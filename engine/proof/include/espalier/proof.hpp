#pragma once

#include "espalier/kernel/status.hpp"
#include "espalier/moves.hpp"

namespace espalier {

struct Lemma;
/// Of two with one name, the later is meant.
using Lemmas = std::vector<std::shared_ptr<const Lemma>>;

/// One node of a plan. A move with no rule is a hole, unless the step cites another.
struct PlannedStep {
    Move move;
    int premiseCount = 0;
    /// What the proposer takes the goal to be; may be absent. The move's places then count in
    /// this goal, and the step below is wrong unless it yields this goal in some order.
    Expr goal;
    bool folded = false;
    /// Where a file held it, for messages.
    int line = 0;
    /// The index of an earlier step with the same goal, whose subtree has ended. This step is then
    /// a leaf that shares that proof, and needs no move.
    int cites = -1;
    /// For the move `lemma.NAME`. If it is null, the proof's own lemma of that name is meant.
    std::shared_ptr<const Lemma> lemma;
};

/// The rule that the move of a step which shares another's proof names.
inline constexpr const char* sharingRule = "proof.shared";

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

/// A graph of goals and steps. A hole is a goal without a step. By its premises it is a tree, whose
/// leaves may cite an earlier node or use a lemma. An edit that is refused changes nothing.
class Proof final : public kernel::Tree {
public:
    using Refused = std::optional<Refusal>;

    /// Replays `plan`. A wrong step is kept and marked. Throws InputError if the calculus does not
    /// take `goal` or the plan is no tree.
    Proof(const Calculus& calculus, Expr goal, const Plan& plan = {}, Lemmas lemmas = {});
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
    /// At a leaf that shares a proof, an earlier node of the tree. At a use of a lemma, the root of
    /// the lemma's steps for that goal, which are not in the tree. Such leaves have no `step`.
    [[nodiscard]] std::optional<NodeId> cited(NodeId node) const override;
    /// Null unless the step, right or wrong, uses one.
    [[nodiscard]] const std::shared_ptr<const Lemma>& lemma(NodeId node) const;
    [[nodiscard]] std::optional<NodeId> parent(NodeId node) const;
    /// `from` and all above it, in the order of a plan.
    [[nodiscard]] std::vector<NodeId> nodes(NodeId from = root) const;
    /// Each node that the proof rests on, once, the steps of its lemmas among them.
    [[nodiscard]] std::vector<NodeId> nodesWithLemmas() const;
    [[nodiscard]] std::vector<NodeId> holes(NodeId from = root) const;
    [[nodiscard]] std::vector<Expr> unknowns() const;
    /// The root's goal and the values of the steps below `node`. They have every name of its
    /// branch.
    [[nodiscard]] std::vector<Expr> valuesBelow(NodeId node) const;
    /// It has the steps of any node outside `from` that is cited.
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

    /// Those that later steps may name. They are no part of the history.
    [[nodiscard]] const Lemmas& lemmas() const;
    void setLemmas(Lemmas lemmas);

    /// The text that a view made the steps from, if they were typed. Setting it is an edit, and
    /// any edit of the steps clears it.
    [[nodiscard]] const std::string& typed() const;
    void setTyped(std::string text);

    /// Counts the changes made so far. It is a point in history for `travelTo`.
    [[nodiscard]] std::size_t revision() const;
    /// Undoes or redoes. An edit made after undoing discards the later revisions.
    void travelTo(std::size_t revision);

private:
    /// After steps have been removed: moves any that are still cited to the first leaf that does.
    void keepWhatIsCited();

    struct State;
    std::unique_ptr<State> state_;
};

/// A proof that other proofs use as a rule. Nothing here is trusted: a use is replayed.
struct Lemma {
    Symbol name;
    /// `lemma.NAME`, which a move names as its rule.
    Symbol id;
    Proof proof;
    /// Its steps, made over for `goal`. Throws InputError, which says why they cannot be.
    Plan (*stepsFor)(const Lemma& lemma, const Calculus& calculus, Expr goal, Expr root);
};

struct Point {
    double x = 0;
    double y = 0;

    friend bool operator==(Point, Point) = default;
};

/// What the user calls a part of the goals, or several formulas of a context. With no name, the
/// part is always written out.
struct PartName {
    Symbol name;
    std::vector<Expr> items;

    friend bool operator==(const PartName&, const PartName&) = default;
};

/// One goal of a file, and the work on it.
struct Entry {
    Proof proof;
    std::optional<Countermodel> countermodel;
    std::optional<Point> position;
    /// Its name, if later proofs may use it as a lemma.
    Symbol lemma;
    std::vector<PartName> names;
};

using Document = std::vector<Entry>;

} // namespace espalier
