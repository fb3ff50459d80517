#pragma once

#include "hoare/formulas.hpp"

#include <unordered_set>

namespace espalier::automation::programs {

struct Loop {
    /// As a `while`, whatever its kind.
    Expr command;
    /// Absent if the invariant is to be found.
    Expr stated;
    /// As stated; may be absent.
    Expr variant;
    /// The number of the loop whose body has it.
    int parent = -1;
    /// Those whose values at the test can still matter, arrays aside: first the ones that the loop
    /// leaves alone.
    Formulas variables;
    Formulas changed;
    std::unordered_set<Expr> live;
};

/// In place of a loop's number: the start of the program, or its end.
inline constexpr int outside = -1;

/// One way from the start or a loop's test to the next such test or the end.
struct Path {
    int from = outside;
    int to = outside;
    /// The outcomes of the tests on the way, in terms of the values at `from`.
    Formulas facts;
    /// The new values of the variables, in the same terms.
    Replacements effect;
    /// It starts with the test of `from` true.
    bool startsRound = false;
    /// If it ends at an `assert`, that formula.
    Expr asserted;
};

/// A triple as a graph whose nodes are its loops.
class Flow {
public:
    Flow(Expr triple, Formulas arrays);

    [[nodiscard]] Expr precondition() const { return triple_[0]; }
    [[nodiscard]] Expr postcondition() const { return triple_[2]; }
    /// Each loop and each `if` in it has its number as its hint, to tell equal ones apart.
    [[nodiscard]] Expr program() const { return program_; }
    [[nodiscard]] static int numberOf(Expr loop);
    [[nodiscard]] int branchCount() const { return branchCount_; }
    /// The triple with an invariant and a variant for each loop. Any may be absent, and there may
    /// be no variants at all.
    [[nodiscard]] Expr annotated(const Formulas& invariants, const Formulas& variants) const;
    /// What the triple asserts between its commands, which the paths ignore.
    [[nodiscard]] const Formulas& assertions() const { return assertions_; }
    [[nodiscard]] const Formulas& arrays() const { return arrays_; }
    /// Whether `inner` is `outer` or stands in its body.
    [[nodiscard]] bool isWithin(int inner, int outer) const;
    /// The loop that this one stands in and that stands in no other; it may be this one.
    [[nodiscard]] const Loop& outermost(int loop) const;

    [[nodiscard]] const std::vector<Loop>& loops() const { return loops_; }
    /// Empty until `trace` has run.
    [[nodiscard]] const std::vector<Path>& paths() const { return paths_; }
    /// Finds the paths. Throws LimitError if there are too many.
    void trace();

    /// The variables, arrays aside, whose initial values can matter.
    [[nodiscard]] const Formulas& inputs() const { return inputs_; }
    /// What is given where `path` starts or ends; absent at a loop without a stated invariant.
    [[nodiscard]] Expr assumedBy(const Path& path) const;
    [[nodiscard]] Expr requiredBy(const Path& path) const;

private:
    Expr number(Expr command, Formulas& continuation, int parent);
    void explore(Path path, Formulas pending);
    Expr numberLoop(Expr loop, Formulas continuation, int parent);
    std::unordered_set<Expr> liveBefore(Expr command, std::unordered_set<Expr> live);

    Expr triple_;
    Formulas arrays_;
    Formulas assertions_;
    std::vector<Loop> loops_;
    Formulas inputs_;
    /// By loop, how its paths start, and the commands that then follow, the next one last.
    std::multimap<int, std::pair<Path, Formulas>> starts_;
    Expr program_;
    std::vector<Path> paths_;
    int draws_ = 0;
    int branchCount_ = 0;
};

/// Gives `variable` a new value in a symbolic state.
void rebind(Replacements& state, Expr variable, Expr value);
void applyEffect(Replacements& state, const Replacements& effect);

} // namespace espalier::automation::programs
