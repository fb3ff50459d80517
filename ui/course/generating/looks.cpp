#include "ui/course/generating/looks.hpp"

#include "espalier/moves.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace espalier::course {
namespace {

using Counts = std::unordered_map<Symbol, int>;

Expr changedBy(Expr expr, const std::function<Expr(Expr)>& change) {
    std::vector<Expr> children(expr.children().size());
    std::ranges::transform(expr.children(), children.begin(), change);
    return children.empty() ? expr : expr.withChildren(children);
}

bool isScope(Expr part) {
    return part.kind() == Kind::Scope;
}

bool standsForAny(Expr part) {
    return part.kind() == Kind::Name || part.kind() == Kind::Call || part.kind() == Kind::Unknown;
}

Counts countLetters(Expr goal) {
    Counts counts;
    findPart(goal, [&counts](Expr part) {
        counts[part.head()] += standsForAny(part) ? 1 : 0;
        return false;
    });
    std::erase_if(counts, [](const auto& entry) { return entry.second == 0; });
    return counts;
}

bool isTrivial(Expr part) {
    const std::span<const Expr> operands = part.operands();
    if (part.kind() == Kind::List) {
        return std::unordered_set(operands.begin(), operands.end()).size() < operands.size();
    }
    if (part.kind() != Kind::Operator || part.sort().empty()) {
        return false;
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

/// A compound that is only carried along makes a goal longer, and no harder.
bool carriesCompound(Expr goal) {
    std::unordered_set<Expr> seen;
    return findPart(goal, [&seen](Expr part) {
               return part.kind() == Kind::Operator && part.operands().size() > 1 &&
                      !seen.insert(part).second;
           }) != Expr();
}

} // namespace

Expr withLetters(Expr goal, const NotationTables& grammar) {
    constexpr std::string_view letters = "pqrs";
    constexpr std::string_view predicates = "PQRS";
    const std::vector<Expr> unknowns =
        collect(goal, [](Expr part) { return part.kind() == Kind::Unknown; });
    const std::vector<Expr> scopes = collect(goal, isScope);
    if (unknowns.size() > letters.size() ||
        std::ranges::any_of(scopes, [](Expr scope) { return bool(findPart(scope[0], isScope)); })) {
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

bool hasTrivialPart(Expr goal) {
    return findPart(goal, isTrivial) != Expr();
}

bool looksLikeExercise(Expr goal, int steps) {
    const int longest = 5 + steps / 4;
    std::vector<Expr> formulas;
    for (const Expr side : goal.operands()) {
        const bool isList = side.kind() == Kind::List;
        formulas.insert(formulas.end(),
                        isList ? side.operands().begin() : std::span(&side, 1).begin(),
                        isList ? side.operands().end() : std::span(&side, 1).end());
    }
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
    const Counts counts = countLetters(goal);
    return counts.size() >= 2 && std::ranges::count(counts, 1, &Counts::value_type::second) <= 1 &&
           !hasTrivialPart(goal) && !carriesCompound(goal) && !findPart(goal, isConstant) &&
           std::ranges::none_of(formulas, isLong) &&
           std::unordered_set(formulas.begin(), formulas.end()).size() == formulas.size();
}

std::size_t shapeOf(Expr goal) {
    const std::function<Expr(Expr)> blank = [&blank](Expr part) {
        return part.kind() == Kind::Name || part.kind() == Kind::Call ? Expr::name(part.sort(), "x")
                                                                      : changedBy(part, blank);
    };
    return blank(goal).hash();
}

} // namespace espalier::course
