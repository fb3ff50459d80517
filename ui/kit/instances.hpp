#pragma once

#include "espalier/moves.hpp"
#include "ui/kit/sampler.hpp"

#include <unordered_set>

namespace espalier::kit {

/// One use of a rule, as the kernel accepted it.
struct RuleUse {
    Expr conclusion;
    std::vector<Expr> premises;
    Move move;
};

/// Fills a rule's schema with small expressions at random, and has the kernel apply the rule, so
/// side conditions count exactly as they do in a proof.
class InstanceMaker {
public:
    InstanceMaker(const Calculus& calculus, const Rule& rule)
        : calculus_(calculus), rule_(rule), sampler_(calculus.notation.tables(), false) {}

    void useRelations() { sampler_.useRelations(); }
    /// None if the kernel refuses this attempt.
    std::optional<RuleUse> attempt();
    [[nodiscard]] const std::string& lastRefusal() const { return lastRefusal_; }

private:
    Expr fill(Expr schema);
    void fillItem(Expr schema, std::vector<Expr>& items);
    Expr valueOf(Expr name);
    Expr sample(Symbol sort);
    void findVariables(Expr schema);
    void followSuggestions();
    Expr valueFrom(const Condition& condition, Expr wanted);
    void satisfy(const Condition& condition);
    void addArguments(Expr goal, Move& move);

    const Calculus& calculus_;
    const Rule& rule_;
    Sampler sampler_;
    std::string lastRefusal_;
    std::unordered_map<Symbol, Expr> values_;
    /// The schema's names that must stand for variables.
    std::unordered_set<Symbol> variables_;
    /// The sort of each name. In `A[B/p]` it is only the other places of `B` and `p` that tell.
    std::unordered_map<Symbol, Symbol> sorts_;
    /// The operators in an attempt are few, or hardly any instance would be valid.
    std::size_t compoundsInTen_ = 0;
    /// How many attempts there have been, and whether any was accepted by chance alone.
    int attempts_ = 0;
    bool chanceSuffices_ = false;
};

} // namespace espalier::kit
