// Auto. It is modest on purpose: it takes a step only where a student would have nothing to decide.
#include "espalier/same_lines.hpp"
#include "generic/generic.hpp"
#include "generic/pattern.hpp"
#include "generic/rulebook.hpp"
#include "steps.hpp"

#include <algorithm>

namespace espalier::automation::generic {
namespace {

constexpr std::size_t maxSteps = 5'000;

class Stepper {
public:
    explicit Stepper(const Task& task) : task_(task) {
        for (const Rule* rule : task.proof.calculus().rules) {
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
            for (const Move& move : candidateMoves(*rule, goal, task_.proof.goal())) {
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
            for (const Move& move : candidateMoves(*rule, goal, task_.proof.goal())) {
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
        std::vector<Expr> principals(move.principals.size());
        std::transform(move.principals.begin(), move.principals.end(), principals.begin(),
                       [&formulas](int place) { return formulas[place]; });
        std::vector<Expr> taken{goal};
        for (const Parameter& parameter : rule.parameters) {
            if (!parameter.fresh) {
                return std::nullopt;
            }
            taken.push_back(freshNameFor(parameter, principals, taken));
            move.arguments.push_back({parameter.name, taken.back()});
        }
        return tryMove(task_, goal, move);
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
            const std::vector<Expr> below = formulasAt(rule.conclusion, side);
            const std::vector<Expr> above = formulasAt(rule.premises.front(), side);
            for (const Expr formula : above) {
                if (std::ranges::count(above, formula) > std::ranges::count(below, formula)) {
                    return false;
                }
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

    const Task& task_;
    std::vector<const Rule*> rules_;
};

} // namespace

Outcome simple(const Host& host, const Task& task) {
    const Stepper stepper(task);
    const auto next = [&stepper](Expr goal) { return stepper.next(goal); };
    return keepingBoundNames(host, task, takeSafeSteps(task, maxSteps, next));
}

} // namespace espalier::automation::generic
