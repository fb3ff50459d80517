#include "espalier/expr.hpp"

#include "espalier/error.hpp"

#include <algorithm>
#include <array>
#include <cassert>

namespace espalier {

Expr Expr::numeral(Symbol sort, std::string_view decimal) {
    const bool negative = decimal.starts_with('-');
    std::string_view digits = decimal.substr(negative ? 1 : 0);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
        throw InputError("“" + std::string(decimal) + "” is not an integer");
    }
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
    const std::string minus = negative && digits != "0" ? "-" : "";
    return intern({Kind::Numeral, sort, minus + std::string(digits)}, {});
}

Expr Expr::op(Symbol sort, Symbol id, std::span<const Expr> operands) {
    if (operands.size() == 1 && operands[0].kind() == Kind::Numeral && id == sign()) {
        const std::string& digits = operands[0].head().str();
        return numeral(sort, digits.starts_with('-') ? digits.substr(1) : "-" + digits);
    }
    return intern({Kind::Operator, sort, id}, operands);
}

Expr Expr::annotated(Expr plain, Symbol form, std::span<const Expr> hints) {
    assert(plain.kind() == Kind::Operator);
    std::vector<Expr> children(plain.operands().begin(), plain.operands().end());
    children.insert(children.end(), hints.begin(), hints.end());
    return intern(
        {Kind::Operator, plain.sort(), plain.head(), form, 0, static_cast<int>(hints.size())},
        children);
}

Expr Expr::sequence(std::span<const Expr> items) {
    static const Symbol ordered = "ordered";
    return intern({Kind::List, {}, ordered}, items);
}

Expr Expr::application(Expr function, Expr equations) {
    return intern({Kind::Application, function.sort(), {}, {}, 0, 1},
                  std::array{function, equations});
}

Expr Expr::substitution(Expr body, Expr value, Expr variable, Expr equations) {
    const std::array parts{body, value, variable, equations};
    const int hints = equations ? 1 : 0;
    return intern({Kind::Substitution, body.sort(), {}, {}, 0, hints},
                  std::span(parts).first(3 + hints));
}

Symbol Expr::sign() {
    static const Symbol id = "sign";
    return id;
}

Expr Expr::withChildren(std::span<const Expr> children) const {
    if (children.size() + 1 == node_->children.size() && definitionsOf(*this)) {
        return annotated(op(sort(), head(), children), label(), hints());
    }
    assert(children.size() == node_->children.size() || kind() == Kind::List);
    return is(sign()) ? op(sort(), sign(), children) : intern(node_->shape, children);
}

bool Expr::equivalent(Expr a, Expr b) {
    return a && b && a.hash() == b.hash() && a.canonical().identical(b.canonical());
}

Expr Expr::canonical() const {
    if (const Node* known = node_->canonical.load(std::memory_order_acquire)) {
        return Expr(known);
    }
    std::vector<Expr> parts;
    for (const Expr operand : definitionsOf(*this) ? children() : operands()) {
        parts.push_back(operand.canonical());
    }
    if (kind() == Kind::List && !isSequence()) {
        std::ranges::sort(parts, {}, &Expr::node_);
    }
    const Node* result = intern({kind(), sort(), head(), {}, index()}, parts).node_;
    node_->canonical.store(result, std::memory_order_release);
    return Expr(result);
}

Symbol definitionsLabel() {
    static const Symbol label = "with definitions";
    return label;
}

Expr definitionsOf(Expr goal) {
    return goal && goal.label() == definitionsLabel() ? goal.hints().front() : Expr();
}

} // namespace espalier
