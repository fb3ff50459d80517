// Reading the keys and values of a countermodel.
#pragma once

#include "espalier/lk_signature.hpp"
#include "espalier/moves.hpp"

namespace espalier::lk {

inline constexpr int maxDomainSize = 1'000'000;

/// What a model says of one letter.
struct Meaning {
    struct Point {
        std::vector<Expr> arguments;
        /// A numeral or a truth value.
        Expr value;
    };
    struct Case {
        Expr condition;
        Expr value;
    };

    std::vector<Point> points;
    /// Away from the points, the first case that holds gives the value, or else `otherwise`.
    /// These mention nothing but the parameters.
    std::vector<Case> cases;
    Expr otherwise;
    std::vector<Expr> parameters;
    /// The key with the parameters; empty if the model has none.
    std::string formulaKey;
};

struct Interpretation {
    /// Has every letter of the goal.
    std::map<Letter, Meaning> meanings;
    /// The keys that name nothing in the goal.
    std::vector<std::string> unused;
};

/// Throws InputError, which names the key at fault.
Interpretation interpret(const Countermodel& model, const Signature& signature,
                         const Notation& notation);

/// The element that a numeral names in a domain of `size`, if any.
std::optional<int> elementOf(std::string_view decimal, int size);

} // namespace espalier::lk
