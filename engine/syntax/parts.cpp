#include "espalier/notation.hpp"

#include <unordered_set>

namespace espalier {
namespace {

void collectBelow(Expr expr, const std::function<bool(Expr)>& wanted,
                  std::unordered_set<Expr>& seen, std::vector<Expr>& found) {
    if (!seen.insert(expr).second) {
        return;
    }
    if (wanted(expr)) {
        found.push_back(expr);
    }
    for (const Expr operand : expr.operands()) {
        collectBelow(operand, wanted, seen, found);
    }
}

} // namespace

std::vector<Expr> collect(Expr expr, const std::function<bool(Expr)>& wanted) {
    std::unordered_set<Expr> seen;
    std::vector<Expr> found;
    collectBelow(expr, wanted, seen, found);
    return found;
}

Symbol freshName(Symbol base, std::span<const Expr> taken) {
    std::unordered_set<Symbol> names;
    for (const Expr expr : taken) {
        for (const Expr named : collect(expr, [](Expr part) { return !part.head().empty(); })) {
            names.insert(named.head());
        }
    }
    Symbol candidate = base;
    for (int attempt = 0; names.contains(candidate); ++attempt) {
        candidate = base.str() + (attempt == 0 ? "'" : std::to_string(attempt));
    }
    return candidate;
}

} // namespace espalier
