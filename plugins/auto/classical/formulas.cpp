#include "classical/formulas.hpp"

#include <algorithm>

namespace espalier::automation::classical {

const RuleIds& ruleIds() {
    static const RuleIds ids;
    return ids;
}

bool isAtomic(Expr formula) {
    const auto isTerm = [](Expr operand) {
        return operand.kind() != Kind::Scope && operand.sort() == lk::words().term;
    };
    return std::all_of(formula.operands().begin(), formula.operands().end(), isTerm);
}

bool isPropositional(Expr goal) {
    return !findPart(goal, [](Expr part) {
        return part.sort() == lk::words().term || part.kind() == Kind::Call ||
               part.kind() == Kind::Unknown;
    });
}

Formulas::Formulas(const Task& task, const Policy& policy)
    : task_(task), goal_(task.proof.goal(task.hole)) {
    for (const Rule* rule : calculus().rules) {
        if (policy.allows(rule->id)) {
            enabled_.insert(rule->id);
        }
    }
    rewrites_ = allows(ruleIds().rewriteLeft) || allows(ruleIds().rewriteRight);
    for (const int side : {0, 1}) {
        for (const Expr formula : goal_[side].operands()) {
            roots_.push_back(of(formula, side == 0));
        }
    }
    constants_ = collect(goal_, [](Expr part) {
        return part.kind() == Kind::Name && part.sort() == lk::words().term;
    });
    anyTerm_ = constants_.empty() ? placeholder() : constants_.front();
}

Signed Formulas::of(Expr formula, bool left) {
    const auto [entry, added] = numbers_.try_emplace(formula, static_cast<int>(exprs_.size()));
    if (added) {
        exprs_.push_back(formula);
        expansionBySigned_.resize(count());
    }
    return 2 * entry->second + (left ? 0 : 1);
}

const Expansion& Formulas::expand(Signed formula) {
    if (expansionBySigned_[formula] == nullptr) {
        Expansion expansion = expansionOf(formula);
        if (!expansion.rule.empty() && !allows(expansion.rule)) {
            expansion = {};
        }
        expansions_.push_back(std::move(expansion));
        expansionBySigned_[formula] = &expansions_.back();
    }
    return *expansionBySigned_[formula];
}

Expansion Formulas::expansionOf(Signed formula) {
    const lk::Vocabulary& w = lk::words();
    const Expr whole = expr(formula);
    const bool left = onLeft(formula);
    if (whole.kind() != Kind::Operator) {
        return {};
    }
    const Symbol rule = whole.head().str() + (left ? "-l" : "-r");
    if (whole.is(w.truth) || whole.is(w.falsity)) {
        return whole.is(w.falsity) == left ? Expansion{Shape::Closing, rule}
                                           : Expansion{Shape::Idle};
    }
    if (whole.is(w.forall) || whole.is(w.exists)) {
        return {whole.is(w.forall) == left ? Shape::Universal : Shape::Witnessed, rule};
    }
    if (whole.is(w.negation)) {
        return {Shape::Linear, rule, {{of(whole[0], !left)}}};
    }
    if (whole.is(w.equivalence)) {
        const Signed first = of(whole[0], true);
        const Signed second = of(whole[1], left);
        return {Shape::Branching, rule, {{first, second}, {opposite(first), opposite(second)}}};
    }
    if (whole.is(w.conjunction) || whole.is(w.disjunction) || whole.is(w.implication)) {
        const Signed first = of(whole[0], whole.is(w.implication) != left);
        const Signed second = of(whole[1], left);
        return whole.is(w.conjunction) == left
                   ? Expansion{Shape::Linear, rule, {{first, second}}}
                   : Expansion{Shape::Branching, rule, {{first}, {second}}};
    }
    return {};
}

Signed Formulas::instance(Signed formula, Expr term) {
    return of(instantiate(expr(formula)[0], term), onLeft(formula));
}

Expr Formulas::placeholder() {
    // A backtick ends a quoted name, so no name that was read can hold one.
    const Expr name = lk::variable("`" + std::to_string(placeholders_.size()));
    placeholders_[name] = std::nullopt;
    return name;
}

std::vector<Expr> Formulas::placeholdersIn(Expr expr) const {
    return collect(expr, [this](Expr part) {
        return part.kind() == Kind::Name && placeholders_.contains(part);
    });
}

Expr Formulas::witness(Signed formula) {
    Expr& name = witnesses_[formula];
    if (!name) {
        name = placeholder();
        placeholders_[name] = formula;
    }
    return name;
}

std::optional<Signed> Formulas::witnessed(Expr placeholder) const {
    return placeholders_.at(placeholder);
}

} // namespace espalier::automation::classical
