#include "terms.hpp"

#include "searches.hpp"

namespace espalier::books {
namespace {

/// Shared variables can make a term exponentially larger than the steps that built it.
constexpr std::size_t maxWorkAtOnce = 10'000'000;

} // namespace

Terms::Id Terms::add(Expr expr, Variables* variables) {
    ++work_;
    const bool isVariable = variables != nullptr && expr.kind() == Kind::Name;
    if (isVariable) {
        for (const auto& [name, term] : *variables) {
            if (name == expr.head()) {
                return term;
            }
        }
        variables->emplace_back(expr.head(), nodes_.size());
    }
    const Id term = nodes_.size();
    const Id first = operands_.size();
    const Id count = expr.kind() == Kind::Scope ? 0 : expr.operands().size();
    nodes_.push_back({expr, first, count, term, isVariable});
    operands_.resize(first + count);
    for (Id i = 0; i < count; ++i) {
        const Id operand = add(expr[i], variables);
        operands_[first + i] = operand;
    }
    return term;
}

Terms::Id Terms::resolved(Id term) const {
    while (nodes_[term].link != term) {
        term = nodes_[term].link;
    }
    return term;
}

bool Terms::occurs(Id variable, Id term) {
    unvisited_.assign(1, term);
    while (!unvisited_.empty() && ++work_ < maxWorkAtOnce) {
        const Id next = resolved(unvisited_.back());
        unvisited_.pop_back();
        if (next == variable) {
            return true;
        }
        for (Id i = 0; i < nodes_[next].operandCount; ++i) {
            unvisited_.push_back(operands_[nodes_[next].firstOperand + i]);
        }
    }
    return false;
}

bool Terms::unify(Id a, Id b) {
    equations_.assign(1, {a, b});
    while (!equations_.empty()) {
        if (++work_ >= maxWorkAtOnce) {
            throw GaveUp();
        }
        Id left = resolved(equations_.back().first);
        Id right = resolved(equations_.back().second);
        equations_.pop_back();
        if (left == right) {
            continue;
        }
        if (nodes_[right].isVariable) {
            std::swap(left, right);
        }
        const Node& one = nodes_[left];
        const Node& other = nodes_[right];
        if (one.isVariable) {
            if (occurs(left, right)) {
                return false;
            }
            nodes_[left].link = right;
            bound_.push_back(left);
        } else if (one.operandCount != other.operandCount ||
                   (one.operandCount == 0 ? one.model != other.model
                                          : one.model.head() != other.model.head())) {
            return false;
        } else {
            for (Id i = 0; i < one.operandCount; ++i) {
                equations_.emplace_back(operands_[one.firstOperand + i],
                                        operands_[other.firstOperand + i]);
            }
        }
    }
    return work_ < maxWorkAtOnce;
}

Expr Terms::value(Id term, const std::map<Symbol, Expr>& fillers) const {
    std::map<Id, Expr> built;
    std::vector<Id> unbuilt{resolved(term)};
    while (!unbuilt.empty()) {
        const Id next = unbuilt.back();
        const Node& node = nodes_[next];
        std::vector<Expr> operands;
        for (Id i = 0; i < node.operandCount; ++i) {
            const Id operand = resolved(operands_[node.firstOperand + i]);
            if (const auto known = built.find(operand); known != built.end()) {
                operands.push_back(known->second);
            } else {
                unbuilt.push_back(operand);
            }
        }
        if (operands.size() < node.operandCount) {
            continue;
        }
        unbuilt.pop_back();
        const auto filler = node.isVariable ? fillers.find(node.model.sort()) : fillers.end();
        if (filler != fillers.end()) {
            built[next] = filler->second;
        } else {
            operands.insert(operands.end(), node.model.hints().begin(), node.model.hints().end());
            built[next] = node.operandCount == 0 ? node.model : node.model.withChildren(operands);
        }
    }
    return built[resolved(term)];
}

void Terms::undo(const Mark& mark) {
    for (; bound_.size() > mark.bindings; bound_.pop_back()) {
        nodes_[bound_.back()].link = bound_.back();
    }
    nodes_.resize(mark.nodes);
    operands_.resize(mark.operands);
}

} // namespace espalier::books
