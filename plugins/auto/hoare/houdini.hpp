#pragma once

#include "hoare/flow.hpp"
#include "hoare/tools.hpp"

#include <unordered_map>

namespace espalier::automation::programs {

/// For each loop, formulas that are to hold at its test. None where the invariant is stated.
using LoopFacts = std::vector<Formulas>;

/// Checks guesses at invariants against the paths of a program.
class Houdini {
public:
    Houdini(Tools& tools, const Flow& flow);

    /// The most of `guesses` that are inductive together with `known`, which must be inductive.
    /// With `linearOnly`, products are taken for unknown numbers, which is quick and finds less.
    LoopFacts filter(LoopFacts guesses, const LoopFacts& known, bool linearOnly);
    /// Whether inductive `facts` give the postcondition and the stated invariants that follow them.
    bool suffices(const LoopFacts& facts);
    /// Drops each formula that follows from the rest, the last first.
    void dropImplied(Formulas& formulas);

    /// Those of `goals` that follow from the premises.
    std::vector<bool> following(const Formulas& premises, const Formulas& goals);

    /// What holds on `path`, with `facts` at its start.
    [[nodiscard]] Formulas premisesOn(const Path& path, const LoopFacts& facts) const;

private:
    /// Drops the guesses at the end of `path` that it does not establish. True if it drops any.
    bool refine(const Path& path, LoopFacts& guesses, const LoopFacts& known, bool linearOnly);
    /// False for some of the goals that do not follow from the premises; all true if all do.
    std::vector<bool> sift(Formulas premises, const Formulas& goals);
    Expr linearised(Expr expr);
    Formulas linearised(std::span<const Expr> exprs);

    Tools& tools_;
    const Flow& flow_;
    /// Z3 decides quantifiers only in linear arithmetic. Elsewhere it is slow to give up on them.
    bool byInstances_;
    std::unordered_map<Expr, Expr> linearised_;
};

} // namespace espalier::automation::programs
