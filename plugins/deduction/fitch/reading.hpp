// Typed lines, each read by itself: how deep it stands, its formula and its reason.
#pragma once

#include "fitch/rulebook.hpp"

namespace espalier::deduction {

/// Where a line stands. A slip in the indentation moves no other line.
struct Nesting {
    int depth = 0;
    bool opens = false;
    /// It is not as deep as was typed.
    bool misplaced = false;
};

/// Whether the line says that it starts a subproof.
bool opensSubproof(const Calculus& calculus, const TypedLine& line);
std::vector<Nesting> nestingOf(const Calculus& calculus, const std::vector<TypedLine>& lines);

struct ReadLine : Nesting {
    bool blank = false;
    /// Absent if it cannot be read, or is only a box's name.
    Expr formula;
    /// The new name that heads its box, if any.
    Expr name;
    /// Why it cannot be read; empty if it can.
    std::string error;
    Justification reason;
};

/// `goal` may be absent. What it settles, such as the role of a name, raises no doubt.
std::vector<ReadLine> readLines(const Calculus& typedIn, const TypedLines& typed, Expr goal,
                                const Lemmas& lemmas);

/// Throws InputError if no line can be read.
Expr goalOfLines(const Calculus& typedIn, const TypedLines& typed);
Plan planOfLines(const Calculus& typedIn, const TypedLines& typed, Expr goal, const Lemmas& lemmas);

} // namespace espalier::deduction
