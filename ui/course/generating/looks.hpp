// What a book's exercise looks like.
#pragma once

#include "espalier/forms.hpp"

namespace espalier::course {

/// `goal` with letters for its unknowns. One that stands under a quantifier becomes a predicate.
/// Absent if it needs too many letters, or has a quantifier inside another.
Expr withLetters(Expr goal, const NotationTables& grammar);

/// Such as `p ∧ p`, or an item that stands twice in a list.
bool hasTrivialPart(Expr goal);

/// Whether it is short, and has nothing that is idle or trivial on its face.
/// `steps` is the most that its proof may have.
bool looksLikeExercise(Expr goal, int steps);

/// The same for all goals that differ only in their names.
std::size_t shapeOf(Expr goal);

} // namespace espalier::course
