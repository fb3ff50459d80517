// Finds the move by which a rule gives a line from what it cites, or says why there is none.
#pragma once

#include "fitch/rulebook.hpp"

namespace espalier::deduction {

/// What a citation points at. Its parts are those of a rule's `Need`, filled in.
using Cited = Need;

struct Inferred {
    Step step;
    /// For each of its premises, the index of the citation that meets it.
    std::vector<std::size_t> order;
};

struct LineToJustify {
    const Calculus& calculus;
    Expr root;
    /// The open assumptions, and the line's formula.
    Expr goal;
    const Justification& reason;
    std::vector<Cited> cited;
    /// Words such as "the premise on line 2" for one that mentions a name; empty if none does.
    std::function<std::string(Expr name)> assumptionWith;
};

std::variant<Inferred, std::string> justify(const LineToJustify& line);

} // namespace espalier::deduction
