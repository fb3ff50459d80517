// Proposes the most general goal of a random proof.
#pragma once

#include "espalier/calculus.hpp"
#include "ui/course/generating/chance.hpp"

namespace espalier::course {

class RandomDerivations {
public:
    /// It uses only rules whose operators `mayUse` takes.
    RandomDerivations(const Calculus& calculus, const Policy& policy,
                      const std::function<bool(Expr)>& mayUse);

    /// Whether the calculus's goals are made of formulas alone, and it has rules for this.
    [[nodiscard]] bool suits() const {
        return !sort_.empty() && !axioms_.empty() && !rules_.empty();
    }

    /// False if it has none of the operators that set this calculus apart, as □ does a modal one.
    [[nodiscard]] bool isTypical(Expr goal) const;

    /// Leaves some operators out of the attempts that follow, and mostly those that no example has.
    /// Or else the one that makes the most steps of the fewest signs would be in every problem.
    void chooseOperators(Chance& chance);
    /// With unknowns for its letters. Absent if this proof of about `steps` steps came to nothing.
    /// At each step the goal so far must pass `looksRight`.
    Expr attempt(Chance& chance, int steps, const std::function<bool(Expr)>& looksRight) const;

private:
    class Growth;

    std::vector<const Rule*> axioms_;
    std::vector<const Rule*> rules_;
    /// Those of `rules_` that have only the chosen operators.
    std::vector<const Rule*> chosen_;
    /// The operators of the rules, each with whether an example has it.
    std::map<Symbol, bool> operators_;
    /// The schema that gives a goal its form, and the one sort of all that stands in it.
    Expr schema_;
    Symbol sort_;
    bool weakens_ = false;
    bool exchanges_ = false;
};

} // namespace espalier::course
