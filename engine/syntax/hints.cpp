// Hints round an operator, and the definitions of a goal. Both are kept as hints of the node, so
// that code which takes operands apart need not know of them.
#include "engine/syntax/node_table.hpp"

#include <array>

namespace espalier {
namespace {

/// The sort of a wrapper's last hint, which holds the label and the hints of what it wraps.
Symbol innerHints() {
    static const Symbol sort = "inner hints";
    return sort;
}

Expr withoutHints(Expr expr) {
    return Expr::op(expr.sort(), expr.head(), expr.operands());
}

} // namespace

Symbol definitionsLabel() {
    static const Symbol label = "with definitions";
    return label;
}

Expr wrapped(Expr inner, Symbol form, Expr hint) {
    return Expr::annotated(
        inner, form, std::array{hint, Expr::call(innerHints(), inner.label(), inner.hints())});
}

Expr unwrapped(Expr expr) {
    if (expr.hints().empty() || expr.hints().back().sort() != innerHints()) {
        return {};
    }
    const Expr inner = expr.hints().back();
    return inner.operands().empty() ? withoutHints(expr)
                                    : Expr::annotated(expr, inner.head(), inner.operands());
}

Expr definitionsOf(Expr goal) {
    return goal && goal.label() == definitionsLabel() ? goal.hints().front() : Expr();
}

Expr withDefinitions(Expr goal, Expr definitions) {
    if (definitions && !definitions.operands().empty()) {
        return Expr::annotated(goal, definitionsLabel(), {&definitions, 1});
    }
    return definitionsOf(goal) ? withoutHints(goal) : goal;
}

} // namespace espalier
