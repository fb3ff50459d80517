// What a problem may ask of the way in which a formula is written.
#pragma once

#include "espalier/notation.hpp"

#include <cstdint>
#include <optional>

namespace espalier::tasks {

enum class Shape : std::uint8_t { Any, Nnf, Cnf, Dnf, Prenex };

/// From the word of the key `shape`.
std::optional<Shape> shapeNamed(std::string_view word);
/// Such as “conjunctive normal form”.
std::string_view nameOf(Shape shape);

/// A formula with no formula in it.
bool isAtom(Expr formula);

/// Names the part that is out of shape; empty if none is.
std::string objectionToShape(Expr formula, Shape shape, const Notation& notation);
/// The first part with a connective that is not `allowed`; absent if there is none. Quantifiers are
/// free unless one is listed.
Expr partWithOtherConnective(Expr formula, const std::vector<Symbol>& allowed);

} // namespace espalier::tasks
