#include "ui/course/generating/looks.hpp"

#include "espalier/moves.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace espalier::course {
namespace {

using Counts = std::unordered_map<Symbol, int>;

bool isScope(Expr part) {
    return part.kind() == Kind::Scope;
}

bool standsForAny(Expr part) {
    return part.kind() == Kind::Name || part.kind() == Kind::Call || part.kind() == Kind::Unknown;
}

Counts countLetters(Expr goal) {
    Counts counts;
    findPart(goal, [&counts](Expr part) {
        if (standsForAny(part)) {
            ++counts[part.head()];
        }
        return false;
    });
    return counts;
}

bool hasRepeats(std::span<const Expr> items) {
    return std::ranges::any_of(items,
                               [items](Expr item) { return std::ranges::count(items, item) > 1; });
}

} // namespace

Expr withOperand(Expr expr, std::size_t place, Expr operand) {
    std::vector<Expr> children(expr.children().begin(), expr.children().end());
    children.at(place) = operand;
    return expr.withChildren(children);
}

Expr changedBy(Expr expr, const std::function<Expr(Expr)>& change) {
    std::vector<Expr> children(expr.children().size());
    std::ranges::transform(expr.children(), children.begin(), change);
    return children.empty() ? expr : expr.withChildren(children);
}

std::vector<Expr> formulasIn(Expr goal) {
    std::vector<Expr> formulas;
    for (const Expr& side : goal.operands()) {
        std::ranges::copy(side.kind() == Kind::List ? side.operands() : std::span(&side, 1),
                          std::back_inserter(formulas));
    }
    return formulas;
}

bool hasQuantifier(Expr expr) {
    return findPart(expr, isScope) != Expr();
}

bool repeatsLetter(Expr expr) {
    const Counts counts = countLetters(expr);
    return std::ranges::any_of(counts, [](const auto& entry) { return entry.second > 1; });
}

int countLoneLetters(Expr goal) {
    const Counts counts = countLetters(goal);
    return static_cast<int>(std::ranges::count(counts, 1, &Counts::value_type::second));
}

Expr withLetters(Expr goal, const NotationTables& grammar) {
    constexpr std::string_view letters = "pqrs";
    constexpr std::string_view predicates = "PQRS";
    const std::vector<Expr> unknowns =
        collect(goal, [](Expr part) { return part.kind() == Kind::Unknown; });
    const std::vector<Expr> scopes = collect(goal, isScope);
    if (unknowns.size() < (scopes.empty() ? 2 : 1) || unknowns.size() > letters.size() ||
        std::ranges::any_of(scopes, [](Expr scope) { return hasQuantifier(scope[0]); })) {
        return {};
    }
    const std::function<Expr(Expr, bool)> lettered = [&](Expr part, bool isBound) {
        if (part.kind() != Kind::Unknown) {
            return changedBy(part,
                             [&](Expr child) { return lettered(child, isBound || isScope(part)); });
        }
        const std::size_t index = std::ranges::find(unknowns, part) - unknowns.begin();
        const Symbol term = grammar.findSort(part.sort())->arguments;
        if (term.empty() ||
            std::ranges::none_of(scopes, [part](Expr scope) { return occurs(part, scope); })) {
            return Expr::name(part.sort(), letters.substr(index, 1));
        }
        const Expr argument = isBound ? Expr::bound(term, 0) : Expr::name(term, "a");
        return Expr::call(part.sort(), predicates.substr(index, 1), {&argument, 1});
    };
    return lettered(goal, false);
}

bool isTrivial(Expr part) {
    const std::span<const Expr> operands = part.operands();
    if (part.kind() == Kind::List) {
        return hasRepeats(operands);
    }
    if (part.kind() != Kind::Operator || part.sort().empty()) {
        return false;
    }
    if (operands.size() > 2) {
        return hasRepeats(operands);
    }
    const auto repeats = [](Expr each) {
        return each.operands().size() == 1 && each[0].is(each.head());
    };
    const auto hasAgain = [part](Expr chain, Expr other) {
        return chain == other ||
               (chain.is(part.head()) && std::ranges::count(chain.operands(), other) > 0);
    };
    return (operands.size() == 2 &&
            (hasAgain(operands[0], operands[1]) || hasAgain(operands[1], operands[0]))) ||
           (repeats(part) && repeats(part[0]));
}

bool repeatsCompound(Expr goal, std::size_t leastOperands) {
    std::unordered_set<Expr> seen;
    return findPart(goal, [&](Expr part) {
               return part.kind() == Kind::Operator && part.operands().size() >= leastOperands &&
                      !seen.insert(part).second;
           }) != Expr();
}

bool looksLikeExercise(Expr goal, int steps) {
    const int longest = 5 + steps / 4;
    const std::vector<Expr> formulas = formulasIn(goal);
    const auto isConstant = [](Expr part) {
        return part.kind() == Kind::Operator && part.operands().empty();
    };
    const auto isLong = [longest](Expr formula) {
        int size = 0;
        findPart(formula, [&size](Expr part) {
            size += part.kind() == Kind::Operator || part.kind() == Kind::Unknown ? 1 : 0;
            return false;
        });
        return size > longest;
    };
    return !findPart(goal, isConstant) && std::ranges::none_of(formulas, isLong) &&
           !findPart(goal, isTrivial) && !repeatsCompound(goal, 2) && !hasRepeats(formulas);
}

std::size_t shapeOf(Expr goal) {
    const std::function<Expr(Expr)> blank = [&blank](Expr part) {
        return standsForAny(part) || part.kind() == Kind::Numeral ? Expr::name(part.sort(), "x")
                                                                  : changedBy(part, blank);
    };
    return blank(goal).hash();
}

} // namespace espalier::course
