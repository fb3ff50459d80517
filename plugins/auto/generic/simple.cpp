// Auto. It is modest on purpose: it takes a step only where a student would have nothing to decide.
#include "generic/generic.hpp"
#include "generic/pattern.hpp"
#include "generic/rulebook.hpp"

#include <algorithm>

namespace espalier::automation::generic {
namespace {

constexpr std::size_t maxSteps = 5'000;

class Stepper {
public:
    explicit Stepper(const Task& task) : calculus_(task.proof.calculus()) {
        for (const Rule* rule : calculus_.rules) {
            if (task.policy.allows(rule->id) && !rule->oracle && factsOf(*rule).use != Use::Never) {
                rules_.push_back(rule);
            }
        }
        std::stable_sort(rules_.begin(), rules_.end(), [](const Rule* a, const Rule* b) {
            return factsOf(*a).priority > factsOf(*b).priority;
        });
    }

    [[nodiscard]] std::optional<Step> next(Expr goal) const {
        if (std::optional<Step> axiom = axiomFor(goal)) {
            return axiom;
        }
        std::vector<Step> steps;
        // Whether a move fits that is not among `steps`.
        bool hasOthers = false;
        for (const Rule* rule : rules_) {
            for (const Move& move : candidateMoves(*rule, goal, goal)) {
                std::optional<Step> step = tried(*rule, goal, move);
                if (step && isStructural(*rule)) {
                    if (rule->invertible && closesAtOnce(*step)) {
                        return step;
                    }
                    step.reset();
                }
                if (step && rule->invertible && step->premises().size() == 1) {
                    return step;
                }
                if (step) {
                    steps.push_back(std::move(*step));
                } else {
                    hasOthers |= !isWeakening(*rule);
                }
            }
        }
        const auto isInvertible = [](const Step& step) { return step.rule().invertible; };
        if (std::count_if(steps.begin(), steps.end(), isInvertible) == 1) {
            return *std::find_if(steps.begin(), steps.end(), isInvertible);
        }
        if (steps.size() != 1) {
            return std::nullopt;
        }
        return !hasOthers || closesAtOnce(steps.front()) ? std::optional(steps.front())
                                                         : std::nullopt;
    }

private:
    [[nodiscard]] bool closesAtOnce(const Step& step) const {
        return std::all_of(step.premises().begin(), step.premises().end(),
                           [this](Expr premise) { return axiomFor(premise).has_value(); });
    }

    [[nodiscard]] std::optional<Step> axiomFor(Expr goal) const {
        for (const Rule* rule : rules_) {
            if (!rule->premises.empty()) {
                continue;
            }
            for (const Move& move : candidateMoves(*rule, goal, goal)) {
                if (std::optional<Step> step = tried(*rule, goal, move)) {
                    return step;
                }
            }
        }
        return std::nullopt;
    }

    /// The step, if the rule asks for nothing but fresh names.
    [[nodiscard]] std::optional<Step> tried(const Rule& rule, Expr goal, Move move) const {
        const std::vector<Expr> formulas = formulasOf(goal);
        std::vector<Expr> taken{goal};
        for (const Parameter& parameter : rule.parameters) {
            if (!parameter.fresh) {
                return std::nullopt;
            }
            Symbol base = parameter.name;
            for (const int place : move.principals) {
                for (const Expr operand : formulas[place].operands()) {
                    base = operand.kind() == Kind::Scope ? operand.label() : base;
                }
            }
            taken.push_back(Expr::name(parameter.sort, freshName(base, taken)));
            move.arguments.push_back({parameter.name, taken.back()});
        }
        Attempt attempt = applyRule(calculus_, goal, move, goal);
        auto* step = std::get_if<Step>(&attempt);
        return step != nullptr ? std::optional(std::move(*step)) : std::nullopt;
    }

    /// The compound formulas that a schema spells out.
    static std::vector<Part> compoundsOf(Expr schema) {
        std::vector<Part> parts;
        for (std::size_t side = 0; side < schema.operands().size(); ++side) {
            for (const Expr formula : formulasAt(schema, side)) {
                if (formula.kind() != Kind::Name && !contextIn(formula)) {
                    parts.push_back({side, formula});
                }
            }
        }
        return parts;
    }

    static bool isWeakening(const Rule& rule) {
        if (rule.premises.size() != 1 || !rule.premises.front().is(rule.conclusion.head())) {
            return false;
        }
        for (std::size_t side = 0; side < rule.conclusion.operands().size(); ++side) {
            std::vector<Expr> below = formulasAt(rule.conclusion, side);
            for (const Expr formula : formulasAt(rule.premises.front(), side)) {
                const auto found = std::find(below.begin(), below.end(), formula);
                if (found == below.end()) {
                    return false;
                }
                below.erase(found);
            }
        }
        return true;
    }

    /// Whether the rule takes no formula apart, so that it could go on for ever or throw away what
    /// is needed. Dropping a constant such as a unit is taking it apart.
    static bool isStructural(const Rule& rule) {
        const std::vector<Part> principals = compoundsOf(rule.conclusion);
        const auto keepsThem = [&principals](Expr premise) {
            const std::vector<Part> above = compoundsOf(premise);
            return std::all_of(principals.begin(), principals.end(), [&above](const Part& part) {
                return std::find(above.begin(), above.end(), part) != above.end();
            });
        };
        return factsOf(rule).use == Use::Last || (isWeakening(rule) && !rule.invertible) ||
               std::all_of(rule.premises.begin(), rule.premises.end(), keepsThem);
    }

    const Calculus& calculus_;
    std::vector<const Rule*> rules_;
};

} // namespace

Outcome simple(const Host& /*host*/, const Task& task) {
    const Stepper stepper(task);
    Outcome outcome{.status = Outcome::Status::Proved};
    // A goal with its height, and the goals below it, so that a cycle of rules is noticed.
    std::vector<std::pair<Expr, std::size_t>> open{{task.proof.goal(task.hole), 0}};
    std::vector<Expr> branch;
    while (!open.empty()) {
        const auto [goal, height] = open.back();
        open.pop_back();
        branch.resize(height);
        const bool stops = outcome.plan.size() >= maxSteps || task.deadline.passed() ||
                           std::find(branch.begin(), branch.end(), goal) != branch.end();
        const std::optional<Step> step = stops ? std::nullopt : stepper.next(goal);
        if (!step) {
            outcome.plan.emplace_back();
            outcome.status = Outcome::Status::Unknown;
            outcome.message =
                stops ? "Auto stopped because the tree grew too large or took too long."
                      : "Auto takes only steps that are always safe. The next step is your choice.";
            continue;
        }
        branch.push_back(goal);
        outcome.plan.push_back({step->move(), static_cast<int>(step->premises().size())});
        for (auto premise = step->premises().rbegin(); premise != step->premises().rend();
             ++premise) {
            open.emplace_back(*premise, height + 1);
        }
    }
    if (outcome.plan.front().move.rule.empty()) {
        outcome.plan.clear();
    }
    return outcome;
}

} // namespace espalier::automation::generic
