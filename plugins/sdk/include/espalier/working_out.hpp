// Unknowns that fill themselves in, by hand and in a search alike. All of this only proposes: the
// kernel makes each step again with the values that it is given.
#pragma once

#include "espalier/matching.hpp"
#include "espalier/proof.hpp"

namespace espalier {

/// Gives what nothing in a proof has yet, and never the same thing twice.
struct Supply {
    /// Named after a variable of a rule.
    std::function<Expr(Symbol sort, Symbol variable)> unknown;
    /// Absent if the sort has no names.
    std::function<Expr(Symbol sort)> name;
};

/// `proof` must outlive it.
Supply supplyFor(const Proof& proof);

/// A side condition whose last operand follows from the others. Like any condition, it must not
/// object for as long as some values of its unknowns would satisfy it.
class Computation : public SideCondition {
public:
    /// Pairs that must be made equal; there may be none yet. Of two unknowns, the first gives way.
    [[nodiscard]] virtual Replacements equations(std::span<const Expr> operands,
                                                 const Supply& supply) const = 0;
};

/// Whether it is a Computation, or one of the built-in tests on numerals.
bool computes(const Condition& condition);

/// The distinct unknowns of `expr`, in reading order.
std::vector<Expr> unknownsIn(Expr expr);

/// `move` with the values for its unknowns put in.
Move filledIn(Move move, const Replacements& filling);

struct OpenFit : Fit {
    /// A function or a substitution of the conclusion cannot be compared until more is known.
    bool waits = false;
};

/// Like `fitRule`, but an unknown takes the shape that the rule needs, with new unknowns in it.
std::optional<OpenFit> fitOpenly(const Calculus& calculus, const Rule& rule, Expr goal,
                                 const Move& move, const Supply& supply);

/// Whether the condition must wait: an operand has an unknown, and a premise that could fill it is
/// not finished. A premise that uses the condition's result cannot.
bool mustWait(const Rule& rule, const Condition& condition, std::span<const Expr> operands,
              const std::function<bool(std::size_t premise)>& isFinished);

/// The values that a condition which `computes` gives to the unknowns of its operands. Nothing if
/// there can be none.
std::optional<Replacements> computedBy(const Condition& condition, std::span<const Expr> operands,
                                       const Supply& supply);

/// Fills the unknowns that the conditions of the steps decide. Where rules find their own values, a
/// proof with no hole then has its last unknowns named. Returns what kept the step at `node` from
/// being worked out.
Proof::Refused workOut(Proof& proof, std::optional<NodeId> node = {});

/// Gives each unknown a new name, or else a constant, unless that makes a step wrong.
void nameUnknowns(Proof& proof);

/// `Proof::apply`, with unknowns shaped before it and worked out after it.
[[nodiscard]] Proof::Refused applyAndWorkOut(Proof& proof, NodeId node, const Move& move,
                                             const Policy& policy);

} // namespace espalier
