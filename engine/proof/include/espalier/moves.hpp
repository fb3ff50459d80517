// Making one step: the moves that could fit a goal, and the kernel's answer to a move.
#pragma once

#include "espalier/calculus.hpp"

namespace espalier {

/// A goal's formulas, in the order of their places.
std::vector<Expr> formulasOf(Expr goal);
/// The first place of `formula` in the list that is operand `side` of `goal`, or -1.
int placeOf(Expr goal, std::size_t side, Expr formula);

/// Why a step or an edit was not made. `explain` in espalier/refusals.hpp puts it into words.
struct Refusal {
    enum class Cause : std::uint8_t {
        /// `text` has the reason: a limit's, a plugin's or a front end's.
        Stated,
        // These have the goal and the move.
        /// `failure` says why the kernel refused.
        Kernel,
        SeveralFormulasFit,
        /// Trying it threw an error, whose cause is in `text`.
        CannotBeTried,
        Disallowed,
        /// The premise `computed` has no form that the calculus allows.
        IllFormedPremise,
        /// The name `stated` stands lower on the branch.
        NameOnBranch,
        /// A plan has `count` premises for it.
        WrongPremiseCount,
        /// It yields the premise `computed`, where a plan has `stated`.
        WrongPremise,
        // These are about the place of an edit.
        AboveWrongStep,
        GoalNotKnown,
        AlreadyHasStep,
        /// The hole has the goal `computed`, and the plan is for `stated`.
        OtherGoal,
        // These are about the values for unknowns.
        /// The value for the unknown `stated` is not of its sort.
        ForeignFilling,
        /// The calculus would not take the goal, for the reason in `text`.
        FillingSpoilsGoal,
    };

    std::string text;
    Cause cause = Cause::Stated;
    const Calculus* calculus = nullptr;
    Expr goal;
    Move move;
    kernel::Failure failure;
    Expr computed;
    Expr stated;
    int count = 0;
    /// What the rule set calls the rule, where there is one.
    std::string label;
    /// If there are any, it is an earlier step that these values would make wrong.
    Replacements filling;
};

/// A move that the kernel accepted.
class Step : public kernel::Inference {
public:
    [[nodiscard]] const Rule& rule() const { return static_cast<const Rule&>(Inference::rule()); }

private:
    friend class StepMaker;
    explicit Step(Inference inference) : Inference(std::move(inference)) {}
};

using Attempt = std::variant<Step, Refusal>;

/// Finds the principal formulas that the move leaves out, and puts it to the kernel. `root` is the
/// goal of the whole proof. An oracle's leaf also needs `Verdicts::ask`.
Attempt applyRule(const Calculus& calculus, Expr goal, const Move& move, Expr root);

/// A move for each really different way in which `rule` fits `goal`. It has no values or splits
/// yet, only its choices in any lists inside operators.
std::vector<Move> candidateMoves(const Rule& rule, Expr goal, Expr root);

} // namespace espalier
