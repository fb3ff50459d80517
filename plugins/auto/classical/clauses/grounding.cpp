#include "classical/clauses/grounding.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::automation::classical {
namespace {

bool hasSkolemFunction(const Term* term) {
    return !term->isGround() &&
           (term->sealed ||
            std::any_of(term->arguments.begin(), term->arguments.end(), hasSkolemFunction));
}

bool mentions(const Clause& clause, const Term* variable) {
    return std::any_of(clause.literals.begin(), clause.literals.end(),
                       [variable](Literal literal) { return literal.atom->contains(variable); });
}

bool canBeStated(const Clause& clause) {
    return std::none_of(clause.literals.begin(), clause.literals.end(),
                        [](Literal literal) { return hasSkolemFunction(literal.atom); });
}

/// The instances wanted of one clause, each with the places that are to refer to it.
struct Demand {
    const Clause* clause = nullptr;
    std::map<std::vector<int>, std::size_t> byValues;
    std::vector<Terms> values;
    std::vector<std::vector<std::pair<int, std::size_t>>> askers;

    void ask(Terms wanted, int asker, std::size_t use) {
        std::vector<int> key;
        for (const Term* value : wanted) {
            key.push_back(value->id);
        }
        const auto [entry, added] = byValues.try_emplace(std::move(key), values.size());
        if (added) {
            values.push_back(std::move(wanted));
            askers.emplace_back();
        }
        askers[entry->second].emplace_back(asker, use);
    }
};

} // namespace

Grounding::Grounding(Formulas& formulas, TermBank& bank)
    : formulas_(formulas), bank_(bank), anyTerm_(bank.constantFor(formulas.anyTerm())) {}

const Term* Grounding::instantiated(const Term* term, const Terms& values) {
    if (term->isVariable()) {
        return term->index() < static_cast<int>(values.size()) ? values[term->index()] : anyTerm_;
    }
    return term->isGround() ? term : bank_.map(term, [&](const Term* argument) {
        return instantiated(argument, values);
    });
}

std::vector<GroundClause> Grounding::ground(const Clause& empty, std::size_t maxInstances,
                                            std::size_t maxClauses) {
    std::vector<GroundClause> result;
    std::map<int, Demand, std::greater<>> demands;
    const auto derive = [&](int number) {
        const std::vector<Use>& uses = result[number].clause->uses;
        result[number].parents.resize(uses.size());
        for (std::size_t i = 0; i < uses.size(); ++i) {
            const auto& [parent, given] = uses[i];
            Terms values(parent->variableLimit, anyTerm_);
            for (int v = 0; v < parent->variableLimit; ++v) {
                if (mentions(*parent, bank_.variable(v))) {
                    values[v] = instantiated(given[v], result[number].values);
                }
            }
            demands[parent->id].clause = parent;
            demands[parent->id].ask(std::move(values), number, i);
        }
    };
    result.push_back({&empty});
    derive(0);
    while (!demands.empty() && result.size() <= maxClauses) {
        const Demand demand = std::move(demands.extract(demands.begin()).mapped());
        const Clause& clause = *demand.clause;
        const bool generalises =
            demand.values.size() > maxInstances && !clause.origin && canBeStated(clause);
        const int general = static_cast<int>(result.size() + demand.values.size());
        for (std::size_t i = 0; i < demand.values.size(); ++i) {
            const int number = static_cast<int>(result.size());
            result.push_back({&clause, demand.values[i]});
            for (const auto& [asker, use] : demand.askers[i]) {
                result[asker].parents[use] = number;
                ++result[number].timesUsed;
            }
            if (generalises) {
                result[number].general = general;
            } else {
                derive(number);
            }
        }
        if (generalises) {
            GroundClause& lemma = result.emplace_back(GroundClause{&clause, demand.values[0]});
            for (int v = 0; v < clause.variableLimit; ++v) {
                if (mentions(clause, bank_.variable(v))) {
                    lemma.values[v] = bank_.constantFor(formulas_.placeholder());
                    lemma.generalised.push_back(v);
                }
            }
            derive(general);
        }
    }
    return demands.empty() ? result : std::vector<GroundClause>();
}

Expr Grounding::exprOf(const Term* ground) {
    assert(ground->isGround());
    if (const auto known = exprs_.find(ground); known != exprs_.end()) {
        return known->second;
    }
    const Meaning& meaning = bank_.symbols()[ground->head];
    Expr result;
    if (meaning.abbreviated != nullptr) {
        result = exprOf(meaning.abbreviated);
    } else if (meaning.role == Meaning::Role::Plain) {
        std::vector<Expr> operands;
        for (const Term* argument : ground->arguments) {
            operands.push_back(exprOf(argument));
        }
        result = ground->head == equalitySymbol
                     ? Expr::op(lk::words().formula, lk::words().equal, operands)
                 : operands.empty() ? meaning.sample
                                    : meaning.sample.withChildren(operands);
    } else {
        const Terms arguments(ground->arguments.begin(), ground->arguments.end());
        Replacements values;
        for (const auto& [parameter, pattern] : meaning.parameters) {
            values.emplace_back(parameter, exprOf(instantiated(pattern, arguments)));
        }
        result = substitute(formulas_.expr(meaning.formula), values);
        if (meaning.role == Meaning::Role::Skolem) {
            result = formulas_.witness(formulas_.of(result, onLeft(meaning.formula)));
        }
    }
    return exprs_[ground] = result;
}

Expr Grounding::exprOf(const Term* term, const GroundClause& within) {
    return exprOf(instantiated(term, within.values));
}

Signed Grounding::signedOf(Literal literal, const GroundClause& within) {
    return formulas_.of(exprOf(literal.atom, within), literal.positive);
}

Signed Grounding::startOf(const GroundClause& input) {
    const Origin& origin = *input.clause->origin;
    return origin.name.atom != nullptr ? signedOf(origin.name, input) : origin.root;
}

void Grounding::followRoute(Signed formula, const GroundClause& input, std::size_t& next,
                            std::vector<TermChoice>& found) {
    const std::vector<PathStep>& route = input.clause->origin->route;
    const PathStep here = route[next++];
    if (here.last) {
        return;
    }
    const Expansion& expansion = formulas_.expand(formula);
    if (expansion.shape == Shape::Universal) {
        const Expr term = exprOf(here.term, input);
        found.push_back({formula, term});
        followRoute(formulas_.instance(formula, term), input, next, found);
    } else if (expansion.shape == Shape::Witnessed) {
        followRoute(formulas_.instance(formula, formulas_.witness(formula)), input, next, found);
    }
    for (const std::vector<Signed>& added : expansion.premises) {
        followRoute(added[route[next].product], input, next, found);
    }
}

std::vector<TermChoice> Grounding::instancesIn(const std::vector<GroundClause>& clauses) {
    std::vector<TermChoice> found;
    for (const GroundClause& each : clauses) {
        if (each.clause->origin) {
            std::size_t next = 0;
            followRoute(startOf(each), each, next, found);
        }
    }
    std::set<std::pair<Signed, Signed>> distinct;
    std::erase_if(found, [&](const TermChoice& each) {
        return !distinct.emplace(each.formula, formulas_.instance(each.formula, each.term)).second;
    });
    return found;
}

} // namespace espalier::automation::classical
