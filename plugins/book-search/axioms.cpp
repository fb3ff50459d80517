// An axiomatic derivation is hard to search for, but natural deduction is not. So this has Solve
// prove the goal in Huth and Ryan's system. Each subproof then becomes an implication, by the
// deduction theorem, and each step an axiom with modus ponens.
#include "derivations.hpp"
#include "espalier/lk.hpp"
#include "espalier/matching.hpp"
#include "espalier/roles.hpp"

#include <algorithm>

namespace espalier::books {
namespace {

constexpr int directRounds = 2;
constexpr std::size_t goalsLookedBack = 200;

class Translation {
public:
    using Line = AxiomaticLines::Line;

    Translation(AxiomaticLines& lines, const Proof& source) : lines_(lines), source_(source) {}

    Line lineAt(NodeId node) {
        const Expr formula = soleConclusion(source_.goal(node));
        if (const Line direct = lines_.findDirectly(formula, directRounds)) {
            return direct;
        }
        const Rule& rule = source_.step(node)->rule();
        if (hasRole(rule, RuleRole::Assumption)) {
            return lines_.assume(formula);
        }
        const std::vector<NodeId> above = source_.premises(node);
        if (rule.id == "huth-ryan.forall-i") {
            return generalise(formula, lineAt(above[0]), freshNameAt(node));
        }
        if (rule.id == "huth-ryan.exists-e") {
            const Line existential = lineAt(above[0]);
            return useExample(existential, lineAt(above[1]), freshNameAt(node));
        }
        if (rule.id == "huth-ryan.not-i") {
            return refute(formula[0], above[0]);
        }
        if (rule.id == "huth-ryan.pbc") {
            return lines_.infer(formula, {refute(negationOf(formula), above[0])});
        }
        std::vector<Line> premises;
        premises.reserve(above.size());
        for (const NodeId premise : above) {
            const auto assumed = source_.goal(premise)[0].operands();
            const bool isBox = assumed.size() > source_.goal(node)[0].operands().size();
            const Line line = lineAt(premise);
            premises.push_back(isBox ? lines_.discharge(assumed.back(), line) : line);
        }
        if (rule.id == "huth-ryan.implies-i") {
            return premises[0];
        }
        if (rule.id == "huth-ryan.implies-e") {
            return lines_.modusPonens(premises[0], premises[1]);
        }
        return lines_.infer(formula, premises);
    }

private:
    [[nodiscard]] Expr freshNameAt(NodeId node) const {
        return kernel::findArgument(source_.move(node), "y")->value;
    }

    static Expr negationOf(Expr formula) { return lk::formula(lk::words().negation, {formula}); }

    /// Where the contradiction is a formula and its negation, it is shorter not to mention ⊥.
    Line refute(Expr assumption, NodeId contradiction) {
        const bool isPair = source_.move(contradiction).rule == "huth-ryan.not-e";
        std::vector<Line> implications;
        for (const NodeId node :
             isPair ? source_.premises(contradiction) : std::vector{contradiction}) {
            implications.push_back(lines_.discharge(assumption, lineAt(node)));
        }
        return lines_.infer(negationOf(assumption), implications);
    }

    /// A quantifier rule has room for one condition, so the line's assumptions are joined into one.
    Line generalise(Expr universal, Line instance, Expr name) {
        const Expr truth = lk::formula(lk::words().truth);
        const std::vector<Expr> open = instance->open;
        Line all = open.empty() ? lines_.infer(truth, {}) : lines_.assume(open[0]);
        for (std::size_t i = 1; i < open.size(); ++i) {
            all = lines_.infer(lk::formula(lk::words().conjunction, {all->formula, open[i]}),
                               {all, lines_.assume(open[i])});
        }
        Line rest = open.size() > 1 ? lines_.assume(all->formula) : nullptr;
        for (std::size_t i = open.size(); rest != nullptr && i-- > 0;) {
            const Line part = i == 0 ? rest : lines_.infer(open[i], {rest});
            instance = lines_.modusPonens(lines_.discharge(open[i], instance), part);
            rest = i == 0 ? nullptr : lines_.infer(rest->formula[0], {rest});
        }
        const Line general = lines_.quantify(implication(all->formula, universal),
                                             lines_.discharge(all->formula, instance), name);
        return lines_.modusPonens(general, all);
    }

    /// The line's other assumptions become conditions for as long as the quantifier rule needs.
    Line useExample(Line existential, Line line, Expr name) {
        const Expr example = instantiate(existential->formula[0], name);
        std::vector<Expr> others = line->open;
        if (std::erase(others, example) == 0) {
            return line;
        }
        for (auto other = others.rbegin(); other != others.rend(); ++other) {
            line = lines_.discharge(*other, line);
        }
        line = lines_.quantify(implication(existential->formula, line->formula),
                               lines_.discharge(example, line), name);
        line = lines_.modusPonens(line, existential);
        for (const Expr other : others) {
            line = lines_.modusPonens(line, lines_.assume(other));
        }
        return line;
    }

    AxiomaticLines& lines_;
    const Proof& source_;
};

/// Adds a line for `goal`, or returns what Solve says against it. Throws GaveUp.
Outcome derive(const Host& host, const Task& task, Expr goal, AxiomaticLines& lines) {
    const Calculus* deduction = host.findCalculus("huth-ryan");
    const auto* solve = host.find<Tactic>("auto.search");
    if (deduction == nullptr || solve == nullptr || !deduction->objectionTo(goal).empty()) {
        return {};
    }
    if (lines.findDirectly(soleConclusion(goal), directRounds) != nullptr) {
        return {};
    }
    const Policy basic{{"huth-ryan.mt", "huth-ryan.not-not-i", "huth-ryan.lem"}};
    const Proof start(*deduction, goal);
    Outcome found = solve->run({start, Proof::root, basic, task.deadline, task.progress});
    if (found.status == Outcome::Status::Proved) {
        const Proof source(*deduction, goal, found.plan);
        Translation(lines, source).lineAt(Proof::root);
    }
    return found.status == Outcome::Status::Refuted ? found : Outcome();
}

} // namespace

Outcome searchByAxioms(const Host& host, const Task& task) {
    const Expr goal = task.proof.goal(task.hole);
    if (!goal.is(lk::words().sequent) || !soleConclusion(goal) || goal.hasUnknown()) {
        return {};
    }
    // The goals below come first. Their derivations may hold this one, and then one hint follows on
    // from the last, where a new search could lead in a circle.
    std::vector<Expr> goals{goal};
    for (auto below = task.proof.parent(task.hole); below && goals.size() < goalsLookedBack;
         below = task.proof.parent(*below)) {
        const Expr earlier = task.proof.goal(*below);
        if (earlier && !earlier.hasUnknown() && soleConclusion(earlier) && earlier[0] == goal[0]) {
            goals.push_back(earlier);
        }
    }
    try {
        AxiomaticLines lines(task);
        Outcome outcome;
        for (auto next = goals.rbegin(); next != goals.rend(); ++next) {
            outcome = derive(host, task, *next, lines);
        }
        const AxiomaticLines::Line line = lines.find(soleConclusion(goal));
        return line == nullptr ? outcome : Outcome{Outcome::Status::Proved, lines.planOf(line)};
    } catch (const GaveUp&) {
        return {};
    }
}

} // namespace espalier::books
