#include "espalier/working_out.hpp"

#include <algorithm>
#include <unordered_set>

namespace espalier {
namespace {

void gatherUnknowns(Expr expr, std::unordered_set<Expr>& seen, std::vector<Expr>& found) {
    if (!expr.hasUnknown() || !seen.insert(expr).second) {
        return;
    }
    if (expr.kind() == Kind::Unknown) {
        found.push_back(expr);
    }
    for (const Expr child : expr.children()) {
        gatherUnknowns(child, seen, found);
    }
}

bool bindsVariable(Expr schema) {
    return static_cast<bool>(
        findPart(schema, [](Expr part) { return part.kind() == Kind::Scope; }));
}

/// Gives a new unknown to each variable of `schema` that has no value.
void openVariables(Expr schema, Matcher& values, const Supply& supply) {
    if (schema.kind() == Kind::Name && !values[schema.head()]) {
        values.bind(schema.head(), supply.unknown(schema.sort(), schema.head()));
    } else if (schema.kind() == Kind::Operator || schema.kind() == Kind::Call ||
               schema.kind() == Kind::List) {
        for (const Expr operand : schema.operands()) {
            openVariables(operand, values, supply);
        }
    }
}

/// Absent while an unknown is in the way.
Expr builtSoFar(Expr schema, const Matcher& values) {
    try {
        return values.build(schema);
    } catch (const kernel::Obstacle&) {
        return {};
    }
}

/// The nodes, each after the premises that its conditions compute from and before those that use
/// the results.
std::vector<NodeId> inOrderOfComputing(const Proof& proof) {
    std::vector<NodeId> order;
    for (std::vector waiting{std::pair<NodeId, bool>(Proof::root, false)}; !waiting.empty();) {
        const auto [node, isOpened] = waiting.back();
        waiting.pop_back();
        const Step* step = proof.step(node);
        if (isOpened || step == nullptr) {
            order.push_back(node);
            continue;
        }
        const std::vector<NodeId> premises = proof.premises(node);
        for (const bool users : {true, false}) {
            for (std::size_t i = premises.size(); i-- > 0;) {
                const auto isUsed = [&](const Condition& condition) {
                    return occurs(condition.operands.back(), step->rule().premises[i]);
                };
                if (std::ranges::any_of(step->rule().conditions, isUsed) == users) {
                    waiting.emplace_back(premises[i], false);
                }
            }
            if (users) {
                waiting.emplace_back(node, true);
            }
        }
    }
    return order;
}

/// One pass over the steps.
class ConditionPass {
public:
    ConditionPass(Proof& proof, std::optional<NodeId> watched) : proof_(proof), watched_(watched) {}

    /// Whether it filled anything.
    bool run() {
        for (const NodeId node : inOrderOfComputing(proof_)) {
            if (const Step* step = proof_.step(node); step != nullptr && fillAt(node, *step)) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] const Proof::Refused& refused() const { return refused_; }

private:
    bool fillAt(NodeId node, const Step& step) {
        const Rule& rule = step.rule();
        const auto isOpen = [](const Argument& each) {
            return each.value && each.value.hasUnknown();
        };
        if ((!step.conclusion().hasUnknown() &&
             std::ranges::none_of(step.move().arguments, isOpen)) ||
            std::ranges::none_of(rule.conditions, computes)) {
            return false;
        }
        Matcher values =
            fitRule(rule, step.conclusion(), step.move(), Unknowns::Fixed).value().match.matcher();
        values.bind(kernel::rootVariable(), proof_.goal());
        return std::ranges::any_of(rule.conditions, [&](const Condition& condition) {
            return computes(condition) &&
                   fillBy(node, rule, condition, kernel::operandsOf(condition, values));
        });
    }

    bool fillBy(NodeId node, const Rule& rule, const Condition& condition,
                const std::vector<Expr>& operands) {
        const auto isFinished = [&](std::size_t premise) {
            return proof_.holes(proof_.premises(node)[premise]).empty();
        };
        const auto isAwaited = [this](Expr operand) {
            return std::ranges::any_of(unknownsIn(operand),
                                       [this](Expr each) { return awaited_.contains(each); });
        };
        if (mustWait(rule, condition, operands, isFinished) ||
            std::any_of(operands.begin(), operands.end() - 1, isAwaited)) {
            awaited_.insert(operands.back());
            return false;
        }
        const std::optional<Replacements> filling =
            computedBy(condition, operands, supplyFor(proof_));
        if (!filling || filling->empty()) {
            return false;
        }
        Proof::Refused refusal = proof_.fill(*filling);
        const bool filled = !refusal;
        if (refusal && node == watched_ && !refused_) {
            // Where the new step itself is at fault, how that came to light is of no interest.
            if (refusal->goal == substitute(proof_.goal(node), *filling)) {
                refusal->filling.clear();
            }
            refused_ = std::move(refusal);
        }
        return filled;
    }

    Proof& proof_;
    std::optional<NodeId> watched_;
    /// The results of the conditions that wait. Nothing can be concluded from such an unknown.
    std::unordered_set<Expr> awaited_;
    Proof::Refused refused_;
};

} // namespace

bool computes(const Condition& condition) {
    return condition.load && (condition.test.str().find('.') == std::string::npos ||
                              dynamic_cast<const Computation*>(&condition.load()) != nullptr);
}

std::vector<Expr> unknownsIn(Expr expr) {
    std::unordered_set<Expr> seen;
    std::vector<Expr> found;
    gatherUnknowns(expr, seen, found);
    return found;
}

Move filledIn(Move move, const Replacements& filling) {
    for (Argument& argument : move.arguments) {
        argument.value = argument.value ? substitute(argument.value, filling) : Expr();
    }
    return move;
}

std::optional<OpenFit> fitOpenly(const Calculus& calculus, const Rule& rule, Expr goal,
                                 const Move& move, const Supply& supply) {
    OpenFit fit;
    Matcher& values = fit.match.matcher();
    values.heedCommands(calculus);
    if (!kernel::bindArguments(rule, move, values) ||
        !fit.match.matchPrincipals(rule.conclusion, goal, move)) {
        return std::nullopt;
    }
    const auto equations = values.takeEquations();
    if (!equations) {
        return std::nullopt;
    }
    for (const auto& [schema, expr] : *equations) {
        if (!bindsVariable(schema)) {
            openVariables(schema, values, supply);
        }
    }
    for (const auto& [schema, expr] : *equations) {
        const Expr built = builtSoFar(schema, values);
        fit.waits = fit.waits || !built;
        if (built && !unify(built, expr, fit.filling)) {
            return std::nullopt;
        }
    }
    return fit.match.matchContexts(rule.conclusion, goal, move) ? std::optional(std::move(fit))
                                                                : std::nullopt;
}

bool mustWait(const Rule& rule, const Condition& condition, std::span<const Expr> operands,
              const std::function<bool(std::size_t premise)>& isFinished) {
    if (std::none_of(operands.begin(), operands.end() - 1, std::mem_fn(&Expr::hasUnknown))) {
        return false;
    }
    for (std::size_t i = 0; i < rule.premises.size(); ++i) {
        if (!occurs(condition.operands.back(), rule.premises[i]) && !isFinished(i)) {
            return true;
        }
    }
    return false;
}

std::optional<Replacements> computedBy(const Condition& condition, std::span<const Expr> operands,
                                       const Supply& supply) {
    Replacements equations;
    if (const auto* computation = dynamic_cast<const Computation*>(&condition.load())) {
        equations = computation->equations(operands, supply);
    } else if (operands.back().hasUnknown()) {
        std::vector<Expr> given(operands.begin(), operands.end());
        given.back() = {};
        for (const Expr value : condition.load().suggest(given)) {
            equations.emplace_back(value, operands.back());
        }
    }
    Replacements filling;
    for (const auto& [computed, stated] : equations) {
        if (!unify(computed, stated, filling)) {
            return std::nullopt;
        }
    }
    // The values of the unknowns that it made up itself are no news.
    std::erase_if(filling, [operands](const auto& entry) {
        return std::ranges::none_of(operands, [&entry](Expr operand) {
            return std::ranges::count(unknownsIn(operand), entry.first) > 0;
        });
    });
    return filling;
}

Proof::Refused workOut(Proof& proof, std::optional<NodeId> node) {
    for (bool filled = true; filled;) {
        ConditionPass pass(proof, node);
        filled = pass.run();
        if (pass.refused()) {
            return pass.refused();
        }
    }
    if (std::ranges::any_of(proof.calculus().rules, &Rule::finds) && proof.holes().empty()) {
        nameUnknowns(proof);
    }
    return std::nullopt;
}

Proof::Refused applyAndWorkOut(Proof& proof, NodeId node, const Move& move, const Policy& policy) {
    const std::size_t before = proof.revision();
    const Rule* rule = proof.calculus().rule(move.rule);
    const Supply supply = supplyFor(proof);
    bool invents = false;
    const auto newUnknown = [&](Symbol sort, Symbol variable) {
        invents = true;
        const auto isGiven = [&move](Expr unknown) {
            return std::ranges::any_of(move.arguments, [unknown](const Argument& each) {
                return each.value && occurs(unknown, each.value);
            });
        };
        Expr unknown = supply.unknown(sort, variable);
        while (isGiven(unknown)) {
            unknown = supply.unknown(sort, variable);
        }
        return unknown;
    };
    Proof::Refused refused;
    try {
        const Expr goal = proof.goal(node);
        const std::optional<OpenFit> fit =
            rule != nullptr && goal && goal.hasUnknown()
                ? fitOpenly(proof.calculus(), *rule, goal, move, {newUnknown, {}})
                : std::nullopt;
        const Replacements shapes = fit && invents ? fit->filling : Replacements();
        refused = proof.fill(shapes);
        refused = refused ? refused : proof.apply(node, filledIn(move, shapes), policy);
        refused = refused ? refused : workOut(proof, node);
    } catch (const kernel::Obstacle&) {
        // The kernel meets the same obstacle, and says what it is.
        return proof.apply(node, move, policy);
    } catch (const InputError& error) {
        refused = Refusal{error.cause()};
    }
    if (refused) {
        proof.travelTo(before);
    }
    return refused;
}

} // namespace espalier
