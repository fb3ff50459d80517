// Whatever the unifier, the resolvent follows from its two clauses if the literals that it leaves
// out have become opposites. That is asserted, so soundness does not rest on the unification.
#include "clauses.hpp"

#include "espalier/error.hpp"
#include "espalier/notation.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::resolution {
namespace {

void addOnce(std::vector<Expr>& items, Expr item) {
    if (std::ranges::count(items, item) == 0) {
        items.push_back(item);
    }
}

bool haveSameHead(Expr a, Expr b) {
    return a.kind() == b.kind() && a.head() == b.head() &&
           a.operands().size() == b.operands().size();
}

/// Extends `unifier`, none of whose values has a variable that it replaces. Of two variables, that
/// of `a` is kept.
bool unifyTerms(Expr a, Expr b, Replacements& unifier) {
    a = substitute(a, unifier);
    b = substitute(b, unifier);
    if (a == b) {
        return true;
    }
    if (isVariable(a) || isVariable(b)) {
        const auto [variable, value] = isVariable(b) ? std::pair(b, a) : std::pair(a, b);
        if (occurs(variable, value)) {
            return false;
        }
        for (auto& earlier : unifier) {
            earlier.second = substitute(earlier.second, {{variable, value}});
        }
        unifier.emplace_back(variable, value);
        return true;
    }
    return haveSameHead(a, b) &&
           std::ranges::equal(a.operands(), b.operands(),
                              [&unifier](Expr x, Expr y) { return unifyTerms(x, y, unifier); });
}

Replacements renamingApart(const Literals& kept, const Literals& renamed) {
    const std::vector<Expr> clashing = variablesOf(kept);
    std::vector<Expr> taken = kept;
    taken.insert(taken.end(), renamed.begin(), renamed.end());
    Replacements renaming;
    for (const Expr variable : variablesOf(renamed)) {
        if (std::ranges::count(clashing, variable) > 0) {
            taken.push_back(Expr::name(variable.sort(), freshName(variable.head(), taken)));
            renaming.emplace_back(variable, taken.back());
        }
    }
    return renaming;
}

bool matchTerm(Expr general, Expr special, Replacements& values) {
    if (!isVariable(general)) {
        return haveSameHead(general, special) &&
               std::ranges::equal(general.operands(), special.operands(),
                                  [&values](Expr a, Expr b) { return matchTerm(a, b, values); });
    }
    const auto known = std::ranges::find(values, general, &std::pair<Expr, Expr>::first);
    if (known == values.end()) {
        values.emplace_back(general, special);
        return true;
    }
    return known->second == special;
}

bool matchLiterals(std::span<const Expr> general, const Literals& special, Replacements& values,
                   int& triesLeft) {
    if (general.empty()) {
        return true;
    }
    const std::size_t known = values.size();
    return std::ranges::any_of(special, [&](Expr literal) {
        if (--triesLeft < 0) {
            throw LimitError("the clauses have too many literals that look alike");
        }
        values.resize(known);
        return matchTerm(general.front(), literal, values) &&
               matchLiterals(general.subspan(1), special, values, triesLeft);
    });
}

} // namespace

bool isVariable(Expr term) {
    static const Symbol sort = "term";
    return term.kind() == Kind::Name && term.sort() == sort && term.head().str()[0] >= 'u' &&
           term.head().str()[0] <= 'z';
}

bool isNegative(Expr literal) {
    static const Symbol negation = "lk.not";
    return literal.is(negation) && !isNegative(literal[0]);
}

Expr atomOf(Expr literal) {
    return literal.kind() == Kind::Operator ? atomOf(literal[0]) : literal;
}

Literals literalsOf(Expr clause) {
    Literals literals;
    for (const Expr literal : clause[0].operands()) {
        addOnce(literals, literal);
    }
    return literals;
}

Expr clauseOf(const Literals& literals) {
    return Expr::op("clause", "resolution.clause", {Expr::list(literals)});
}

std::vector<Expr> variablesOf(const Literals& literals) {
    std::vector<Expr> variables;
    for (const Expr literal : literals) {
        findPart(literal, [&variables](Expr part) {
            if (isVariable(part)) {
                addOnce(variables, part);
            }
            return false;
        });
    }
    return variables;
}

std::vector<Derivation> resolventsOf(const Literals& first, const Literals& second) {
    std::vector<Derivation> found;
    std::optional<Replacements> renaming;
    for (const Expr one : first) {
        for (const Expr other : second) {
            if (isNegative(one) == isNegative(other) || !haveSameHead(atomOf(one), atomOf(other))) {
                continue;
            }
            if (!renaming) {
                renaming = renamingApart(first, second);
            }
            Derivation way{one, other, *renaming};
            if (!unifyTerms(atomOf(one), substitute(atomOf(other), way.renaming), way.unifier)) {
                continue;
            }
            const auto ofFirst = [&way](Expr part) { return substitute(part, way.unifier); };
            const auto ofSecond = [&](Expr part) {
                return ofFirst(substitute(part, way.renaming));
            };
            assert(ofFirst(atomOf(one)) == ofSecond(atomOf(other)));
            for (const Expr literal : first) {
                if (literal != one) {
                    addOnce(way.result, ofFirst(literal));
                }
            }
            for (const Expr literal : second) {
                if (literal != other) {
                    addOnce(way.result, ofSecond(literal));
                }
            }
            found.push_back(std::move(way));
        }
    }
    return found;
}

std::vector<Derivation> factorsOf(const Literals& clause) {
    std::vector<Derivation> found;
    for (auto one = clause.begin(); one != clause.end(); ++one) {
        for (auto other = one + 1; other != clause.end(); ++other) {
            Derivation way{*one, *other};
            if (unifyTerms(*one, *other, way.unifier)) {
                for (const Expr literal : clause) {
                    addOnce(way.result, substitute(literal, way.unifier));
                }
                found.push_back(std::move(way));
            }
        }
    }
    return found;
}

bool subsumes(const Literals& general, const Literals& special) {
    int triesLeft = 1'000'000;
    Replacements values;
    return matchLiterals(general, special, values, triesLeft);
}

bool areVariants(const Literals& a, const Literals& b) {
    return a.size() == b.size() && variablesOf(a).size() == variablesOf(b).size() &&
           subsumes(a, b) && subsumes(b, a);
}

} // namespace espalier::resolution
