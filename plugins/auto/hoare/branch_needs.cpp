// For s ≥ 0 to hold after s := s + x, it needs s + x ≥ 0 before. Under the test x > 0 it is enough
// that s + 1 ≥ 0, which says nothing of x. So the assertions of a long program need not gather the
// variables of all its tests.
#include "hoare/branch_needs.hpp"

#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

std::vector<Linear> boundsIn(Expr formula) {
    std::vector<Linear> bounds;
    for (const Expr part : conjunctsOf(formula)) {
        if (const std::optional<Linear> bound = Linear::bound(part)) {
            bounds.push_back(*bound);
        } else if (part.is(lk::words().equal)) {
            bounds.insert(bounds.end(),
                          {Linear::difference(part), Linear::difference(part).times(-1)});
        }
    }
    return bounds;
}

/// `need`, and then `need` less each multiple of a known bound that cancels one of its terms.
std::vector<Linear> sufficientBounds(const Linear& need, const std::vector<Linear>& known) {
    std::vector<Linear> all{need};
    for (const Linear& bound : known) {
        for (const auto& [term, coefficient] : bound.terms) {
            const lk::Integer multiple = need.coefficientOf(term) / coefficient;
            if (multiple > 0) {
                all.emplace_back(need).add(bound, -multiple);
            }
        }
    }
    return all;
}

bool shareVariable(Expr a, Expr b) {
    const Formulas variables = variablesOf(a);
    return std::any_of(variables.begin(), variables.end(),
                       [b](Expr one) { return occurs(one, b); });
}

bool surelyImplies(Tools& tools, Formulas assumed, Expr result) {
    constexpr smt::Effort effort = 25'000;
    return tools.shows(result, {.facts = std::move(assumed), .effort = effort});
}

class NeedReducer {
public:
    NeedReducer(Tools& tools, Expr test, Expr later)
        : tools_(tools), test_(test), later_(conjunctsOf(later)), known_(boundsIn(tidied(test))),
          laterBounds_(boundsIn(later)) {}

    Expr reduced(Expr part) {
        const std::optional<Linear> bound = Linear::bound(part);
        const Expr found = bound ? byArithmetic(*bound) : Expr();
        return found ? found : bySolver(part);
    }

private:
    [[nodiscard]] Expr byArithmetic(const Linear& need) const {
        const std::vector<Linear> all = sufficientBounds(need, known_);
        if (std::any_of(all.begin(), all.end(),
                        [](const Linear& sum) { return sum.terms.empty() && sum.constant >= 0; })) {
            return lk::truthValue(true);
        }
        const auto fitting =
            std::find_first_of(all.begin(), all.end(), laterBounds_.begin(), laterBounds_.end(),
                               std::mem_fn(&Linear::hasTermsOf));
        return fitting == all.end() ? Expr() : isNotNegative(*fitting);
    }

    Expr bySolver(Expr part) {
        constexpr std::size_t mostTries = 4;
        const bool isUntouched = isAmong(part, later_);
        if ((!isUntouched || shareVariable(part, test_)) && suffices(lk::truthValue(true), part)) {
            return lk::truthValue(true);
        }
        Formulas related = isUntouched ? Formulas() : later_;
        std::erase_if(related, [part](Expr kept) { return !shareVariable(kept, part); });
        related.resize(std::min(related.size(), mostTries));
        const auto found = std::find_if(related.begin(), related.end(),
                                        [&](Expr kept) { return suffices(kept, part); });
        return found == related.end() ? part : *found;
    }

    bool suffices(Expr assumed, Expr part) { return surelyImplies(tools_, {test_, assumed}, part); }

    Tools& tools_;
    Expr test_;
    Formulas later_;
    std::vector<Linear> known_;
    std::vector<Linear> laterBounds_;
};

Expr needUnderTest(Tools& tools, Expr need, Expr test, Expr later) {
    NeedReducer reducer(tools, test, later);
    Formulas parts = conjunctsOf(need);
    for (Expr& part : parts) {
        part = reducer.reduced(part);
    }
    return conjunction(parts);
}

/// Both `test` and `need`, without what the one says of the other.
Expr needOfOnlyBranch(Tools& tools, Expr need, Expr test) {
    if (surelyImplies(tools, {need}, test)) {
        return need;
    }
    Formulas parts = conjunctsOf(need);
    std::erase_if(parts, [&](Expr part) {
        return shareVariable(part, test) && surelyImplies(tools, {test}, part);
    });
    parts.push_back(test);
    return conjunction(parts);
}

} // namespace

Expr needOfBranches(Tools& tools, Expr test, Expr yes, Expr no, Expr later) {
    const Expr impossible = lk::truthValue(false);
    return no == impossible    ? needOfOnlyBranch(tools, yes, test)
           : yes == impossible ? needOfOnlyBranch(tools, no, opposite(test))
                               : conjunction({needUnderTest(tools, yes, test, later),
                                              needUnderTest(tools, no, negation(test), later)});
}

} // namespace espalier::automation::programs
