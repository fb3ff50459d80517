// The guesses that are read off the values in the samples: their bounds, their remainders, or all
// of them.
#include "hoare/guesses.hpp"

#include <numeric>

namespace espalier::automation::programs {
namespace {

/// With more variables than this, pairs of them are too many to try.
constexpr std::size_t mostVariablesPaired = 12;

/// A variable, or the sum or difference of two, and its value in each sample.
struct Quantity {
    Linear sum;
    std::vector<long long> values;
};

std::vector<Quantity> quantitiesOf(const Formulas& variables, const Samples& samples) {
    std::vector<Quantity> quantities;
    const auto add = [&](std::size_t first, std::size_t second, long long sign) {
        Quantity quantity;
        quantity.sum.add(Linear::of(variables[first]), 1);
        quantity.sum.add(Linear::of(variables[second]), sign);
        for (const Sample& sample : samples) {
            quantity.values.push_back(sample[first] + sign * sample[second]);
        }
        quantities.push_back(std::move(quantity));
    };
    for (std::size_t first = 0; first < variables.size() && !samples.empty(); ++first) {
        add(first, first, 0);
        for (std::size_t second = 0; second < first && first < mostVariablesPaired; ++second) {
            add(first, second, -1);
            add(first, second, 1);
        }
    }
    return quantities;
}

} // namespace

Formulas Guesser::bounds(const Samples& samples, bool tightestOnly) const {
    Formulas guesses;
    const auto boundBelow = [&](const Linear& sum, long long least) {
        int wanted = tightestOnly ? 1 : sum.terms.size() == 1 ? 6 : 2;
        for (const long long landmark : landmarks_) {
            const bool small = std::abs(landmark) <= 1;
            if (landmark <= least &&
                (tightestOnly ? small && wanted-- > 0 : wanted-- > 0 || small)) {
                guesses.push_back(isNotNegative(sum.plus(-landmark)));
            }
        }
        if (!tightestOnly) {
            guesses.push_back(isNotNegative(sum.plus(-least)));
        }
    };
    for (const auto& [sum, values] : quantitiesOf(loop_.variables, samples)) {
        const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
        boundBelow(sum, *least);
        boundBelow(sum.times(-1), -*greatest);
    }
    return guesses;
}

Formulas Guesser::remainders(const Samples& samples) const {
    const lk::Vocabulary& w = lk::words();
    Formulas guesses;
    for (const auto& [sum, values] : quantitiesOf(loop_.variables, samples)) {
        long long modulus = 0;
        for (const long long value : values) {
            modulus = std::gcd(modulus, value - values.front());
        }
        if (modulus < 2) {
            continue;
        }
        const auto reduced = [&](Expr term) {
            return lk::term(w.modulo, {term, numeralFor(modulus)});
        };
        const long long remainder = (values.front() % modulus + modulus) % modulus;
        const Expr first = sum.terms.front().first;
        const auto [last, sign] = sum.terms.back();
        const Expr whole =
            first == last ? first : lk::term(sign > 0 ? w.plus : w.minus, {first, last});
        guesses.push_back(sign < 0 && remainder == 0
                              ? lk::formula(w.equal, {reduced(first), reduced(last)})
                              : lk::formula(w.equal, {reduced(whole), numeralFor(remainder)}));
    }
    return guesses;
}

Formulas Guesser::listOfStates() const {
    const Samples& samples = runs_.samplesAt(number_);
    if (samples.empty() || samples.size() > mostStatesListed) {
        return {};
    }
    Expr any;
    for (const Sample& sample : samples) {
        Formulas values;
        for (std::size_t i = 0; i < sample.size(); ++i) {
            values.push_back(
                lk::formula(lk::words().equal, {loop_.variables[i], numeralFor(sample[i])}));
        }
        any = any ? lk::formula(lk::words().disjunction, {any, conjunction(values)})
                  : conjunction(values);
    }
    return {any};
}

} // namespace espalier::automation::programs
