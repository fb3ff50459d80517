#include "draft.hpp"

#include <utility>

namespace espalier::smt {
namespace {

/// For ∀x. (x = t ⇒ A), the equation; otherwise absent.
Expr equationIn(Expr quantified) {
    const lk::Vocabulary& w = lk::words();
    const Expr body = quantified[0][0];
    return quantified.is(w.forall) && body.is(w.implication) && body[0].is(w.equal) &&
                   body[0][0].kind() == Kind::Bound && body[0][1].looseScopes() == 0
               ? body[0]
               : Expr();
}

/// One that is under none of the quantifiers in `expr`, if there is any.
Expr firstDivisionIn(Expr expr, std::unordered_set<Expr>& seen) {
    if (expr.kind() == Kind::Scope || !seen.insert(expr).second) {
        return {};
    }
    if (lk::isDivision(expr) && !lk::mayDivideByZero(expr)) {
        return expr;
    }
    for (const Expr operand : expr.operands()) {
        if (const Expr found = firstDivisionIn(operand, seen)) {
            return found;
        }
    }
    return {};
}

/// `done` starts with the parts to replace. Those under a quantifier stay.
Expr withPartsReplaced(Expr expr, std::unordered_map<Expr, Expr>& done) {
    if (const auto known = done.find(expr); known != done.end()) {
        return known->second;
    }
    if (expr.kind() == Kind::Scope || expr.operands().empty()) {
        return expr;
    }
    std::vector<Expr> operands;
    for (const Expr operand : expr.operands()) {
        operands.push_back(withPartsReplaced(operand, done));
    }
    return done[expr] = expr.withChildren(operands);
}

} // namespace

Draft::Draft(const Language& language, const std::vector<Expr>& given)
    : premises_(language, given) {
    if (std::ranges::any_of(parts(), [&language](Expr part) {
            return lk::isQuantifier(part) || (language.theory && language.theory->isLength(part));
        })) {
        for (const Expr fact : given) {
            visit(fact, Force::Asserted);
        }
    }
}

bool Draft::addLaw(const lk::LawUse& use) {
    if (!laws_.insert(substitute(theory().lawsOf(use.call)[use.index], use.values)).second) {
        return false;
    }
    visit(premises_.addLaw(use), Force::Asserted);
    return true;
}

void Draft::addLaw(DivisionLaw law, const Replacements& values) {
    visit(premises_.addLaw(law, values), Force::Asserted);
}

void Draft::visit(Expr formula, Force force) {
    parts_.clear();
    const lk::Theory* theory = premises_.language().theory.get();
    for (std::vector<Use> pending{{formula, force}}; !pending.empty();) {
        const auto [next, own] = pending.back();
        pending.pop_back();
        if (!visited_[own].insert(next).second) {
            continue;
        }
        if (const Expr same = theory != nullptr ? theory->writtenOut(next) : Expr()) {
            pending.emplace_back(same, own);
        } else if (lk::isQuantifier(next)) {
            visitQuantifier(next, own, pending);
        } else {
            if (theory != nullptr && theory->isLength(next) && next.looseScopes() == 0) {
                premises_.addLength(next);
            }
            const lk::Op op = lk::opOf(next);
            const bool passesOn =
                own != Force::Either && (op == lk::Op::Not || op == lk::Op::And ||
                                         op == lk::Op::Or || op == lk::Op::Implies);
            const Force opposite = own == Force::Asserted ? Force::Denied : Force::Asserted;
            for (std::size_t i = next.operands().size(); i-- > 0;) {
                const bool flips = i == 0 && (op == lk::Op::Not || op == lk::Op::Implies);
                pending.emplace_back(next[i], !passesOn ? Force::Either : flips ? opposite : own);
            }
        }
    }
}

void Draft::visitQuantifier(Expr quantified, Force force, std::vector<Use>& pending) {
    const lk::Vocabulary& w = lk::words();
    if (quantified.looseScopes() > 0) {
        pending.emplace_back(quantified[0][0], force);
    } else if (force == (quantified.is(w.exists) ? Force::Asserted : Force::Denied)) {
        pending.push_back(witnessed(quantified));
    } else if (const Expr equation = equationIn(quantified); equation && force == Force::Asserted) {
        // The instance at t could double in size with each such quantifier, so t gets a name.
        const Expr exists = lk::formula(w.exists, {quantified[0].withChildren({&equation, 1})});
        premises_.addInstance(exists, equation[1]);
        const Expr name = premises_.addWitness(exists);
        pending.emplace_back(premises_.addInstance(quantified, name), force);
        opened_.insert({exists, quantified});
    } else {
        kept_.insert(quantified);
        waiting_.emplace_back(quantified, force);
        pending.emplace_back(quantified[0][0], force);
    }
}

Draft::Use Draft::witnessed(Expr quantified) {
    opened_.insert(quantified);
    return {instantiate(quantified[0], premises_.addWitness(quantified)),
            quantified.is(lk::words().exists) ? Force::Asserted : Force::Denied};
}

void Draft::putInstances(const TermsFor& termsFor) {
    putInstancesOf(std::exchange(waiting_, {}), termsFor);
}

void Draft::putInstancesOf(const std::vector<Use>& uses, const TermsFor& termsFor) {
    for (const auto& [quantified, force] : uses) {
        const std::optional<std::vector<Expr>> terms = termsFor(quantified);
        if (!terms) {
            continue;
        }
        parts_.clear();
        kept_.erase(quantified);
        opened_.insert(quantified);
        if (force == Force::Either) {
            const auto [example, forceOfExample] = witnessed(quantified);
            visit(example, forceOfExample);
        }
        for (const Expr term : *terms) {
            visit(premises_.addInstance(quantified, term),
                  quantified.is(lk::words().forall) ? Force::Asserted : Force::Denied);
        }
        putInstances(termsFor);
    }
}

void Draft::nameDivisions() {
    const lk::Vocabulary& w = lk::words();
    std::unordered_set<Expr> done;
    for (std::vector<Expr> pending = parts(); !pending.empty();) {
        const Expr quantified = pending.back();
        pending.pop_back();
        if (!lk::isQuantifier(quantified) || !done.insert(quantified).second) {
            continue;
        }
        const Expr body = theory().inlined(quantified[0][0]);
        std::unordered_set<Expr> seen;
        if (const Expr division = firstDivisionIn(body, seen)) {
            const Expr t = division[0];
            const Expr k = division[1];
            std::unordered_map<Expr, Expr> names{
                {lk::term(w.divide, {t, k}), Premises::quotient()},
                {lk::term(w.modulo, {t, k}), Premises::remainder()}};
            const Expr same =
                premises_.nameDivision(quantified, withPartsReplaced(body, names), t, k);
            const std::vector<Expr> inner = collect(same[0], lk::isQuantifier);
            pending.insert(pending.end(), inner.begin(), inner.end());
        }
    }
}

std::unordered_set<Expr> Draft::hidden() const {
    std::unordered_set<Expr> all = opened_;
    std::erase_if(all, [this](Expr quantified) { return kept_.contains(quantified); });
    return all;
}

const std::vector<Expr>& Draft::parts() const {
    if (parts_.empty()) {
        parts_ = lk::partsOf(premises_.facts(), premises_.language().theory.get(), hidden());
    }
    return parts_;
}

Traits Draft::traits() const {
    const lk::Theory* theory = premises_.language().theory.get();
    const auto isNumeral = [](Expr term) { return term.kind() == Kind::Numeral; };
    Traits traits;
    for (const Expr part : parts()) {
        const lk::Op op = lk::opOf(part, theory != nullptr);
        const bool divides = op == lk::Op::Divide || op == lk::Op::Modulo;
        traits.quantified |= lk::isQuantifier(part);
        traits.nonlinear |= (op == lk::Op::Times && !isNumeral(part[0]) && !isNumeral(part[1])) ||
                            (divides && !isNumeral(part[1]));
        traits.arrays |= op == lk::Op::Select;
        traits.functions |= op == lk::Op::Select || lk::mayDivideByZero(part) ||
                            (op == lk::Op::Letter && !part.operands().empty());
        traits.recursive |= theory != nullptr && theory->defines(part);
        traits.divides |= divides;
    }
    return traits;
}

} // namespace espalier::smt
