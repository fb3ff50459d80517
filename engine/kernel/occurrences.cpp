#include "espalier/expr.hpp"

#include <unordered_set>

namespace espalier {
namespace {

/// Shared parts would otherwise take time exponential in their depth.
constexpr int worthRemembering = 128;

/// Looks in and below `expr`, but not where `mayHold` says that there is nothing to find.
template <class Wanted, class Filter>
Expr firstBelow(Expr expr, const Wanted& wanted, const Filter& mayHold,
                std::unordered_set<Expr>& searched) {
    if (wanted(expr)) {
        return expr;
    }
    if (mayHold(expr) && (expr.size() < worthRemembering || searched.insert(expr).second)) {
        for (const Expr operand : expr.operands()) {
            if (const Expr found = firstBelow(operand, wanted, mayHold, searched)) {
                return found;
            }
        }
    }
    return {};
}

} // namespace

bool occurs(Expr part, Expr expr) {
    const auto isPart = [part](Expr each) { return each == part; };
    const auto mayHold = [part](Expr each) {
        return !part.children().empty() || each.mayMention(part);
    };
    std::unordered_set<Expr> searched;
    return firstBelow(expr, isPart, mayHold, searched) != Expr();
}

Expr findPart(Expr expr, const std::function<bool(Expr)>& wanted) {
    std::unordered_set<Expr> searched;
    return firstBelow(
        expr, wanted, [](Expr) { return true; }, searched);
}

} // namespace espalier
