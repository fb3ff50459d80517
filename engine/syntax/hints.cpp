// A hint round an operator is kept as a hint of its node, so that code which takes operands apart
// need not know of it.
#include "espalier/notation.hpp"

#include <array>

namespace espalier {
namespace {

/// The sort of a wrapper's last hint, which holds the label and the hints of what it wraps.
Symbol innerHints() {
    static const Symbol sort = "inner hints";
    return sort;
}

} // namespace

Expr wrapped(Expr inner, Symbol form, Expr hint) {
    return Expr::annotated(
        inner, form, std::array{hint, Expr::call(innerHints(), inner.label(), inner.hints())});
}

Expr unwrapped(Expr expr) {
    if (expr.hints().empty() || expr.hints().back().sort() != innerHints()) {
        return {};
    }
    const Expr inner = expr.hints().back();
    return inner.operands().empty() ? Expr::op(expr.sort(), expr.head(), expr.operands())
                                    : Expr::annotated(expr, inner.head(), inner.operands());
}

Expr withDefinitions(Expr goal, Expr definitions) {
    if (definitions && !definitions.operands().empty()) {
        return Expr::annotated(goal, definitionsLabel(), {&definitions, 1});
    }
    return definitionsOf(goal) ? Expr::op(goal.sort(), goal.head(), goal.operands()) : goal;
}

} // namespace espalier
