#include "engine/syntax/node_table.hpp"
#include "espalier/error.hpp"

#include <algorithm>
#include <array>
#include <cassert>

namespace espalier {

Expr Expr::name(Symbol sort, Symbol name) {
    return Expr(internNode({Kind::Name, sort, name}, {}));
}

Expr Expr::call(Symbol sort, Symbol name, std::span<const Expr> arguments) {
    return Expr(internNode({Kind::Call, sort, name}, arguments));
}

Expr Expr::numeral(Symbol sort, std::string_view decimal) {
    const bool negative = decimal.starts_with('-');
    std::string_view digits = decimal.substr(negative ? 1 : 0);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
        throw InputError("“" + std::string(decimal) + "” is not an integer");
    }
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
    const std::string minus = negative && digits != "0" ? "-" : "";
    return Expr(internNode({Kind::Numeral, sort, minus + std::string(digits)}, {}));
}

Expr Expr::op(Symbol sort, Symbol id, std::span<const Expr> operands) {
    if (operands.size() == 1 && operands[0].kind() == Kind::Numeral && id == sign()) {
        const std::string& digits = operands[0].head().str();
        return numeral(sort, digits.starts_with('-') ? digits.substr(1) : "-" + digits);
    }
    return Expr(internNode({Kind::Operator, sort, id}, operands));
}

Expr Expr::op(Symbol sort, Symbol id, std::initializer_list<Expr> operands) {
    return op(sort, id, std::span(operands.begin(), operands.size()));
}

Expr Expr::annotated(Expr plain, Symbol form, std::span<const Expr> hints) {
    assert(plain.kind() == Kind::Operator && !hints.empty());
    std::vector<Expr> children(plain.operands().begin(), plain.operands().end());
    children.insert(children.end(), hints.begin(), hints.end());
    return Expr(internNode(
        {Kind::Operator, plain.sort(), plain.head(), form, 0, static_cast<int>(hints.size())},
        children));
}

Expr Expr::scope(Symbol variableSort, Symbol typedName, Expr body) {
    return Expr(internNode({Kind::Scope, variableSort, {}, typedName}, {&body, 1}));
}

Expr Expr::bound(Symbol sort, int index) {
    return Expr(internNode({Kind::Bound, sort, {}, {}, index}, {}));
}

Expr Expr::list(std::span<const Expr> items) {
    return Expr(internNode({Kind::List}, items));
}

Expr Expr::sequence(std::span<const Expr> items) {
    static const Symbol ordered = "ordered";
    return Expr(internNode({Kind::List, {}, ordered}, items));
}

Expr Expr::application(Expr function, Expr equations) {
    return Expr(internNode({Kind::Application, function.sort(), {}, {}, 0, 1},
                           std::array{function, equations}));
}

Expr Expr::unknown(Symbol sort, Symbol name) {
    return Expr(internNode({Kind::Unknown, sort, name}, {}));
}

Expr Expr::context(Symbol sort, Symbol name) {
    return Expr(internNode({Kind::Context, sort, name}, {}));
}

Expr Expr::substitution(Expr body, Expr value, Expr variable) {
    return Expr(internNode({Kind::Substitution, body.sort()}, std::array{body, value, variable}));
}

Symbol Expr::sign() {
    static const Symbol id = "sign";
    return id;
}

Kind Expr::kind() const {
    return node_->shape.kind;
}

Symbol Expr::sort() const {
    return node_->shape.sort;
}

Symbol Expr::head() const {
    return node_->shape.head;
}

Symbol Expr::label() const {
    return node_->shape.label;
}

int Expr::index() const {
    return node_->shape.index;
}

bool Expr::is(Symbol operatorId) const {
    return node_->shape.head == operatorId && node_->shape.kind == Kind::Operator;
}

std::span<const Expr> Expr::operands() const {
    return node_->children.first(node_->children.size() - node_->shape.hintCount);
}

std::span<const Expr> Expr::hints() const {
    return node_->children.last(node_->shape.hintCount);
}

std::span<const Expr> Expr::children() const {
    return node_->children;
}

Expr Expr::withChildren(std::span<const Expr> children) const {
    if (children.size() + 1 == node_->children.size() && definitionsOf(*this)) {
        return withDefinitions(op(sort(), head(), children), definitionsOf(*this));
    }
    assert(children.size() == node_->children.size() || kind() == Kind::List);
    return is(sign()) ? op(sort(), sign(), children) : Expr(internNode(node_->shape, children));
}

int Expr::size() const {
    return node_->size;
}

int Expr::looseScopes() const {
    return node_->looseScopes;
}

bool Expr::hasUnknown() const {
    return node_->hasUnknown;
}

bool Expr::mayMention(Expr name) const {
    return (node_->names & name.node_->names) == name.node_->names;
}

std::size_t Expr::hash() const {
    return node_ == nullptr ? 0 : node_->hash;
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
        std::sort(parts.begin(), parts.end(),
                  [](Expr a, Expr b) { return std::less<>{}(a.node_, b.node_); });
    }
    const Node* result = internNode({kind(), sort(), head(), {}, index()}, parts);
    node_->canonical.store(result, std::memory_order_release);
    return Expr(result);
}

} // namespace espalier
