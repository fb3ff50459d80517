// Proposes model answers. Each is then judged like a student's, so no mark rests on this code.
#pragma once

#include "espalier/host.hpp"
#include "shapes.hpp"

namespace espalier::tasks {

/// Throws LimitError if it would be too long for anyone to type.
Expr inShape(Expr formula, Shape shape);

struct Translation {
    /// Absent if none was found.
    Expr formula;
    /// There is certainly none.
    bool impossible = false;
};

/// A formula with only these connectives that agrees with `formula` wherever `assumed` hold.
Translation withConnectives(const Host& host, Expr formula, const std::vector<Symbol>& connectives,
                            const std::vector<Expr>& assumed);

} // namespace espalier::tasks
