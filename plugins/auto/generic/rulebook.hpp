// What the search works out about a calculus from its schemas alone.
#pragma once

#include "espalier/plugin.hpp"
#include "generic/facts.hpp"
#include "generic/pattern.hpp"

#include <optional>

namespace espalier::automation::generic {

/// A side is an operand of the judgement. This is a set of them, a bit each.
using Sides = std::uint32_t;

constexpr Sides only(std::size_t side) {
    return Sides{1} << side;
}

/// A formula, or the schema of one, on a side.
struct Part {
    std::size_t side = 0;
    Expr formula;

    friend bool operator==(const Part&, const Part&) = default;
};

struct Context {
    Symbol name;
    /// How the conclusion writes it: `Γ` or `□Γ`.
    Part part;

    [[nodiscard]] bool isBare() const { return part.formula.kind() != Kind::Operator; }
};

/// A context of the conclusion as a premise writes it.
struct Flow {
    std::size_t context = 0;
    Part part;
};

struct PremiseShape {
    std::vector<Part> adds;
    std::vector<Flow> flows;
    /// The sides whose bare context arrives unchanged.
    Sides keeps = 0;
    /// It has a flow that `keeps` does not account for.
    bool maps = false;
    /// Declared to be provable whenever the conclusion is.
    bool invertible = false;
};

/// A rule as a change to a collection of formulas.
struct Shape {
    const Rule* rule = nullptr;
    RuleFacts facts;
    std::vector<Part> principals;
    /// The lone formula of a side counts as a context where the rule only passes it on.
    std::vector<Context> contexts;
    std::vector<PremiseShape> premises;
    /// The sides with a bare context, and those with several.
    Sides open = 0;
    Sides split = 0;
    /// A context is wrapped with a variable, as in `[a]Γ`. Each instance then has its own copy of
    /// the shape, with the values in `fixed`.
    bool wrapsWithVariables = false;
    Matcher fixed;

    /// For an elimination read as a rule on assumptions: the rule's premise that the principal
    /// formula stands for. `premises` leaves it out.
    std::optional<std::size_t> major;
    /// The last of `premises` is not the rule's: it goes on with the rule's conclusion as a lemma.
    bool yieldsLemma = false;
    /// For an axiom read as a source of lemmas: `rule` is then a copy that asks for its variable.
    std::shared_ptr<const Rule> askingAxiom;

    /// Whether some premise `maps`.
    [[nodiscard]] bool maps() const;
    /// The context that takes `formula`, if any does. Of a split, the first.
    [[nodiscard]] const Context* takerOf(const Part& formula) const;
    /// What becomes in `premise` of a formula that is not principal.
    [[nodiscard]] std::vector<Part> imagesOf(const Part& formula, std::size_t premise) const;
};

/// A weakening or a contraction.
struct Structural {
    const Rule* rule = nullptr;
    Part principal;
};

/// The enabled rules for one form of judgement.
struct Rulebook {
    Rulebook(const Task& source, Expr goal);

    const Task& task;
    const Calculus& calculus;
    CalculusFacts facts;
    std::size_t sideCount;
    /// The sides that always hold exactly one formula.
    Sides single = 0;
    /// The sides that never hold more than one.
    Sides sparse = 0;
    /// The sides where every rule has room for one more formula.
    Sides roomy = 0;
    /// The sides where any formula can be dropped, where any can be copied, and where a second
    /// copy is never needed.
    Sides weakens = 0;
    Sides contracts = 0;
    Sides repeatsIdle = 0;
    /// The sorts of whole formulas. A value of any other sort is a term.
    std::set<Symbol> formulaSorts;

    std::vector<Shape> shapes;
    std::vector<Structural> weakenings;
    std::vector<Structural> contractions;
    /// The axiom `Γ, A ⊢ A`, if eliminations rest on it.
    const Rule* assumption = nullptr;
    /// Every rule that the search may use, structural or not, whatever its form.
    std::vector<const Rule*> enabled;

    /// Why no search here can be exhaustive; empty if one can.
    std::string switchedOff;
    /// Why a search by `shapes` cannot be exhaustive; empty if it can.
    std::string leftOut;

    [[nodiscard]] Sides all() const { return only(sideCount) - 1; }
    /// Whether a goal stays provable when formulas are added, and splits can share formulas.
    [[nodiscard]] bool suitsSets() const;
    /// Whether `parameter` is a formula that nothing in the goal fixes.
    [[nodiscard]] bool mustGuess(const Shape& shape, const Parameter& parameter) const;
};

/// The first of `rules` that can work on `formula`.
const Rule* ruleFor(const std::vector<Structural>& rules, const Part& formula);

/// Nothing if the rule is beyond what a shape can say.
std::optional<Shape> shapeOf(const Rule& rule, Sides single);
/// Turns the eliminations of `book` into rules on assumptions.
void turnEliminations(Rulebook& book);

} // namespace espalier::automation::generic
