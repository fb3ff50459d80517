// Turns a plan into nodes by putting each of its steps to the kernel.
#pragma once

#include "espalier/proof.hpp"

namespace espalier {

/// Carries a refusal out of an edit. One that can leave a constructor has its cause in `text` too.
struct RefusalError : InputError {
    explicit RefusalError(Refusal why) : InputError(why.text), refusal(std::move(why)) {}

    Refusal refusal;
};

struct WrongStep {
    Move move;
    Refusal fault;
};

/// A step that rests on the proof of another node, to which its one edge leads.
struct Citation {
    Move move;
    std::shared_ptr<const Lemma> lemma;
};

/// A hole has no step, no wrong one and no citation. A citation may be wrong too.
struct NodeContent {
    Expr goal;
    std::optional<Step> step;
    std::shared_ptr<const WrongStep> wrong;
    std::shared_ptr<const Citation> citation;
    int line = 0;
    bool folded = false;

    /// Null at a hole.
    [[nodiscard]] const Move* move() const {
        return step ? &step->move() : wrong ? &wrong->move : citation ? &citation->move : nullptr;
    }
};

struct ReplayedNode {
    NodeContent content;
    /// The index of its conclusion; -1 for the first.
    int parent = -1;
    /// The index of an earlier node that it cites. The steps of a lemma have their first user as
    /// their parent instead.
    int cited = -1;
};

/// What `Proof::valuesBelow` gives for the place of a plan. Few rules need it.
using ValuesBelow = std::function<std::vector<Expr>()>;

/// Adds the values that `move` gives.
void addValues(const Move& move, std::vector<Expr>& values);

/// The refusal of a step whose new name occurs in one of `below`, if it does.
std::optional<Refusal> reuseOfName(const Calculus& calculus, const Step& step,
                                   std::span<const Expr> below);

/// The last of `lemmas` that a move with this rule names; null if none does.
std::shared_ptr<const Lemma> findLemma(const Lemmas& lemmas, Symbol rule);

/// One node for each planned step, and then those of the lemmas that they use. An empty plan is one
/// hole. Throws InputError if the plan is no tree, is for another goal, or grows out of all
/// proportion to its length.
std::vector<ReplayedNode> replayPlan(const Calculus& calculus, Expr goal, const Plan& plan,
                                     Expr root, const ValuesBelow& below, const Lemmas& lemmas);

} // namespace espalier
