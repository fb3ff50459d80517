#include "espalier/expr.hpp"

#include <unordered_set>

namespace espalier {
namespace {

/// Shared parts would otherwise take time exponential in their depth.
constexpr int worthRemembering = 128;

/// Looks in and below `expr`, but only where the Name `needed`, if one is given, may occur.
template <class Wanted>
Expr firstBelow(Expr expr, const Wanted& wanted, Expr needed, std::unordered_set<Expr>& searched) {
    if (wanted(expr)) {
        return expr;
    }
    if ((!needed || expr.mayMention(needed)) &&
        (expr.size() < worthRemembering || searched.insert(expr).second)) {
        for (const Expr operand : expr.operands()) {
            if (const Expr found = firstBelow(operand, wanted, needed, searched)) {
                return found;
            }
        }
    }
    return {};
}

} // namespace

bool occurs(Expr part, Expr expr) {
    const auto isPart = [part](Expr each) { return each == part; };
    std::unordered_set<Expr> searched;
    return firstBelow(expr, isPart, part.kind() == Kind::Name ? part : Expr(), searched) != Expr();
}

Expr findPart(Expr expr, const std::function<bool(Expr)>& wanted) {
    std::unordered_set<Expr> searched;
    return firstBelow(expr, wanted, {}, searched);
}

} // namespace espalier
