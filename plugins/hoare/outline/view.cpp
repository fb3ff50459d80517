// The view `outline`. An edit builds the tree anew from the goal's hints, and puts back the work
// that no hint stands for.
#include "espalier/refusals.hpp"
#include "outline/outliner.hpp"

#include <algorithm>

namespace espalier::hoare {
namespace {

/// Whether a part of `goal` has a hint before or after it.
bool hasAssertions(Expr goal) {
    return unwrapped(goal) || std::ranges::any_of(goal.operands(), hasAssertions);
}

std::optional<NodeId> nodeWithGoal(const Proof& proof, Expr goal) {
    const std::vector<NodeId> nodes = proof.nodes();
    const auto found =
        std::ranges::find_if(nodes, [&](NodeId node) { return proof.goal(node) == goal; });
    return found == nodes.end() ? std::nullopt : std::optional(*found);
}

class OutlineView final : public EditableView {
public:
    explicit OutlineView(const Host& host) : outliner_(makeOutliner(host)) {}

    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        std::vector<OutlineLine> lines = outliner_->lines(proof);
        if (lines.empty()) {
            return std::nullopt;
        }
        return outlineFigure(std::move(lines), tree, proof);
    }

    /// If its goal is written with assertions, or its tree is too wide for a page.
    [[nodiscard]] bool isBestFor(const Proof& proof) const override {
        // In symbols of the leaves, which stand side by side. So many take about 2,000 pixels.
        constexpr long long widestTree = 120;
        if (!isTriple(proof.goal())) {
            return false;
        }
        long long width = 0;
        const std::vector<NodeId> nodes = proof.nodes();
        for (const NodeId node : nodes) {
            if (proof.premises(node).empty() && proof.goal(node)) {
                width += proof.goal(node).size();
            }
        }
        return (nodes.size() > 1 && width > widestTree) || hasAssertions(proof.goal());
    }

    [[nodiscard]] bool showsWholeGoals() const override { return false; }

    [[nodiscard]] std::string text(const Figure& figure) const override {
        return outlineText(figure);
    }

    [[nodiscard]] std::vector<NodeId> conditions(const Proof& proof) const override {
        std::vector<NodeId> nodes;
        for (const OutlineLine& line : outliner_->lines(proof)) {
            if (line.type == OutlineLine::Type::Condition) {
                nodes.push_back(line.node);
            }
        }
        return nodes;
    }

    [[nodiscard]] std::vector<std::string> explain(const Proof& proof, NodeId node,
                                                   const Countermodel* model) const override {
        return outliner_->explain(proof, node, model);
    }

    [[nodiscard]] std::vector<std::size_t> linesAt(const Proof& proof, NodeId node) const override {
        constexpr std::size_t most = 8;
        const std::vector<OutlineLine> lines = outliner_->lines(proof);
        std::vector<std::size_t> editable;
        std::vector<std::pair<std::string, Expr>> stated;
        for (std::size_t i = 0; i < lines.size() && editable.size() < most; ++i) {
            const std::vector<Field> own =
                lines[i].node == node ? fields(proof, i) : std::vector<Field>();
            if (own.empty()) {
                continue;
            }
            const std::pair first(own[0].name, own[0].value);
            // The assertions that wait to be stated are alike but for their place.
            const bool waits = lines[i].isRemark && lines[i].type == OutlineLine::Type::Assertion;
            if (waits || std::ranges::count(stated, first) == 0) {
                editable.push_back(i);
                stated.push_back(first);
            }
        }
        return editable;
    }

    [[nodiscard]] std::vector<Field> fields(const Proof& proof, std::size_t line) const override {
        return outliner_->fields(proof, line);
    }

    [[nodiscard]] Plan edited(const Proof& proof, std::size_t line, const std::vector<Expr>& values,
                              const Rules& rules) const override {
        const Calculus& calculus = proof.calculus();
        const Expr goal = outliner_->restated(proof, line, values, rules.mayWorkOut);
        Proof built(calculus, goal,
                    outliner_->build(calculus, goal, rules.policy, rules.mayWorkOut));
        for (const NodeId old : ownWorkIn(proof)) {
            const std::optional<NodeId> place = nodeWithGoal(built, proof.goal(old));
            if (!place) {
                continue;
            }
            Plan plan = proof.plan(old);
            if (*place == Proof::root) {
                // A stated goal would bring back the old hints.
                plan[0].goal = {};
            }
            if (const Proof::Refused refused = built.replace(*place, plan)) {
                throw InputError(espalier::explain(*refused));
            }
        }
        for (const NodeId hole : built.holes()) {
            // Where it is refused, the goal stays open.
            std::ignore = built.apply(hole, {outliner_->ruleForConditions()}, rules.policy);
        }
        Plan plan = built.plan();
        plan[0].goal = goal;
        return plan;
    }

    [[nodiscard]] std::vector<Proof> leftOut(const Proof& before,
                                             const Proof& after) const override {
        std::vector<Proof> parts;
        for (const NodeId old : ownWorkIn(before)) {
            const Expr goal = withDefinitions(before.goal(old), definitionsOf(before.goal()));
            if (!before.premises(old).empty() && !nodeWithGoal(after, before.goal(old)) &&
                before.calculus().objectionTo(goal).empty()) {
                parts.emplace_back(before.calculus(), goal, before.plan(old));
            }
        }
        return parts;
    }

    /// The node at the command that the edit was made at, or before. Assertions come and go, but
    /// the lines of the program stay.
    [[nodiscard]] NodeId nodeAfterEdit(const Proof& before, std::size_t line,
                                       const Proof& after) const override {
        const auto isAssertion = [](const OutlineLine& each) {
            return each.formula || each.type == OutlineLine::Type::Assertion;
        };
        std::vector<OutlineLine> earlier = outliner_->lines(before);
        earlier.resize(line);
        std::erase_if(earlier, isAssertion);
        std::vector<OutlineLine> program = outliner_->lines(after);
        std::erase_if(program, isAssertion);
        return program.at(std::min(earlier.size(), program.size() - 1)).node;
    }

    [[nodiscard]] Build build() const override {
        return {"Build from the Outline",
                "Makes the steps that the assertions and invariants call for."};
    }

    [[nodiscard]] std::optional<Move> statedMove(const Calculus& calculus,
                                                 Expr goal) const override {
        if (!isTriple(goal) || !hasAssertions(goal)) {
            return std::nullopt;
        }
        try {
            return outliner_->build(calculus, goal, {}, false).at(0).move;
        } catch (const InputError&) {
            // Building it says why.
            return Move();
        }
    }

private:
    /// The subtrees that no outline gives back: proofs of conditions, and uses of optional rules.
    [[nodiscard]] std::vector<NodeId> ownWorkIn(const Proof& proof) const {
        std::vector<NodeId> roots;
        for (const OutlineLine& line : outliner_->lines(proof)) {
            const Step* step = line.showsStep ? proof.step(line.node) : nullptr;
            if (step != nullptr &&
                (line.type == OutlineLine::Type::Condition || step->rule().optional)) {
                roots.push_back(line.node);
            }
        }
        return roots;
    }

    std::unique_ptr<Outliner> outliner_;
};

} // namespace

std::unique_ptr<View> makeOutlineView(const Host& host) {
    return std::make_unique<OutlineView>(host);
}

} // namespace espalier::hoare
