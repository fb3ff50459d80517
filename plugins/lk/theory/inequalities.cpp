#include "theory/inequalities.hpp"

namespace espalier::lk {

Inequalities inequalitiesOf(Expr formula, bool truth) {
    if (formula.is(words().equal) && truth) {
        const Linear difference = Linear::difference(formula);
        return {difference, difference.times(-1)};
    }
    const std::optional<Linear> bound = Linear::bound(formula, truth);
    return bound ? Inequalities{*bound} : Inequalities();
}

Inequalities eliminated(const Inequalities& known, Expr part) {
    constexpr std::size_t mostInequalities = 400;
    Inequalities rest;
    std::copy_if(known.begin(), known.end(), std::back_inserter(rest),
                 [part](const Linear& sum) { return sum.coefficientOf(part) == 0; });
    for (const Linear& lower : known) {
        const Integer up = lower.coefficientOf(part);
        for (auto upper = known.begin();
             up > 0 && upper != known.end() && rest.size() < mostInequalities; ++upper) {
            if (const Integer down = upper->coefficientOf(part); down < 0) {
                Linear sum = lower.times(-down);
                sum.add(*upper, up);
                rest.push_back(sum.tightened());
            }
        }
    }
    return rest;
}

bool areContradictory(Inequalities known) {
    std::transform(known.begin(), known.end(), known.begin(), std::mem_fn(&Linear::tightened));
    for (;;) {
        std::erase_if(known,
                      [](const Linear& sum) { return sum.terms.empty() && sum.constant >= 0; });
        if (known.empty() || std::any_of(known.begin(), known.end(),
                                         [](const Linear& sum) { return sum.terms.empty(); })) {
            return !known.empty();
        }
        known = eliminated(known, known.front().terms.front().first);
    }
}

} // namespace espalier::lk
