// Trying every element for each of k nested quantifiers takes size^k steps. Two things keep the
// usual formulas far below that. Each value comes with the variables that it really depended on, so
// a quantifier whose variable played no part stops after one element. And a quantified part is
// evaluated only once for the same values of its free variables.
#include "finite_structure.hpp"

#include <bit>

namespace espalier::lk {
namespace {

constexpr int farIndex = 63;
constexpr std::uint64_t farVariables = std::uint64_t{1} << farIndex;
constexpr std::size_t maxRemembered = 1'000'000;

std::uint64_t variableAt(int index) {
    return std::uint64_t{1} << std::min(index, farIndex);
}

/// The same variables as seen from outside the nearest scope.
std::uint64_t outsideScope(std::uint64_t variables) {
    return variables >> 1U | (variables & farVariables);
}

} // namespace

FiniteStructure::Node& FiniteStructure::compile(Expr expr) {
    if (const auto known = nodes_.find(expr); known != nodes_.end()) {
        return known->second;
    }
    Node node{.op = opOf(expr, false)};
    if (node.op == Op::Foreign || expr.kind() == Kind::Unknown) {
        throw Undecided(expr.hasUnknown() ? "it has an unknown" : "it is not first-order");
    }
    if (node.op == Op::Bound) {
        node.index = expr.index();
        node.free = variableAt(node.index);
    } else if (node.op == Op::Letter) {
        node.table = &tables_[Letter::of(expr)];
    }
    for (const Expr operand : expr.operands()) {
        const bool binds = operand.kind() == Kind::Scope;
        Node& below = compile(binds ? operand[0] : operand);
        node.operands.push_back(&below);
        node.free |= binds ? outsideScope(below.free) : below.free;
    }
    return nodes_.emplace(expr, std::move(node)).first->second;
}

FiniteStructure::Result FiniteStructure::evaluate(Node& node) {
    budget_.spend();
    switch (node.op) {
    case Op::Bound:
        return {bound_[bound_.size() - 1 - node.index], node.free};
    case Op::Letter: {
        std::vector<int> arguments;
        arguments.reserve(node.operands.size());
        for (Node* operand : node.operands) {
            arguments.push_back(evaluate(*operand).value);
        }
        const auto entry = node.table->find(arguments);
        return {entry == node.table->end() ? 0 : entry->second, node.free};
    }
    case Op::True:
        return {1};
    case Op::False:
        return {0};
    case Op::Choice: {
        const bool holds = evaluate(*node.operands[0]).value == 1;
        return {evaluate(*node.operands[holds ? 1 : 2]).value, node.free};
    }
    case Op::Forall:
    case Op::Exists:
        return quantifier(node);
    default:
        return connective(node);
    }
}

FiniteStructure::Result FiniteStructure::connective(Node& node) {
    Result first = evaluate(*node.operands[0]);
    if (node.op == Op::Not || node.op == Op::Implies) {
        first.value = 1 - first.value;
    }
    if (node.op == Op::Not) {
        return first;
    }
    if (node.op == Op::Equal || node.op == Op::Iff) {
        const Result second = evaluate(*node.operands[1]);
        return {first.value == second.value ? 1 : 0, first.reasons | second.reasons};
    }
    const int decisive = node.op == Op::And ? 0 : 1;
    if (first.value == decisive) {
        return first;
    }
    Result second = evaluate(*node.operands[1]);
    second.reasons |= second.value == decisive ? 0 : first.reasons;
    return second;
}

FiniteStructure::Result FiniteStructure::quantifier(Node& node) {
    const std::optional<std::uint64_t> code = codeOf(node.free);
    if (const auto known = code ? node.remembered.find(*code) : node.remembered.end();
        known != node.remembered.end()) {
        return known->second;
    }
    const int decisive = node.op == Op::Exists ? 1 : 0;
    Result result;
    bound_.push_back(0);
    for (int element = 0; element < size_; ++element) {
        bound_.back() = element;
        const Result instance = evaluate(*node.operands[0]);
        if (instance.value == decisive || (instance.reasons & 1U) == 0) {
            result = instance;
            break;
        }
        result = {instance.value, result.reasons | instance.reasons};
    }
    bound_.pop_back();
    result.reasons = outsideScope(result.reasons);
    if (code && rememberedCount_++ < maxRemembered) {
        node.remembered.emplace(*code, result);
    }
    return result;
}

std::optional<std::uint64_t> FiniteStructure::codeOf(Variables variables) const {
    const int width = static_cast<int>(std::bit_width(static_cast<unsigned>(size_)));
    if ((variables & farVariables) != 0 || std::popcount(variables) * width > 64) {
        return {};
    }
    std::uint64_t code = 0;
    for (; variables != 0; variables &= variables - 1) {
        code = code << width | bound_[bound_.size() - 1 - std::countr_zero(variables)];
    }
    return code;
}

bool FiniteStructure::truthOf(Expr formula) {
    bound_.clear();
    return evaluate(compile(formula)).value == 1;
}

} // namespace espalier::lk
