// Finds the structure of a calculus: which sides hold one formula, which rules weaken and
// contract, and so whether a goal may be treated as a set.
#include "generic/rulebook.hpp"

#include "generic/pattern.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <limits>

namespace espalier::automation::generic {
namespace {

Sides singleSides(const std::vector<const Rule*>& rules, Expr goal) {
    Sides single = only(goal.operands().size()) - 1;
    const auto narrow = [&single, goal](Expr schema) {
        for (std::size_t side = 0; schema.is(goal.head()) && side < goal.operands().size();
             ++side) {
            const std::vector<Expr> formulas = formulasAt(schema, side);
            if (formulas.size() != 1 || contextIn(formulas.front())) {
                single &= ~only(side);
            }
        }
    };
    narrow(goal);
    for (const Rule* rule : rules) {
        narrow(rule->conclusion);
        std::for_each(rule->premises.begin(), rule->premises.end(), narrow);
    }
    return single;
}

/// Whether `premise` has at most one formula on `side` whenever `conclusion` does.
bool staysSparse(Expr conclusion, Expr premise, std::size_t side) {
    const std::vector<Expr> below = formulasAt(conclusion, side);
    const bool contextsAreEmpty = !std::all_of(below.begin(), below.end(), contextIn);
    int count = 0;
    for (const Expr formula : formulasAt(premise, side)) {
        const Expr context = contextIn(formula);
        if (context && !occurs(context, conclusion[side])) {
            return false;
        }
        count += context && contextsAreEmpty ? 0 : 1;
    }
    return count <= 1;
}

Sides sparseSides(const std::vector<const Rule*>& rules, Expr goal) {
    Sides sparse = 0;
    for (std::size_t side = 0; side < goal.operands().size(); ++side) {
        bool stays = formulasAt(goal, side).size() <= 1;
        for (const Rule* rule : rules) {
            for (const Expr premise : rule->premises) {
                stays = stays && (!premise.is(goal.head()) ||
                                  (rule->conclusion.is(goal.head()) &&
                                   staysSparse(rule->conclusion, premise, side)));
            }
        }
        sparse |= stays ? only(side) : 0;
    }
    return sparse;
}

/// For a rule that changes nothing but how often one formula stands in the goal, how often it
/// stands in the premise.
std::optional<std::size_t> copiesLeftBy(const Shape& shape, const Rulebook& book) {
    if (shape.principals.size() != 1 || shape.premises.size() != 1 ||
        !shape.rule->parameters.empty() || !shape.rule->conditions.empty()) {
        return std::nullopt;
    }
    const Part& principal = shape.principals.front();
    const PremiseShape& premise = shape.premises.front();
    const auto isCopy = [&principal](const Part& add) { return add == principal; };
    if (premise.maps || premise.flows.size() != shape.contexts.size() ||
        (shape.open | (only(principal.side) & book.sparse)) != book.all() ||
        !std::all_of(premise.adds.begin(), premise.adds.end(), isCopy)) {
        return std::nullopt;
    }
    return premise.adds.size();
}

Sides whereAnyFormulaFits(const std::vector<Structural>& rules) {
    Sides sides = 0;
    for (const Structural& structural : rules) {
        if (structural.principal.formula.kind() == Kind::Name) {
            sides |= only(structural.principal.side);
        }
    }
    return sides;
}

/// The sides where a second copy of a formula could serve a rule that has used up the first.
Sides whereFormulasAreUsedUp(const Rulebook& book) {
    Sides sides = 0;
    for (const Shape& shape : book.shapes) {
        Sides taken = 0;
        sides |= shape.split;
        for (const Part& principal : shape.principals) {
            const auto lacks = [&principal](const PremiseShape& premise) {
                return std::count(premise.adds.begin(), premise.adds.end(), principal) == 0;
            };
            if ((taken & only(principal.side)) != 0 ||
                (!shape.major &&
                 std::any_of(shape.premises.begin(), shape.premises.end(), lacks))) {
                sides |= only(principal.side);
            }
            taken |= only(principal.side);
        }
        if (shape.maps()) {
            sides |= book.all();
        }
    }
    return sides;
}

/// The sides where one more formula is either dropped or handed on as it is.
Sides roomIn(const Shape& shape) {
    Sides sides = shape.open;
    for (const PremiseShape& premise : shape.premises) {
        for (const Flow& flow : premise.flows) {
            const Context& context = shape.contexts[flow.context];
            if (context.isBare() && context.part != flow.part) {
                sides &= ~only(context.part.side);
            }
        }
    }
    return sides;
}

void sortRules(Rulebook& book, Expr goal) {
    book.roomy = book.all();
    for (const Rule* rule : book.enabled) {
        if (!rule->conclusion.is(goal.head())) {
            continue;
        }
        std::optional<Shape> shape = shapeOf(*rule, book.single);
        if (!shape) {
            book.leftOut = fmt::format("the search cannot follow the rule {}", rule->id.str());
            continue;
        }
        const std::optional<std::size_t> copies = copiesLeftBy(*shape, book);
        if (copies == 0U) {
            book.weakenings.push_back({rule, shape->principals.front()});
        } else if (copies == 2U) {
            book.contractions.push_back({rule, shape->principals.front()});
        }
        // A contraction stays a rule of its own for the formulas that cannot also be dropped.
        if (copies != 0U) {
            book.roomy &= roomIn(*shape);
            book.shapes.push_back(std::move(*shape));
        }
    }
    book.weakens = whereAnyFormulaFits(book.weakenings);
    book.contracts = whereAnyFormulaFits(book.contractions);
    std::erase_if(book.shapes, [&book](const Shape& shape) {
        if (copiesLeftBy(shape, book) != 2U) {
            return false;
        }
        const Part& copied = shape.principals.front();
        return (book.roomy & only(copied.side)) != 0 || ruleFor(book.weakenings, copied) != nullptr;
    });
}

/// Whether the rule is a weakening that no proof needs, since every rule has room to spare.
bool isIdleWeakening(const Rule& rule, const Rulebook& book) {
    const std::optional<Shape> shape = rule.conclusion.operands().size() == book.sideCount
                                           ? shapeOf(rule, book.single)
                                           : std::nullopt;
    return shape && copiesLeftBy(*shape, book) == 0U && book.leftOut.empty() &&
           (book.roomy | book.single) == book.all();
}

} // namespace

const Rule* ruleFor(const std::vector<Structural>& rules, const Part& formula) {
    for (const auto& [rule, principal] : rules) {
        if (principal.side == formula.side && fits(principal.formula, formula.formula)) {
            return rule;
        }
    }
    return nullptr;
}

Rulebook::Rulebook(const Task& source, Expr goal)
    : task(source), calculus(source.proof.calculus()), facts(factsOf(calculus)),
      sideCount(goal.operands().size()) {
    assert(sideCount < std::numeric_limits<Sides>::digits);
    const Policy& policy = task.policy;
    const bool covered = facts.covers(goal);
    std::vector<const Rule*> disabled;
    for (const Rule* rule : calculus.rules) {
        if (const Use use = factsOf(*rule).use;
            use == Use::Never || (use == Use::Suggested && covered)) {
            continue;
        }
        if (rule->oracle) {
            switchedOff = fmt::format("the search does not ask {}", rule->id.str());
        } else {
            (policy.allows(rule->id) ? enabled : disabled).push_back(rule);
        }
    }
    single = singleSides(enabled, goal);
    sparse = sparseSides(enabled, goal);
    sortRules(*this, goal);
    for (const Rule* rule : disabled) {
        if (!isIdleWeakening(*rule, *this)) {
            switchedOff = fmt::format("{} is switched off", policy.label(*rule));
        }
    }
    for (std::size_t side = 0; side < sideCount; ++side) {
        for (const Expr formula : formulasAt(goal, side)) {
            formulaSorts.insert(formula.sort());
        }
    }
    if (suitsSets()) {
        turnEliminations(*this);
    }
    repeatsIdle =
        facts.sets ? all() : (single | contracts | ~whereFormulasAreUsedUp(*this)) & all();
}

bool Rulebook::suitsSets() const {
    const auto cannotShare = [this](const Shape& shape) { return (shape.split & ~contracts) != 0; };
    return (single | roomy | weakens) == all() &&
           std::none_of(shapes.begin(), shapes.end(), cannotShare);
}

bool Rulebook::mustGuess(const Shape& shape, const Parameter& parameter) const {
    return !shape.major && !parameter.fresh && formulaSorts.contains(parameter.sort) &&
           suggesterOf(*shape.rule, parameter) == nullptr;
}

} // namespace espalier::automation::generic
