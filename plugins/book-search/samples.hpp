// A few hundred structures of two elements, all evaluated at once. A goal that is false in one of
// them has no proof, so the search need not look at it.
#pragma once

#include "searches.hpp"

#include <bitset>
#include <random>

namespace espalier::books {

class Samples {
public:
    /// For each structure, whether a formula is true, or whether a term is the second element.
    using Values = std::bitset<512>;

    explicit Samples(Allowance& allowance) : allowance_(allowance) {}

    Values evaluate(Expr expr);

private:
    Values quantify(Expr formula);
    /// The value of a name, a predicate or a function, from a table that is filled at random.
    Values lookUp(Expr expr, std::size_t operand, const std::vector<Values>& arguments,
                  std::size_t row);

    Allowance& allowance_;
    /// The values of the bound variables, the innermost last.
    std::vector<Values> bound_;
    std::map<std::pair<std::size_t, std::size_t>, Values> tables_;
    std::mt19937_64 random_; // NOLINT(cert-msc51-cpp): every run must have the same structures.
};

} // namespace espalier::books
