// What the search for the fewest lines knows of each formula. All of it is worked out once, however
// many subproofs meet the formula.
#pragma once

#include "inferences.hpp"
#include "samples.hpp"

#include <deque>
#include <unordered_map>

namespace espalier::books {

/// Formulas and terms go by numbers, in the order in which they were met.
using Number = int;
using Numbers = std::vector<Number>;

/// A use of a rule, in numbers.
struct Option {
    struct Premise {
        Number assumption = -1;
        Number formula = 0;
        bool isMajor = false;
    };

    Move move;
    Number conclusion = 0;
    std::vector<Premise> premises;
    Numbers idleWith;
};

using Options = std::vector<const Option*>;

class Catalogue {
public:
    struct Known {
        Expr expr;
        Samples::Values values;
        Numbers terms;
        std::size_t invertiblePremises = 0;
    };

    /// Which list of RuleUses is meant.
    enum class Source : std::uint8_t { Towards, From, Through, Guess };

    Catalogue(const Task& task, Allowance& allowance);

    Number numberOf(Expr expr);
    const Known& operator[](Number number) const { return known_[number]; }
    [[nodiscard]] bool hasIndirectRule() const { return uses_.hasIndirectRule(); }
    /// The parts of it on which a proof might take cases.
    Numbers guessesIn(Expr expr);
    /// `terms` is the number of a list. What the source does not need is -1.
    const Options& optionsOf(Source source, Number formula, Number goal, Number terms);

private:
    /// In some books, formulas that differ in a bound variable are different lines.
    struct SameLine {
        bool namesCount = false;
        bool operator()(Expr a, Expr b) const { return namesCount ? a.identical(b) : a == b; }
    };

    Allowance& allowance_;
    Samples samples_;
    RuleUses uses_;
    std::unordered_map<Expr, Number, std::hash<Expr>, SameLine> numbers_;
    std::deque<Known> known_;
    std::deque<Option> options_;
    std::map<std::tuple<Source, Number, Number, Number>, Options> listed_;
};

} // namespace espalier::books
