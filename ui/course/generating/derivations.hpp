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

    /// With unknowns for its letters. Absent if this proof of about `steps` steps came to nothing.
    Expr attempt(Chance& chance, int steps) const;

private:
    class Growth;

    std::vector<const Rule*> axioms_;
    std::vector<const Rule*> rules_;
    /// The schema that gives a goal its form, and the one sort of all that stands in it.
    Expr schema_;
    Symbol sort_;
    bool weakens_ = false;
    bool exchanges_ = false;
};

} // namespace espalier::course
