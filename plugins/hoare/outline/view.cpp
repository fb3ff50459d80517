// The view `outline`. An edit builds the tree anew from the goal's hints, and puts back the work
// that no hint stands for.
#include "espalier/refusals.hpp"
#include "outline/invariants.hpp"
#include "outline/outliner.hpp"
#include "outline/passages.hpp"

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

/// With each of its loops as `loops` has it, if they do.
Expr withLoops(Expr command, const std::vector<Expr>& loops) {
    if (const auto same = std::ranges::find(loops, command); same != loops.end()) {
        return *same;
    }
    if (!lk::contains(command, isLoop)) {
        return command;
    }
    std::vector<Expr> parts(command.operands().begin(), command.operands().end());
    for (Expr& part : parts) {
        part = isCommand(part) ? withLoops(part, loops) : part;
    }
    return Expr::op(command.sort(), command.head(), parts);
}

class OutlineView final : public AnnotatedView {
public:
    explicit OutlineView(const Host& host) : host_(host), outliner_(makeOutliner(host)) {}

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

    [[nodiscard]] std::vector<Passage> passagesIn(std::string_view text,
                                                  std::span<const Wanted> wanted) const override {
        return findPassages(text, wanted);
    }

    [[nodiscard]] bool leavesInvariants(const Proof& start) const override {
        return std::ranges::any_of(loopsOf(start), [&start](Expr loop) {
            return !invariantOf(loop) ||
                   (start.goal().is(words().totalTriple) && !loop.is(words().forLoop) &&
                    !hintOf(loop, lk::words().term));
        });
    }

    [[nodiscard]] bool addsInvariants(const Proof& work, const Proof& start) const override {
        return !std::ranges::equal(loopsOf(work), loopsOf(start), [](Expr own, Expr given) {
            return invariantOf(given) || !invariantOf(own);
        });
    }

    [[nodiscard]] Expr withInvariantsOf(Expr goal, const Proof& other) const override {
        return isTriple(goal) ? withCommand(goal, withLoops(goal[1], loopsOf(other))) : goal;
    }

    [[nodiscard]] Appraisal appraise(const Proof& work, const Proof& start, const Proof* reference,
                                     const Deadline& deadline) const override {
        return appraiseInvariants(
            oracle(), work,
            {programOf(*outliner_, work), programOf(*outliner_, start),
             reference != nullptr ? programOf(*outliner_, *reference) : Expr()},
            deadline);
    }

    [[nodiscard]] std::string whyVacuous(Expr goal, const Deadline& deadline) const override {
        return isTriple(goal) &&
                       oracle().decide(lk::sequent({goal[0]}, {}), goal, deadline).answer ==
                           Verdict::Answer::Valid
                   ? "the precondition can never hold, so any program meets this triple"
                   : "";
    }

private:
    /// Throws InputError.
    [[nodiscard]] const Oracle& oracle() const {
        const auto* found = host_.find<Oracle>(outliner_->ruleForConditions());
        return found != nullptr ? *found
                                : throw InputError("the plugin z3 is missing, off or broken");
    }

    [[nodiscard]] std::vector<Expr> loopsOf(const Proof& proof) const {
        if (!isTriple(proof.goal()) || !lk::contains(proof.goal(), isLoop)) {
            return {};
        }
        if (proof.nodes().size() > mostStepsInView / 10) {
            throw LimitError("the proof is too large for its invariants to be read off");
        }
        return loopsIn(programOf(*outliner_, proof));
    }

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

    const Host& host_;
    std::unique_ptr<Outliner> outliner_;
};

} // namespace

std::unique_ptr<View> makeOutlineView(const Host& host) {
    return std::make_unique<OutlineView>(host);
}

} // namespace espalier::hoare
