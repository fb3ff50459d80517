// A polynomial equation that holds in all samples is a linear dependence among the values of its
// monomials, so Gaussian elimination finds it. This is the Buchberger-Möller algorithm: monomials
// are taken in order of degree, and once one depends on earlier ones its multiples are skipped,
// since their equations would follow from its own. Arithmetic is modulo a prime, which keeps it
// exact and quick. An equation whose coefficients are not small fractions is an accident of the
// samples.
#include "hoare/equalities.hpp"

#include "hoare/sums.hpp"

#include <numeric>

namespace espalier::automation::programs {
namespace {

using Residue = std::uint64_t;
/// The numbers of its variables, in rising order.
using Monomial = std::vector<std::size_t>;

constexpr long long prime = 2'147'483'647;
constexpr std::size_t mostMonomials = 130;
constexpr std::size_t samplesUsed = 400;
constexpr std::size_t mostTermsOfPolynomial = 8;
constexpr std::size_t spareSamples = 3;
constexpr long long largestNumerator = 10'000;
constexpr long long largestDenominator = 60;

Residue residueOf(long long value) {
    return (value % prime + prime) % prime;
}

long long nearestZero(Residue residue) {
    return static_cast<long long>(residue) - (residue > prime / 2 ? prime : 0);
}

Residue inverseOf(Residue base) {
    Residue result = 1;
    for (Residue exponent = prime - 2; exponent > 0; exponent /= 2) {
        result = exponent % 2 == 1 ? result * base % prime : result;
        base = base * base % prime;
    }
    return result;
}

class Elimination {
public:
    Elimination(const Formulas& variables, const Samples& samples) : variables_(variables) {
        const std::size_t count = std::min(samples.size(), samplesUsed);
        for (std::size_t i = 0; i < count; ++i) {
            samples_.push_back(samples[i * samples.size() / count]);
        }
    }

    /// Returns false if `monomial` depends on those before it.
    bool consider(const Monomial& monomial, Formulas& equations) {
        Row row{.combination = std::vector<Residue>(independent_.size() + 1)};
        row.combination.back() = 1;
        for (const Sample& sample : samples_) {
            Residue value = 1;
            for (const std::size_t variable : monomial) {
                value = value * residueOf(sample[variable]) % prime;
            }
            row.values.push_back(value);
        }
        for (const Row& earlier : rows_) {
            const Residue factor = (prime - row.values[earlier.pivot]) * earlier.inverse % prime;
            addMultiple(row.values, earlier.values, factor);
            addMultiple(row.combination, earlier.combination, factor);
        }
        const auto pivot = std::find_if(row.values.begin(), row.values.end(),
                                        [](Residue value) { return value != 0; });
        if (pivot == row.values.end()) {
            if (const Expr equation = equationFor(monomial, row.combination)) {
                equations.push_back(equation);
            }
            return false;
        }
        row.pivot = pivot - row.values.begin();
        row.inverse = inverseOf(*pivot);
        rows_.push_back(std::move(row));
        independent_.push_back(monomial);
        return true;
    }

private:
    struct Row {
        std::vector<Residue> values;
        /// The values are this combination of the independent monomials.
        std::vector<Residue> combination;
        std::size_t pivot = 0;
        Residue inverse = 1;
    };

    static void addMultiple(std::vector<Residue>& to, const std::vector<Residue>& from,
                            Residue factor) {
        for (std::size_t i = 0; i < from.size(); ++i) {
            to[i] = (to[i] + factor * from[i]) % prime;
        }
    }

    [[nodiscard]] Expr termFor(const Monomial& monomial) const {
        Expr product;
        for (auto index = monomial.rbegin(); index != monomial.rend(); ++index) {
            product = product ? lk::term(lk::words().times, {product, variables_[*index]})
                              : variables_[*index];
        }
        return product;
    }

    [[nodiscard]] Expr equationFor(const Monomial& last,
                                   const std::vector<Residue>& combination) const {
        for (long long scale = 1; scale <= largestDenominator; ++scale) {
            const auto scaled = [scale](Residue value) {
                return nearestZero(value * scale % prime);
            };
            // The first monomial is 1, and its coefficient may be large.
            if (std::any_of(combination.begin() + 1, combination.end(), [&](Residue value) {
                    return std::abs(scaled(value)) > largestNumerator;
                })) {
                continue;
            }
            Linear sum{.constant = scaled(combination.front())};
            for (std::size_t i = combination.size() - 1; i > 0; --i) {
                if (combination[i] != 0) {
                    sum.terms.emplace_back(
                        termFor(i == independent_.size() ? last : independent_[i]),
                        scaled(combination[i]));
                }
            }
            // Some polynomial passes through any few points.
            if (last.size() > 1 && (sum.terms.size() > mostTermsOfPolynomial ||
                                    samples_.size() < rows_.size() + spareSamples)) {
                break;
            }
            std::stable_partition(sum.terms.begin(), sum.terms.end(),
                                  [](const auto& term) { return hoare::isVariable(term.first); });
            return isZero(sum);
        }
        return {};
    }

    const Formulas& variables_;
    Samples samples_;
    std::vector<Row> rows_;
    std::vector<Monomial> independent_;
};

/// Whether each monomial that has one variable less is among `known`.
bool factorsAreAmong(const Monomial& monomial, const std::vector<Monomial>& known) {
    for (std::size_t i = 0; i < monomial.size(); ++i) {
        Monomial factor = monomial;
        factor.erase(factor.begin() + static_cast<std::ptrdiff_t>(i));
        if (std::find(known.begin(), known.end(), factor) == known.end()) {
            return false;
        }
    }
    return true;
}

} // namespace

Formulas guessEqualities(const Formulas& variables, const Samples& samples, int degree) {
    Formulas equations;
    if (samples.empty()) {
        return equations;
    }
    Elimination elimination(variables, samples);
    std::vector<Monomial> previous{{}};
    elimination.consider({}, equations);
    std::size_t considered = 1;
    for (int current = 1; current <= degree; ++current) {
        std::vector<Monomial> independent;
        for (std::size_t variable = 0; variable < variables.size(); ++variable) {
            for (Monomial monomial : previous) {
                monomial.push_back(variable);
                if (!std::is_sorted(monomial.begin(), monomial.end()) ||
                    !factorsAreAmong(monomial, previous)) {
                    continue;
                }
                if (++considered > mostMonomials) {
                    return equations;
                }
                if (elimination.consider(monomial, equations)) {
                    independent.push_back(std::move(monomial));
                }
            }
        }
        previous = std::move(independent);
    }
    return equations;
}

} // namespace espalier::automation::programs
