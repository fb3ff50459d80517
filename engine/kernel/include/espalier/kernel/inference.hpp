// Rules, and the one function that accepts a step.
#pragma once

#include "espalier/expr.hpp"

#include <map>
#include <optional>
#include <variant>

namespace espalier {

class Oracle;
class SideCondition;

/// A value that only the user can supply.
struct Parameter {
    Symbol name;
    Symbol sort;
    std::string prompt;
    /// A schema that the value must match, and whose variables it supplies; may be absent.
    Expr shape;
    bool variable = false;
    bool fresh = false;
};

/// An entry of a rule's `where`.
struct Condition {
    Symbol test;
    std::vector<Expr> operands;
    /// Loads a plugin's test. Empty for the tests that the kernel has itself.
    std::function<const SideCondition&()> load;
};

/// A goal's formulas are numbered from 0 across its lists, left to right. A number is a "place".
struct Argument {
    Symbol name;
    /// For a parameter.
    Expr value;
    /// For a context: the places of the formulas that it takes.
    std::vector<int> places;
    /// For a value that a file held and that could not be read: its text, so that it is not lost.
    Symbol unread;
};

/// A proposal to use a rule. Anyone may make one.
struct Move {
    Symbol rule;
    /// A place for each formula that the conclusion spells out, in its order. May be left empty
    /// where the goal leaves no choice.
    std::vector<int> principals;
    std::vector<Argument> arguments;
};

namespace kernel {

struct Rule {
    Symbol id;
    Expr conclusion;
    std::vector<Expr> premises;
    std::vector<Parameter> parameters;
    /// The contexts whose formulas the user picks; the side's last context takes the rest.
    std::vector<Symbol> splits;
    std::vector<Condition> conditions;
    /// Loads the oracle that vouches for this leaf. Empty for a rule of the calculus proper.
    std::function<const Oracle&()> oracle;
};

class Calculus {
public:
    virtual ~Calculus() = default;

    [[nodiscard]] virtual const Rule* rule(Symbol id) const = 0;
    /// Why a plugin's test fails for these values; empty if it holds.
    [[nodiscard]] virtual std::string objection(const Condition& condition,
                                                std::span<const Expr> operands) const = 0;

    /// By operator, the operands that must be plain names, as x is in `x := t`.
    std::multimap<Symbol, std::size_t> nameSlots;
    /// By operator, the operands whose names it assigns to.
    std::multimap<Symbol, std::size_t> assignedSlots;
    /// False saves time where no operator has a list as an operand.
    bool hasInnerLists = true;
};

/// Why the kernel refused a move.
struct Failure {
    enum class Cause : std::uint8_t {
        NoSuchRule,
        // These name a parameter or a context.
        MissingValue,
        ForeignValue,
        ValueIsNoVariable,
        MissingSplit,
        WrongArgumentCount,
        /// The conclusion does not match the goal.
        Mismatch,
        // These come from conditions, and have their operands.
        ConditionLacksValue,
        NoVariable,
        NotFresh,
        NoAtom,
        NotAbsent,
        NotDistinct,
        PluginObjects,
        UnknownInOracleGoal,
        // These have the premise's schema, or the premise.
        PremiseCannotBeBuilt,
        TermInNameSlot,
        // These name a variable that an unknown may or may not come to mention.
        BindsInUnknown,
        SubstitutesInUnknown,
        UnknownInFunction,
        /// Has the schema of a list inside an operator, whose next formula the move does not place.
        ChoiceNeeded,
        /// Has the command, and the name that it assigns to.
        SubstitutesUnderCommand,
    };

    Cause cause = Cause::Mismatch;
    Symbol name;
    Expr first;
    Expr second;
    /// A plugin's own words.
    std::string text;
};

/// A goal that follows from some premises by a rule. `derive` is the only way to make one, so code
/// that stores, edits or replays proofs need not be trusted.
class Inference {
public:
    /// The move must be whole: every principal formula, split and value. Throws what a plugin's
    /// condition throws, and LimitError.
    static std::variant<Inference, Failure> derive(const Calculus& calculus, Expr goal, Move move,
                                                   Expr root);

    [[nodiscard]] const Rule& rule() const { return *rule_; }
    [[nodiscard]] const Move& move() const { return move_; }
    [[nodiscard]] const std::vector<Expr>& premises() const { return premises_; }
    [[nodiscard]] Expr conclusion() const { return conclusion_; }
    /// Those of the root that it was made under, which a condition may have used.
    [[nodiscard]] Expr definitions() const { return definitions_; }

private:
    Inference(const Rule& rule, Move move, std::vector<Expr> premises, Expr conclusion, Expr root)
        : rule_(&rule), move_(std::move(move)), premises_(std::move(premises)),
          conclusion_(conclusion), definitions_(definitionsOf(root)) {}

    const Rule* rule_;
    Move move_;
    std::vector<Expr> premises_;
    Expr conclusion_;
    Expr definitions_;
};

/// The move must give each parameter and each split once, and nothing else.
std::optional<Failure> checkArguments(const Rule& rule, const Move& move);

} // namespace kernel
} // namespace espalier
