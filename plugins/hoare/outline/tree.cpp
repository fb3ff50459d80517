// Given an invariant for each loop, the rest of a proof needs no search. Each gap between two
// commands gets a chain of assertions: what the first command gives, what is stated there, and what
// the second needs. One of them is the middle formula of the sequence, and a consequence rule makes
// each link. All the difficulty ends up in those links.
#include "interpreter.hpp"
#include "outline/block.hpp"
#include "outline/outliner.hpp"

namespace espalier::hoare {
namespace {

using Chain = std::vector<Expr>;

/// Inside a loop with a variant, each assertion and inner invariant must keep track of it. Adds to
/// them what `need`, which is about `oldValue`, comes to there, and returns what it comes to at the
/// start.
Expr carry(Block& block, Expr need, Expr oldValue) {
    const auto addTo = [&](Expr& stated) {
        if (stated && occurs(oldValue, stated)) {
            need = {};
            for (const Expr part : lk::conjunctsOf(stated)) {
                if (occurs(oldValue, part)) {
                    need = need ? both(need, part) : part;
                }
            }
        } else if (stated && need) {
            stated = both(stated, need);
        }
    };
    adoptInvariants(block);
    for (std::size_t i = block.gaps.size(); i-- > 0;) {
        for (auto assertion = block.gaps[i].rbegin(); assertion != block.gaps[i].rend();
             ++assertion) {
            addTo(assertion->formula);
        }
        if (i == 0) {
            break;
        }
        Statement& statement = block.statements[i - 1];
        if (statement.isLoop()) {
            addTo(statement.invariant);
            carry(statement.blocks[0], need, oldValue);
        } else if (statement.blocks.empty()) {
            need = neededBefore(statement.command, need);
        } else {
            need = beforeBranches(statement.command[0], carry(statement.blocks[0], need, oldValue),
                                  carry(statement.blocks[1], need, oldValue));
        }
    }
    return need;
}

std::size_t statementCount(Expr command) {
    return command.is(words().sequence) ? statementCount(command[0]) + statementCount(command[1])
                                        : 1;
}

class TreeBuilder {
public:
    TreeBuilder(const Calculus& calculus, Expr goal, const Policy& policy, bool worksBack)
        : calculus_(calculus), goal_(goal), policy_(policy), worksBack_(worksBack) {}

    Plan run() {
        Block block = blockOf(goal_[1]);
        adoptInvariants(block, goal_);
        fill(block, goal_[2]);
        prove(goal_[0], goal_[1], block);
        return std::move(plan_);
    }

private:
    static Expr firstOf(const Gap& gap) { return gap.empty() ? Expr() : gap.front().formula; }

    /// What the statement needs for the gap after it; absent if that is not known.
    Expr neededBy(Block& block, std::size_t index) {
        Statement& statement = block.statements[index];
        if (statement.blocks.empty()) {
            return neededBefore(statement.command, firstOf(block.gaps[index + 1]));
        }
        if (statement.isLoop()) {
            return assertionsOf(statement.command, statement.invariant).before;
        }
        const auto start = [this](Block& branch) {
            return branch.gaps[0].empty() ? neededBy(branch, 0) : firstOf(branch.gaps[0]);
        };
        return beforeBranches(statement.command[0], start(statement.blocks[0]),
                              start(statement.blocks[1]));
    }

    /// What a round of `repeat` ends in: as stated, or else what gives `needed` or the invariant.
    [[nodiscard]] Expr resultOfRound(const Statement& loop, Expr needed) const {
        const Gap& last = loop.blocks[0].gaps.back();
        if (last.empty()) {
            return assertionsBefore(needed, loop.command, loop.invariant).roundEnd;
        }
        const Expr stated = last.back().formula;
        const bool tracksVariant = goal_.is(words().totalTriple) &&
                                   stated.is(lk::words().conjunction) &&
                                   occurs(namesForOldValues(loop, 1)[0], stated[1]);
        return tracksVariant ? stated[0] : stated;
    }

    /// Completes the gaps, but for the precondition and the bodies of loops.
    void fill(Block& block, Expr postcondition) {
        block.gaps.back().push_back({postcondition});
        adoptInvariants(block);
        for (std::size_t i = 0; i < block.statements.size(); ++i) {
            if (const Statement& loop = block.statements[i];
                loop.isLoop() && loop.invariant && !loop.repeats()) {
                block.gaps[i + 1].insert(block.gaps[i + 1].begin(),
                                         {assertionsOf(loop.command, loop.invariant).after});
            }
        }
        for (std::size_t i = block.statements.size(); i-- > 0;) {
            Statement& statement = block.statements[i];
            if (Gap& next = block.gaps[i + 1]; statement.repeats() && statement.invariant) {
                statement.result = resultOfRound(statement, firstOf(next));
                next.insert(next.begin(), {both(statement.result, statement.command[1])});
            }
            const bool branches = statement.blocks.size() == 2;
            for (std::size_t branch = 0; branches && branch < 2; ++branch) {
                fill(statement.blocks[branch], firstOf(block.gaps[i + 1]));
            }
            const bool isKnown = i == 0 || !block.gaps[i].empty();
            if (statement.isLoop() || (isKnown ? !branches : worksBack_)) {
                block.gaps[i].push_back({neededBy(block, i)});
            }
        }
    }

    void prove(Expr precondition, Expr program, Block& block) {
        block.gaps[0].insert(block.gaps[0].begin(), {precondition});
        for (Gap& gap : block.gaps) {
            gap.erase(std::unique(gap.begin(), gap.end(),
                                  [](const Assertion& a, const Assertion& b) {
                                      return a.formula == b.formula;
                                  }),
                      gap.end());
        }
        prove(program, block, 0, block.statements.size());
    }

    /// Which of a gap's assertions its two sides share.
    static std::size_t middleOf(const Block& block, std::size_t index) {
        const Gap& gap = block.gaps[index];
        if (index == block.statements.size()) {
            return gap.size() - 1;
        }
        return index > 0 && block.statements[index - 1].isLoop() && gap.size() > 1 && gap[1].formula
                   ? 1
                   : 0;
    }

    void prove(Expr command, Block& block, std::size_t first, std::size_t end) {
        if (command.is(words().sequence)) {
            const std::size_t split = end - statementCount(command[1]);
            const Expr middle = block.gaps[split].empty()
                                    ? Expr()
                                    : block.gaps[split][middleOf(block, split)].formula;
            if (add(ruleNamed(goal_, "seq"), 2, {{"M", middle}})) {
                prove(command[0], block, first, split);
                prove(command[1], block, split, end);
            }
            return;
        }
        Chain front;
        Chain back;
        for (std::size_t i = middleOf(block, first); i < block.gaps[first].size(); ++i) {
            front.push_back(block.gaps[first][i].formula);
        }
        for (std::size_t i = 0; i <= middleOf(block, end); ++i) {
            back.push_back(block.gaps[end][i].formula);
        }
        bridge(front, back, block.statements[first]);
    }

    [[nodiscard]] bool isEnabled(Symbol rule) const {
        return calculus_.rule(rule) != nullptr && policy_.allows(rule);
    }

    /// Leaves a hole instead if the rule is off or a value is not known.
    bool add(Symbol rule, int premises, std::vector<Argument> arguments = {}) {
        const bool can =
            isEnabled(rule) && std::all_of(arguments.begin(), arguments.end(),
                                           [](const Argument& each) { return each.value; });
        plan_.push_back(can ? PlannedStep{{rule, {}, std::move(arguments)}, premises}
                            : PlannedStep());
        return can;
    }

    /// From the triple between the inner ends of the two chains to that between their outer ends.
    void bridge(std::span<const Expr> front, std::span<const Expr> back, Statement& statement) {
        const bool strengthens = front.size() > 1;
        const bool weakens = back.size() > 1;
        if (!strengthens && !weakens) {
            return proveStatement(front[0], statement);
        }
        const Symbol pre = ruleNamed(goal_, "cons-pre");
        const Symbol post = ruleNamed(goal_, "cons-post");
        const Symbol whole = ruleNamed(goal_, "cons");
        const bool atOnce =
            (strengthens && weakens && isEnabled(whole)) || !isEnabled(strengthens ? pre : post);
        front = front.subspan(strengthens ? 1 : 0);
        back = back.first(back.size() - (weakens && (atOnce || !strengthens) ? 1 : 0));
        if (!(atOnce        ? add(whole, 3, {{"P'", front.front()}, {"Q'", back.back()}})
              : strengthens ? add(pre, 2, {{"P'", front.front()}})
                            : add(post, 2, {{"Q'", back.back()}}))) {
            return;
        }
        if (atOnce || strengthens) {
            plan_.emplace_back();
        }
        bridge(front, back, statement);
        if (atOnce || !strengthens) {
            plan_.emplace_back();
        }
    }

    void proveStatement(Expr precondition, Statement& statement) {
        const Expr command = statement.command;
        const Symbol rule = ruleFor(withCommand(goal_, command));
        if (statement.isLoop()) {
            proveLoop(rule, statement);
        } else if (add(rule, static_cast<int>(statement.blocks.size())) &&
                   !statement.blocks.empty()) {
            prove(both(precondition, command[0]), command[1], statement.blocks[0]);
            prove(both(precondition, lk::negation(command[0])), command[2], statement.blocks[1]);
        }
    }

    void proveLoop(Symbol rule, Statement& loop) {
        LoopAssertions own = assertionsOf(loop.command, loop.invariant, loop.result);
        const bool mustFall = goal_.is(words().totalTriple) && !loop.command.is(words().forLoop);
        if (mustFall ? !addVariant(rule, loop, own) : !add(rule, loop.repeats() ? 2 : 1)) {
            return;
        }
        fill(loop.blocks[0], own.roundEnd);
        prove(own.roundStart, bodyOf(loop.command), loop.blocks[0]);
        if (loop.repeats()) {
            plan_.emplace_back();
        }
    }

    /// Adds the loop's step and its first premise, and what a round must do to the variant.
    bool addVariant(Symbol rule, Statement& loop, LoopAssertions& own) {
        constexpr std::array suffixes{"", "-pair", "-triple"};
        constexpr std::array parameters{std::pair("V", "n"), std::pair("W", "m"),
                                        std::pair("U", "k")};
        const std::vector<Expr> terms = loop.variant ? itemsOf(loop.variant) : std::vector<Expr>();
        if (terms.empty() || terms.size() > suffixes.size()) {
            return add({}, 0);
        }
        const std::vector<Expr> names = namesForOldValues(loop, terms.size());
        std::vector<Argument> arguments;
        for (std::size_t i = 0; i < terms.size(); ++i) {
            arguments.insert(arguments.end(), {{parameters.at(i).first, terms[i]},
                                               {parameters.at(i).second, names[i]}});
            own.roundStart = both(own.roundStart, lk::equation(terms[i], names[i]));
        }
        if (!add(rule.str() + suffixes.at(terms.size() - 1), loop.repeats() ? 3 : 2, arguments)) {
            return false;
        }
        plan_.emplace_back();
        Expr falls = isLess(loop.variant, tupleOf(names));
        falls = loop.repeats() ? lk::implication(testOf(loop.command), falls) : falls;
        own.roundEnd = both(own.roundEnd, falls);
        carry(loop.blocks[0], falls, names[0]);
        return true;
    }

    [[nodiscard]] std::vector<Expr> namesForOldValues(const Statement& loop,
                                                      std::size_t count) const {
        std::vector<Expr> names;
        for (int number = 0; names.size() < count; ++number) {
            const Expr name = lk::variable("v" + std::to_string(number));
            if (!occurs(name, goal_) && !occurs(name, loop.invariant) &&
                !(loop.variant && occurs(name, loop.variant))) {
                names.push_back(name);
            }
        }
        return names;
    }

    const Calculus& calculus_;
    Expr goal_;
    const Policy& policy_;
    bool worksBack_;
    Plan plan_;
};

} // namespace

Plan buildTree(const Calculus& calculus, Expr goal, const Policy& policy, bool worksBack) {
    return isTriple(goal) ? TreeBuilder(calculus, goal, policy, worksBack).run() : Plan{{}};
}

} // namespace espalier::hoare
