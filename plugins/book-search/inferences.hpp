// The uses of a calculus's rules that are worth trying, worked out from their schemas.
#pragma once

#include "espalier/matching.hpp"
#include "searches.hpp"

namespace espalier::books {

/// A line that is cited, or with an assumption a subproof.
struct Citation {
    Expr assumption;
    Expr formula;
    /// It is what an elimination takes apart, so in a normal proof it comes from an assumption.
    bool isMajor = false;
};

/// A rule with all its values.
struct RuleUse {
    Move move;
    Expr conclusion;
    std::vector<Citation> premises;
    /// Where one of these is assumed already, a subproof of this step would learn nothing.
    std::vector<Expr> idleWith;
};

class RuleUses {
public:
    using List = std::vector<RuleUse>;

    /// The rules that are on and have the form of natural deduction.
    RuleUses(const Task& task, Allowance& allowance);

    // `terms` are those of the goal at hand. A fresh name is none of them.

    /// Introductions and other steps that the goal alone suggests.
    List towards(Expr goal, std::span<const Expr> terms);
    /// The eliminations that get a new formula out of `major`.
    List from(Expr major, std::span<const Expr> terms);
    /// The eliminations that use `major` on the way to any goal, such as ∨E.
    List through(Expr major, Expr goal, std::span<const Expr> terms);
    /// The rules that ask for a formula out of the blue, such as LEM, with `guess` for it. One that
    /// is an axiom concludes what it will, and the others conclude `goal`.
    List guessing(Expr guess, Expr goal);

    /// The most premises of an invertible rule that fits; 0 if none does.
    [[nodiscard]] std::size_t invertiblePremises(Expr goal) const;
    [[nodiscard]] bool hasIndirectRule() const;

private:
    struct Schema {
        const Rule* rule = nullptr;
        Expr conclusion;
        std::vector<Citation> premises;
        /// What the major premise must match; absent if there is none.
        Expr major;
        /// The formulas that it asks for.
        std::vector<Symbol> open;
        /// It concludes any formula, whatever its major premise.
        bool passesGoalOn = false;
        /// It fits any goal and makes a larger one of it, as indirect proof does.
        bool isIndirect = false;
    };

    static std::optional<Schema> schemaOf(const Rule& rule);
    static bool takeMajor(const Schema& schema, Expr major, Matcher& values);
    /// Adds a use for each choice of the values that are still missing.
    void complete(const Schema& schema, const Matcher& values, std::span<const Expr> terms,
                  List& uses);
    void finish(const Schema& schema, const Matcher& values, std::span<const Expr> terms,
                List& uses);

    std::vector<Schema> schemas_;
    Allowance& allowance_;
};

/// The terms in it that have no bound variable.
std::vector<Expr> closedTermsOf(Expr expr);

} // namespace espalier::books
