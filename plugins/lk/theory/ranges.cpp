// The bounds that a quantifier's own formula puts on its variable.
#include "theory/definitions.hpp"
#include "theory/inequalities.hpp"

namespace espalier::lk {
namespace {

struct Guards {
    const Theory& theory;
    /// A new name for each variable whose quantifier was passed.
    std::vector<Expr> named;
    Inequalities known;

    /// Gathers what must hold for `formula` to have this truth value.
    void gather(Expr formula, bool truth) {
        const Op op = opOf(formula);
        if (const Expr same = theory.writtenOut(formula)) {
            gather(same, truth);
        } else if (op == Op::Not) {
            gather(formula[0], !truth);
        } else if (op == (truth ? Op::And : Op::Or) || (op == Op::Implies && !truth)) {
            gather(formula[0], truth || op == Op::Implies);
            gather(formula[1], truth);
        } else if (op == (truth ? Op::Exists : Op::Forall)) {
            named.push_back(reservedName("ranged", named.size()));
            gather(instantiate(formula[0], named.back()), truth);
        } else {
            const Inequalities more = inequalitiesOf(formula, truth);
            known.insert(known.end(), more.begin(), more.end());
        }
    }

    [[nodiscard]] bool isLinearInVariables(const Linear& sum) const {
        return std::none_of(sum.terms.begin(), sum.terms.end(), [this](const auto& each) {
            return std::any_of(named.begin(), named.end(), [part = each.first](Expr name) {
                return part != name && occurs(name, part);
            });
        });
    }
};

} // namespace

std::optional<Range> Definitions::rangeOf(Expr quantified) const {
    Guards guards{*this};
    guards.gather(quantified, quantified.is(words().exists));
    std::erase_if(guards.known,
                  [&](const Linear& sum) { return !guards.isLinearInVariables(sum); });
    for (const Expr inner : std::span(guards.named).subspan(1)) {
        guards.known = eliminated(guards.known, inner);
    }
    Range range;
    for (const Linear& guard : guards.known) {
        const Integer coefficient = guard.coefficientOf(guards.named[0]);
        if (coefficient == 0) {
            continue;
        }
        Linear rest = guard.times(coefficient > 0 ? -1 : 1);
        rest.add(Linear::of(guards.named[0]), abs(coefficient));
        // Rounding down keeps an upper bound exact, and only widens a lower one.
        (coefficient > 0 ? range.lowest : range.highest)
            .push_back(
                abs(coefficient) == 1
                    ? rest.written()
                    : term(words().divide, {rest.written(), numeral(abs(coefficient).str())}));
    }
    return range.lowest.empty() || range.highest.empty() ? std::nullopt : std::optional(range);
}

bool Definitions::hasOnlyBoundedQuantifiers(Expr formula) const {
    const std::vector<Expr> parts = partsOf({formula}, this);
    return std::all_of(parts.begin(), parts.end(),
                       [this](Expr part) { return !isQuantifier(part) || rangeOf(part); });
}

} // namespace espalier::lk
