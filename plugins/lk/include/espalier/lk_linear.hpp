// Linear combinations over the integers. A part that is no sum, such as x * y, counts as a
// variable.
#pragma once

#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"

namespace espalier::lk {

struct Linear {
    /// In the order in which they were added. No coefficient is 0.
    std::vector<std::pair<Expr, Integer>> terms;
    Integer constant;

    static Linear of(Expr term) {
        constexpr std::size_t longestNumeral = 60;
        const Op op = opOf(term);
        if (op == Op::Numeral && term.head().str().size() <= longestNumeral) {
            return {.constant = Integer(term.head().str())};
        }
        if (op == Op::Plus || op == Op::Minus) {
            Linear sum = of(term[0]);
            sum.add(of(term[1]), op == Op::Plus ? 1 : -1);
            return sum;
        }
        if (op == Op::Negate) {
            return of(term[0]).times(-1);
        }
        if (op == Op::Times) {
            const Linear left = of(term[0]);
            const Linear right = of(term[1]);
            if (left.terms.empty() || right.terms.empty()) {
                return left.terms.empty() ? right.times(left.constant) : left.times(right.constant);
            }
        }
        return {.terms = {{term, 1}}};
    }

    /// The left side of a comparison less its right side.
    static Linear difference(Expr comparison) {
        Linear sum = of(comparison[0]);
        sum.add(of(comparison[1]), -1);
        return sum;
    }

    /// What an inequality with this truth value says, as a sum that is not negative. Absent for any
    /// other formula.
    static std::optional<Linear> bound(Expr formula, bool truth = true) {
        const Op op = opOf(formula);
        if (!isOrder(op)) {
            return {};
        }
        const bool leftIsGreater = (op == Op::Greater || op == Op::AtLeast) == truth;
        const bool strict = (op == Op::Less || op == Op::Greater) == truth;
        return difference(formula).times(leftIsGreater ? 1 : -1).plus(strict ? -1 : 0);
    }

    void add(const Linear& other, const Integer& factor) {
        constant += other.constant * factor;
        for (const auto& [part, coefficient] : other.terms) {
            const auto own = std::find_if(terms.begin(), terms.end(), [wanted = part](auto& each) {
                return each.first == wanted;
            });
            if (own == terms.end()) {
                terms.emplace_back(part, coefficient * factor);
            } else {
                own->second += coefficient * factor;
            }
        }
        std::erase_if(terms, [](const auto& own) { return own.second == 0; });
    }

    [[nodiscard]] Linear plus(const Integer& amount) const { return {terms, constant + amount}; }

    [[nodiscard]] Linear times(const Integer& factor) const {
        Linear product;
        product.add(*this, factor);
        return product;
    }

    [[nodiscard]] Integer coefficientOf(Expr part) const {
        const auto found = std::find_if(terms.begin(), terms.end(),
                                        [part](const auto& own) { return own.first == part; });
        return found == terms.end() ? 0 : found->second;
    }

    /// The two differ at most in their constants.
    [[nodiscard]] bool hasTermsOf(const Linear& other) const {
        return std::is_permutation(terms.begin(), terms.end(), other.terms.begin(),
                                   other.terms.end());
    }

    /// Of the coefficients; 0 if there are none.
    [[nodiscard]] Integer commonFactor() const {
        Integer factor = 0;
        for (const auto& [part, coefficient] : terms) {
            factor = gcd(factor, coefficient);
        }
        return factor;
    }

    /// Divided by the common factor, with the constant rounded down: 2x − 1 ≥ 0 says that x − 1 ≥
    /// 0.
    [[nodiscard]] Linear tightened() const {
        Linear sum = *this;
        if (const Integer factor = commonFactor(); factor > 1) {
            for (auto& [part, coefficient] : sum.terms) {
                coefficient /= factor;
            }
            sum.constant = constant / factor - (constant % factor < 0 ? 1 : 0);
        }
        return sum;
    }

    /// Equal sums are written alike.
    [[nodiscard]] Expr written() const {
        auto sorted = terms;
        std::sort(sorted.begin(), sorted.end(),
                  [](const auto& a, const auto& b) { return a.first.hash() < b.first.hash(); });
        Expr sum;
        const auto append = [&sum](Expr part) {
            sum = sum ? term(words().plus, {sum, part}) : part;
        };
        for (const auto& [part, coefficient] : sorted) {
            append(coefficient == 1 ? part
                                    : term(words().times, {numeral(coefficient.str()), part}));
        }
        if (constant != 0 || !sum) {
            append(numeral(constant.str()));
        }
        return sum;
    }
};

} // namespace espalier::lk
