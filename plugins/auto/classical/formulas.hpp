// Numbers the formulas that a search meets, and says what LK's rules make of each.
#pragma once

#include "espalier/lk.hpp"
#include "espalier/plugin.hpp"

#include <deque>
#include <optional>
#include <unordered_map>

namespace espalier::automation::classical {

/// A formula on one side of a sequent: twice its number, plus one on the right.
using Signed = int;

inline Signed opposite(Signed formula) {
    return formula ^ 1;
}

inline bool onLeft(Signed formula) {
    return (formula & 1) == 0;
}

/// The ids of the rules that no connective names.
struct RuleIds {
    Symbol identity = "lk.id";
    Symbol cut = "lk.cut";
    Symbol contractLeft = "lk.contract-l";
    Symbol contractRight = "lk.contract-r";
    Symbol reflexivity = "equality.refl";
    Symbol rewriteLeft = "equality.rewrite-l";
    Symbol rewriteRight = "equality.rewrite-r";

    [[nodiscard]] Symbol contract(Signed formula) const {
        return onLeft(formula) ? contractLeft : contractRight;
    }
};

const RuleIds& ruleIds();

enum class Shape : std::uint8_t {
    Atom,      ///< No enabled rule takes it apart.
    Idle,      ///< ⊤ on the left or ⊥ on the right.
    Closing,   ///< Its rule has no premise.
    Linear,    ///< One premise.
    Branching, ///< Two premises.
    Universal, ///< ∀ on the left or ∃ on the right: any term will do.
    Witnessed, ///< ∃ on the left or ∀ on the right: it takes a fresh name.
};

struct Expansion {
    Shape shape = Shape::Atom;
    Symbol rule;
    /// What each premise adds, in the order of the operands. Empty for a quantifier.
    std::vector<std::vector<Signed>> premises;
};

/// Whether `formula` is a proposition, or a predicate or comparison applied to terms.
bool isAtomic(Expr formula);

/// Whether `goal` has no terms and no unknowns.
bool isPropositional(Expr goal);

class Formulas {
public:
    /// For the goal of the task's hole, with the rules that `policy` allows.
    Formulas(const Task& task, const Policy& policy);

    [[nodiscard]] const Task& task() const { return task_; }
    [[nodiscard]] const Calculus& calculus() const { return task_.proof.calculus(); }
    [[nodiscard]] bool allows(Symbol rule) const { return enabled_.contains(rule); }
    /// Whether equations can be used on atoms.
    [[nodiscard]] bool rewrites() const { return rewrites_; }
    [[nodiscard]] Expr goal() const { return goal_; }
    /// The goal's formulas, by place.
    [[nodiscard]] const std::vector<Signed>& roots() const { return roots_; }

    Signed of(Expr formula, bool left);
    [[nodiscard]] Expr expr(Signed formula) const { return exprs_[formula / 2]; }
    /// One more than the greatest Signed so far.
    [[nodiscard]] std::size_t count() const { return 2 * exprs_.size(); }
    const Expansion& expand(Signed formula);
    /// The body of a quantified formula with `term` for its variable.
    Signed instance(Signed formula, Expr term);

    /// A name that no goal holds. Each is given a readable one when a proof is written out.
    Expr placeholder();
    /// The placeholders in `expr`.
    [[nodiscard]] std::vector<Expr> placeholdersIn(Expr expr) const;
    /// The placeholder for the fresh name that a Witnessed formula takes.
    Expr witness(Signed formula);
    [[nodiscard]] std::optional<Signed> witnessed(Expr placeholder) const;
    [[nodiscard]] const std::vector<Expr>& constants() const { return constants_; }
    /// The term to use where any would do: a constant of the goal if it has one.
    [[nodiscard]] Expr anyTerm() const { return anyTerm_; }

private:
    Expansion expansionOf(Signed formula);

    const Task& task_;
    std::set<Symbol> enabled_;
    bool rewrites_ = false;
    Expr goal_;
    std::vector<Signed> roots_;
    std::vector<Expr> exprs_;
    std::unordered_map<Expr, int> numbers_;
    std::deque<Expansion> expansions_;
    std::vector<const Expansion*> expansionBySigned_;
    std::unordered_map<Expr, std::optional<Signed>> placeholders_;
    std::unordered_map<Signed, Expr> witnesses_;
    std::vector<Expr> constants_;
    Expr anyTerm_;
};

} // namespace espalier::automation::classical
