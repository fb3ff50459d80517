// What a book's exercise looks like.
#pragma once

#include "espalier/forms.hpp"

namespace espalier::course {

Expr withOperand(Expr expr, std::size_t place, Expr operand);
/// `expr` with `change` made to each of its children.
Expr changedBy(Expr expr, const std::function<Expr(Expr)>& change);
/// The operands of `goal`, with the items of a list in its place.
std::vector<Expr> formulasIn(Expr goal);
bool hasQuantifier(Expr expr);
bool repeatsLetter(Expr expr);
/// How many letters or unknowns stand only once in it.
int countLoneLetters(Expr goal);

/// `goal` with letters for its unknowns. One that stands under a quantifier becomes a predicate.
/// Absent if it needs too few or too many letters, or has a quantifier inside another.
Expr withLetters(Expr goal, const NotationTables& grammar);

/// Such as `p ∧ p`, or a list in which an item stands twice.
bool isTrivial(Expr part);

/// Such a part is mostly only carried along, which makes a goal longer and no harder.
bool repeatsCompound(Expr goal, std::size_t leastOperands);

/// Whether it is short, and has nothing that is trivial on its face. Where it is not, no values for
/// its unknowns make it so. `steps` is the most that its proof may have.
bool looksLikeExercise(Expr goal, int steps);

/// The same for all goals that differ only in their names and numbers.
std::size_t shapeOf(Expr goal);

} // namespace espalier::course
