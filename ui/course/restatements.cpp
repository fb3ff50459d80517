#include "ui/course/restatements.hpp"

#include "ui/course/annotated_answers.hpp"

#include <algorithm>
#include <unordered_set>

namespace espalier::course {
namespace {

/// The smallest formulas, such as x < n, in some expressions.
class AtomSet {
public:
    explicit AtomSet(Symbol sort) : sort_(sort) {}

    void add(Expr expr) {
        if (!seen_.insert(expr).second) {
            return;
        }
        const auto hasFormula = [this](Expr operand) {
            return static_cast<bool>(
                findPart(operand, [this](Expr part) { return part.sort() == sort_; }));
        };
        if (expr.sort() == sort_ && std::ranges::none_of(expr.operands(), hasFormula)) {
            atoms.insert(expr);
        }
        std::ranges::for_each(expr.operands(), [this](Expr operand) { add(operand); });
    }

    void addHintsIn(Expr expr) {
        std::ranges::for_each(expr.hints(), [this](Expr hint) { add(hint); });
        std::ranges::for_each(expr.operands(), [this](Expr operand) { addHintsIn(operand); });
    }

    std::unordered_set<Expr> atoms;

private:
    Symbol sort_;
    std::unordered_set<Expr> seen_;
};

/// The leaves that are about a part of the program.
std::size_t countPieces(const Registry& registry, const Proof& proof) {
    const std::vector<NodeId> conditions = conditionsOf(registry, proof);
    return std::ranges::count_if(proof.nodes(), [&](NodeId node) {
        return proof.premises(node).empty() && std::ranges::count(conditions, node) == 0;
    });
}

} // namespace

bool onlyRestates(const Registry& registry, const Problem& problem, Expr goal) {
    const AnnotatedView& view = *annotatedViewOf(registry, problem);
    const auto built = [&](Expr text, bool worksOut) {
        return proofOfHints(view, problem.calculus(), text, {problem.policy, worksOut});
    };
    const Expr set = problem.goal();
    if (view.leavesInvariants(*problem.start) ||
        countPieces(registry, built(goal, false)) > countPieces(registry, built(set, false))) {
        return false;
    }
    const Symbol assertion = set[0].sort();
    AtomSet given(assertion);
    given.addHintsIn(set);
    for (const Expr operand : set.operands()) {
        if (operand.sort() == assertion) {
            given.add(operand);
        }
    }
    AtomSet needed(assertion);
    const Proof whole = built(set, true);
    for (const NodeId node : whole.nodes()) {
        if (whole.goal(node)) {
            needed.add(whole.goal(node));
        }
    }
    AtomSet written(assertion);
    written.addHintsIn(goal);
    return std::ranges::none_of(written.atoms, [&](Expr atom) {
        return needed.atoms.contains(atom) && !given.atoms.contains(atom);
    });
}

} // namespace espalier::course
