// Makes problems for any calculus. Goals are proposed at random, and kept if they look like a
// book's and Solve confirms all that is claimed of them.
#pragma once

#include "ui/course/rule_set.hpp"

namespace espalier::course {

inline constexpr int mostGenerated = 100;
inline constexpr int mostGeneratedSteps = 60;

struct Wish {
    int count = 1;
    /// Of the proof that vetting finds.
    int leastSteps = 6;
    int mostSteps = 12;
    std::uint64_t seed = 1;
    bool quantifiers = false;
    /// If present, the goals have only its operators, and about as many steps as it has.
    Expr like;
};

/// Reads “6-12” or “8” into `wish`. Throws InputError.
void readSteps(std::string_view text, Wish& wish);

/// Goals that differ in more than their letters, the shortest first. Each can be proved under
/// `rules`, and not without any of its premises. There are fewer than wished if the deadline
/// passes or no more are found.
std::vector<Expr> generateGoals(const Registry& registry, const Calculus& calculus,
                                const RuleSet& rules, Wish wish, const Deadline& deadline);

} // namespace espalier::course
