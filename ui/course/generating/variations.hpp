// Proposes goals made of the parts of a manifest's own examples, for calculi whose goals hold more
// than formulas: programs, types or clauses.
#pragma once

#include "espalier/calculus.hpp"
#include "ui/course/generating/chance.hpp"

namespace espalier::course {

/// A goal that Solve has proved.
struct Candidate {
    Expr goal;
    int steps = 0;
    /// What a book would rather not have, though it does no harm.
    int blemishes = 0;
    /// Which example it stems from.
    std::size_t origin = 0;
};

class Variations {
public:
    /// With `like` present, only that goal is varied. Otherwise `predicates` says which examples
    /// are: those with predicates or functions, or those without, if there are any such.
    Variations(const Calculus& calculus, Expr like, bool predicates);

    /// A change to a goal whose proof has about `steps` steps. Its result is an unknown if the
    /// calculus works that out. Absent if there are no examples.
    Candidate attempt(Chance& chance, int steps) const;
    /// Later attempts may start from this goal too.
    void keep(const Candidate& candidate) { kept_.push_back(candidate); }
    void noteChosen(const Candidate& candidate) { chosen_.insert(candidate.origin); }
    /// How many problems its example has given, beyond a third of those chosen so far.
    [[nodiscard]] int repeatsOf(const Candidate& candidate) const;
    /// How many more it needs than its example, as `a; (b; c)` does.
    [[nodiscard]] int addedBrackets(const Candidate& candidate) const;
    /// Whether it is a goal, not much longer than the examples, and no more trivial on its face.
    [[nodiscard]] bool looksRight(Expr goal, int steps) const;

private:
    class Change;

    Expr changed(Expr goal, Chance& chance, int steps) const;

    const Calculus& calculus_;
    std::vector<Expr> starts_;
    std::vector<Candidate> kept_;
    std::multiset<std::size_t> chosen_;
    /// By sort.
    std::map<Symbol, std::vector<Expr>> parts_;
    /// The operators that an example uses in a way that looks trivial, as in `fun x -> x`.
    std::set<Symbol> mayBeOdd_;
    /// The size of the largest goal, and of the largest conclusion.
    int longest_ = 0;
    int longestEnd_ = 0;
    bool findsResults_ = false;
    bool onlyNumbers_ = false;
};

} // namespace espalier::course
