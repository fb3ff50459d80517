// An edit of an outline makes a new goal, which has as hints all that the author of the tree chose.
// What follows from those is left out, so that it follows from the edit too.
#include "outline/outliner.hpp"

#include "outline/layout.hpp"

namespace espalier::hoare {
namespace {

class Choices {
public:
    Choices(const Proof& proof, bool worksBack) : proof_(proof), worksBack_(worksBack) {}

    /// Takes the formula from each assertion that is not the author's own.
    void keepIn(Block& block) {
        for (std::size_t i = 0; i < block.gaps.size(); ++i) {
            Gap& gap = block.gaps[i];
            if (i < block.statements.size() && !gap.empty() && (worksBack_ || gap.size() > 1) &&
                isWorkedOut(block, i)) {
                gap.back().formula = {};
            }
            for (Assertion& assertion : gap) {
                assertion.formula = assertion.isGiven ? Expr() : asWritten(assertion.formula);
            }
        }
        for (Statement& statement : block.statements) {
            statement.invariant = asWritten(statement.invariant);
            oldValues_.push_back(statement.oldValue);
            if (statement.repeats() && statement.hasStep) {
                Assertion& result = statement.blocks[0].gaps.back().back();
                result.isGiven = isByCases(asWritten(result.formula), statement.command[1]);
            }
            for (Block& inner : statement.blocks) {
                keepIn(inner);
            }
            oldValues_.pop_back();
        }
    }

private:
    [[nodiscard]] bool isWorkedOut(const Block& block, std::size_t index) const {
        const Statement& next = block.statements[index];
        const Expr formula = block.gaps[index].back().formula;
        if (!next.hasStep || next.isLoop() || isStated(proof_, asWritten(formula))) {
            return false;
        }
        // The rule of a simple command leaves no choice.
        return next.blocks.empty() || isByCases(formula, next.command[0]);
    }

    static bool isByCases(Expr formula, Expr test) {
        return formula.is(lk::words().conjunction) && formula[0].is(lk::words().implication) &&
               formula[0][0] == test;
    }

    /// Without what the tree added to keep track of a variant.
    [[nodiscard]] Expr asWritten(Expr formula) const {
        const auto isAdded = [this](Expr part) {
            return std::any_of(oldValues_.begin(), oldValues_.end(),
                               [part](Expr name) { return name && occurs(name, part); });
        };
        Expr rest = formula;
        while (rest && !isStated(proof_, rest) && rest.is(lk::words().conjunction) &&
               isAdded(rest[1])) {
            rest = rest[0];
        }
        return rest && isAdded(rest) && !isStated(proof_, rest) ? formula : rest;
    }

    const Proof& proof_;
    bool worksBack_;
    std::vector<Expr> oldValues_;
};

void adoptAllInvariants(Block& block) {
    adoptInvariants(block);
    for (Statement& statement : block.statements) {
        std::ranges::for_each(statement.blocks, adoptAllInvariants);
    }
}

class Outlines final : public Outliner {
public:
    explicit Outlines(const Host& host) : host_(host) {}

    [[nodiscard]] std::vector<OutlineLine> lines(const Proof& proof) const override {
        std::vector<OutlineLine> all;
        if (isTriple(proof.goal())) {
            Block block = blockOf(proof, Proof::root);
            for (PlacedLine& placed : layOut(proof, block)) {
                all.push_back(std::move(placed.line));
            }
        }
        return all;
    }

    [[nodiscard]] std::vector<OutlineField> fields(const Proof& proof,
                                                   std::size_t line) const override {
        Block block = blockOf(proof, Proof::root);
        const PlacedLine placed = layOut(proof, block).at(line);
        const Symbol formula = lk::words().formula;
        if (placed.gap != nullptr) {
            return {placed.index < placed.gap->size()
                        ? OutlineField{"assertion", formula, placed.line.formula}
                        : OutlineField{"assertion before this command", formula}};
        }
        if (placed.loop == nullptr) {
            return {};
        }
        Choices(proof, true).keepIn(block);
        std::vector<OutlineField> all{{"invariant", formula, placed.loop->invariant}};
        if (proof.goal().is(words().totalTriple) && !placed.loop->command.is(words().forLoop)) {
            all.push_back({"variant", lk::words().term, placed.loop->variant});
        }
        return all;
    }

    [[nodiscard]] Expr restated(const Proof& proof, std::size_t line,
                                const std::vector<Expr>& values, bool worksBack) const override {
        Block block = blockOf(proof, Proof::root);
        const PlacedLine placed = layOut(proof, block).at(line);
        Choices(proof, worksBack).keepIn(block);
        if (placed.gap != nullptr && !values.empty()) {
            placed.gap->resize(std::max(placed.gap->size(), placed.index + 1));
            (*placed.gap)[placed.index].formula = values.at(0);
        } else if (placed.loop != nullptr && !values.empty()) {
            placed.loop->invariant = values.at(0);
            if (values.size() > 1) {
                placed.loop->variant = values[1];
            }
        }
        const Expr goal = proof.goal();
        return withCommand(goal, annotated(goal[1], block));
    }

    [[nodiscard]] Expr withEvidentInvariants(Expr goal) const override {
        Block block = blockOf(goal[1]);
        adoptInvariants(block, goal);
        adoptAllInvariants(block);
        return withCommand(goal, annotated(goal[1], block));
    }

    [[nodiscard]] Plan build(const Calculus& calculus, Expr goal, const Policy& policy,
                             bool worksBack) const override {
        return buildTree(calculus, goal, policy, worksBack);
    }

    [[nodiscard]] Symbol ruleForConditions() const override { return "z3.valid"; }

    [[nodiscard]] std::vector<std::string> explain(const Proof& proof, NodeId node,
                                                   const Countermodel* model) const override {
        return isTriple(proof.goal()) ? explainCondition(host_, proof, node, model)
                                      : std::vector<std::string>();
    }

private:
    const Host& host_;
};

} // namespace

std::unique_ptr<Outliner> makeOutliner(const Host& host) {
    return std::make_unique<Outlines>(host);
}

} // namespace espalier::hoare
