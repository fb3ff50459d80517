// What the invariants of an unfinished or wrong proof achieve. docs/grading.md gives the rule.
#pragma once

#include "espalier/annotated_view.hpp"
#include "espalier/outline.hpp"

namespace espalier::hoare {

/// The proof's program with the invariants and variants of its steps, or else of its hints.
Expr programOf(const Outliner& outliner, const Proof& proof);

/// Its loops in reading order, each with its hints. Equal loops are listed each time.
std::vector<Expr> loopsIn(Expr program);

inline Expr invariantOf(Expr loop) {
    return hintOf(loop, lk::words().formula);
}

/// One program three times, with the hints of each.
struct AnnotatedPrograms {
    Expr work;
    Expr start;
    /// May be absent.
    Expr reference;
};

/// As AnnotatedView::appraise.
AnnotatedView::Appraisal appraiseInvariants(const Oracle& oracle, const Proof& work,
                                            const AnnotatedPrograms& programs,
                                            const Deadline& deadline);

} // namespace espalier::hoare
