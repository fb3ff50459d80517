// The way from choosing a rule to a whole move: which formula, how to split, which values.
#pragma once

#include "espalier/plugin.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

/// Why `rule` cannot be used at `goal` whatever the user chooses; empty if it may be. With a
/// `place`, it must work on that formula.
std::string objectionTo(const Proof& proof, NodeId node, const Rule& rule, const Policy& policy,
                        std::optional<int> place = {});

/// Passes over each stage that leaves no real choice. It is void once its proof changes.
class MoveBuilder {
public:
    enum class Stage : std::uint8_t { Choose, Way, Split, Ask, Ready };

    /// `rule` must have no objection.
    MoveBuilder(const Proof& proof, NodeRef at, const Rule& rule, Policy policy,
                std::optional<int> place = {});
    /// Keeps the formulas of the right step at `at`, so that only its values are asked for.
    MoveBuilder(const Proof& proof, NodeRef at, Policy policy);

    [[nodiscard]] Stage stage() const { return stage_; }

    [[nodiscard]] const Rule& rule() const { return *rule_; }
    [[nodiscard]] const Move& move() const { return move_; }
    [[nodiscard]] std::string instruction() const;
    /// The places that can be clicked now, in order.
    [[nodiscard]] const std::vector<int>& options() const { return options_; }
    /// The places already chosen, or already in the context being split.
    [[nodiscard]] std::vector<int> marked() const;
    /// While splitting, the premises as they would be; empty if that is not known yet.
    [[nodiscard]] std::vector<Expr> preview() const;

    /// At the stage Way, what each way through the lists inside operators makes of the rule.
    [[nodiscard]] std::vector<std::string> ways() const;
    void pickWay(std::size_t way);

    /// Chooses a formula, or moves one into or out of the context being split.
    void pick(int place);
    void confirmSplit();
    /// From the stage Ask or Ready. `eager` is as for `fieldsFor`.
    [[nodiscard]] Prompt prompt(const Host& host, bool eager) const;

private:
    void advance();
    [[nodiscard]] bool mayTake(std::size_t side, Symbol context, int place) const;
    [[nodiscard]] std::vector<int> freeFormulas(Symbol context) const;

    const Proof* proof_;
    NodeRef at_;
    const Rule* rule_;
    Policy policy_;
    Stage stage_ = Stage::Choose;
    std::vector<Move> candidates_;
    Move move_;
    std::vector<int> options_;
    /// While splitting, the context whose formulas are clicked.
    Symbol asked_;
};

} // namespace espalier::workspace
