#include "classical/branch.hpp"

#include "classical/hashing.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::automation::classical {

Branch::Branch(Derivations& derivations)
    : derivations_(derivations), formulas_(derivations.formulas()),
      hasIdentity_(formulas_.allows(ruleIds().identity)) {}

void Branch::add(Signed formula) {
    if (has(formula)) {
        return;
    }
    states_.resize(formulas_.count());
    states_[formula] = State::Present;
    order_.push_back(formula);
    if (!formulas_.rewrites() || nodeOf(formula) < 0) {
        return;
    }
    if (onLeft(formula) && isEquation(formula)) {
        const int node = nodeOf(formula);
        congruence_.merge(congruence_.argument(node, 0), congruence_.argument(node, 1), formula);
        ++equations_;
    } else {
        atoms_.push_back(formula);
    }
}

void Branch::setUsedUp(Signed formula, bool usedUp) {
    assert(has(formula));
    states_[formula] = usedUp ? State::UsedUp : State::Present;
}

Branch::Mark Branch::mark() const {
    return {order_.size(), atoms_.size(), congruence_.mark(), equations_};
}

void Branch::undo(const Mark& mark) {
    for (; order_.size() > mark.formulas; order_.pop_back()) {
        states_[order_.back()] = State::Absent;
    }
    atoms_.resize(mark.atoms);
    congruence_.undo(mark.congruence);
    equations_ = mark.equations;
}

/// Negative unless the formula is an atom with arguments.
int Branch::nodeOf(Signed atom) {
    constexpr int notYetKnown = -2;
    nodes_.resize(formulas_.count() / 2, notYetKnown);
    int& node = nodes_[atom / 2];
    if (node == notYetKnown) {
        const Expr whole = formulas_.expr(atom);
        node = !whole.operands().empty() && isAtomic(whole) ? congruence_.nodeOf(whole) : -1;
    }
    return node;
}

bool Branch::isEquation(Signed atom) const {
    return formulas_.expr(atom).is(lk::words().equal);
}

bool Branch::hasEqualSides(Signed equation) {
    const int node = nodeOf(equation);
    return congruence_.classOf(congruence_.argument(node, 0)) ==
           congruence_.classOf(congruence_.argument(node, 1));
}

std::uint64_t Branch::keyOf(Signed atom) {
    const int node = nodeOf(atom);
    const std::uint64_t side = onLeft(atom) ? 0 : 1;
    if (!isEquation(atom)) {
        return mixed(mixed(0, side), congruence_.classOf(node));
    }
    const int first = congruence_.classOf(congruence_.argument(node, 0));
    const int second = congruence_.classOf(congruence_.argument(node, 1));
    return mixed(mixed(mixed(1, side + 2), std::min(first, second)), std::max(first, second));
}

std::optional<Inference> Branch::closingWith(Signed formula) {
    if (hasIdentity_ && offers(opposite(formula))) {
        return identity(formula);
    }
    return closingAlone(formulas_, formula);
}

std::optional<Tree> Branch::closeAtOnce(const Mark& mark) {
    for (std::size_t i = mark.formulas; i < order_.size(); ++i) {
        if (std::optional<Inference> closing = closingWith(order_[i])) {
            return derivations_.step(std::move(*closing));
        }
    }
    return std::nullopt;
}

std::optional<Tree> Branch::closeByRewriting() {
    if (equations_ == 0) {
        return std::nullopt;
    }
    known_.clear();
    for (const Signed atom : atoms_) {
        std::optional<Tree> closed;
        if (isEquation(atom)) {
            closed = hasEqualSides(atom) ? closeEquation(atom) : std::nullopt;
        } else if (const auto other = known_.find(keyOf(opposite(atom))); other != known_.end()) {
            closed = closePair(atom, other->second);
        }
        if (closed) {
            return closed;
        }
        known_.try_emplace(keyOf(atom), atom);
    }
    return std::nullopt;
}

bool Branch::entails(Signed atom) {
    if (!formulas_.rewrites() || nodeOf(atom) < 0) {
        return false;
    }
    if (onLeft(atom) && isEquation(atom)) {
        return hasEqualSides(atom);
    }
    return equations_ > 0 && known_.contains(keyOf(atom));
}

std::optional<Tree> Branch::closeEquation(Signed equation) {
    const int node = nodeOf(equation);
    auto chain = congruence_.explain(congruence_.argument(node, 0), congruence_.argument(node, 1));
    if (!chain || !formulas_.allows(ruleIds().rewriteRight)) {
        return std::nullopt;
    }
    for (Equations::Rewrite& rewrite : *chain) {
        rewrite.result =
            lk::formula(lk::words().equal, {rewrite.result, formulas_.expr(equation)[1]});
    }
    return rewriteUntilClosed(equation, *chain);
}

std::optional<Tree> Branch::closePair(Signed first, Signed second) {
    if (onLeft(first) == formulas_.allows(ruleIds().rewriteRight)) {
        std::swap(first, second);
    }
    const auto chain = congruence_.explain(nodeOf(first), nodeOf(second));
    return chain ? rewriteUntilClosed(first, *chain) : std::nullopt;
}

std::optional<Tree> Branch::rewriteUntilClosed(Signed start,
                                               const std::vector<Equations::Rewrite>& chain) {
    std::vector<Inference> steps;
    Signed current = start;
    std::optional<Inference> closing;
    for (std::size_t i = 0; i < chain.size() && !closing; ++i) {
        const Signed next = formulas_.of(chain[i].result, onLeft(start));
        steps.push_back(rewriting(formulas_, chain[i].equation, current, next));
        current = next;
        closing = closingWith(current);
    }
    if (!closing) {
        return std::nullopt;
    }
    Tree tree = derivations_.step(std::move(*closing));
    for (; !steps.empty(); steps.pop_back()) {
        tree = derivations_.step(std::move(steps.back()), {tree});
    }
    return tree;
}

} // namespace espalier::automation::classical
