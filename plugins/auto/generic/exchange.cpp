// Searches the same rules on multisets, and then puts in the exchanges that each step needs.
#include "generic/exchange.hpp"

#include "endings.hpp"
#include "espalier/lk.hpp"
#include "generic/pattern.hpp"
#include "generic/portfolio.hpp"
#include "steps.hpp"

#include <algorithm>
#include <cassert>
#include <deque>

namespace espalier::automation::generic {
namespace {

Expr unordered(Expr sequent) {
    return Expr::op({}, lk::words().sequent,
                    {Expr::list(sequent[0].operands()), Expr::list(sequent[1].operands())});
}

bool isOrderedSequent(Expr judgement) {
    return judgement.operands().size() == 2 && judgement[0].isSequence() &&
           judgement[1].isSequence();
}

/// The side on which the rule swaps two neighbours and does nothing else.
std::optional<std::size_t> exchangedSide(const Rule& rule) {
    if (rule.premises.size() != 1 || !isOrderedSequent(rule.conclusion) ||
        !rule.premises[0].is(rule.conclusion.head()) ||
        unordered(rule.conclusion) != unordered(rule.premises[0])) {
        return std::nullopt;
    }
    return rule.conclusion[0] == rule.premises[0][0] ? 1 : 0;
}

class Orderer {
public:
    Orderer(const Task& task, const Proof& found, std::array<Symbol, 2> exchanges)
        : task_(task), found_(found), exchanges_(exchanges) {}

    /// Throws GivenUp.
    Plan run(Expr root) {
        for (std::vector<std::pair<NodeId, Expr>> open{{Proof::root, root}}; !open.empty();) {
            auto [node, goal] = open.back();
            open.pop_back();
            Move move = found_.move(node);
            move.principals.clear();
            for (const std::size_t side : {0, 1}) {
                arrange(goal, side, wanted(node, goal, side, move));
            }
            const std::vector<Expr> premises = take(goal, move);
            const std::vector<NodeId> above = found_.premises(node);
            assert(premises.size() == above.size());
            for (std::size_t i = above.size(); i-- > 0;) {
                open.emplace_back(above[i], premises[i]);
            }
        }
        return std::move(plan_);
    }

private:
    std::vector<Expr> take(Expr goal, const Move& move) {
        if (grace_.passed()) {
            requireTime(task_.deadline);
        }
        const std::optional<Step> step = tryMove(task_, goal, move);
        if (!step) {
            throw GivenUp("The search found a proof, but could not put its formulas in order.");
        }
        plan_.push_back(planned(*step));
        return step->premises();
    }

    /// The side in the order that the rule writes it. Gives `move` its places in that order.
    std::vector<Expr> wanted(NodeId node, Expr goal, std::size_t side, Move& move) const {
        const Move& given = found_.move(node);
        const std::vector<Expr> formulas = formulasOf(found_.goal(node));
        const auto items = task_.proof.calculus().rule(given.rule)->conclusion[side].operands();
        std::vector<Expr> rest(goal[side].operands().begin(), goal[side].operands().end());
        std::vector<std::vector<Expr>> shares(items.size());
        std::size_t principal = move.principals.size();
        const auto splitFor = [&move](Expr item) {
            return std::find_if(move.arguments.begin(), move.arguments.end(),
                                [item](const Argument& each) { return each.name == item.head(); });
        };
        for (std::size_t i = 0; i < items.size(); ++i) {
            const bool isContext = items[i].kind() == Kind::Context;
            const auto split = splitFor(items[i]);
            for (const int place : !isContext ? std::vector{given.principals.at(principal++)}
                                   : split == move.arguments.end() ? std::vector<int>()
                                                                   : split->places) {
                shares[i].push_back(formulas.at(place));
                rest.erase(std::find(rest.begin(), rest.end(), formulas[place]));
            }
        }
        std::vector<Expr> order;
        const int first = firstPlace(goal, side);
        for (std::size_t i = 0; i < items.size(); ++i) {
            const auto split = splitFor(items[i]);
            std::vector<int> unnamed;
            std::vector<int>& places = items[i].kind() != Kind::Context ? move.principals
                                       : split == move.arguments.end()  ? unnamed
                                                                        : (split->places = {});
            for (const Expr formula : &places == &unnamed ? rest : shares[i]) {
                places.push_back(first + static_cast<int>(order.size()));
                order.push_back(formula);
            }
        }
        return order;
    }

    void arrange(Expr& goal, std::size_t side, const std::vector<Expr>& order) {
        const int first = firstPlace(goal, side);
        for (int target = 0; target < std::ssize(order); ++target) {
            const auto items = goal[side].operands();
            for (auto at = static_cast<int>(
                     std::find(items.begin() + target, items.end(), order[target]) - items.begin());
                 at > target; --at) {
                goal = take(goal, {exchanges_.at(side), {first + at - 1, first + at}}).front();
            }
        }
    }

    const Task& task_;
    const Proof& found_;
    std::array<Symbol, 2> exchanges_;
    Plan plan_;
    /// A proof found at the last moment is still worth writing.
    Deadline grace_{Deadline::Seconds(0.3)};
};

} // namespace

std::optional<Outcome> searchUpToExchange(const Host& host, const Task& task, std::size_t work) {
    const Calculus& calculus = task.proof.calculus();
    const Expr goal = task.proof.goal(task.hole);
    const Calculus* classical = host.findCalculus("lk");
    if (classical == nullptr || !isOrderedSequent(goal) ||
        !classical->notation.admits(unordered(goal))) {
        return std::nullopt;
    }
    Calculus twin = calculus;
    twin.notation = classical->notation;
    twin.goals.clear();
    twin.rules.clear();
    std::deque<Rule> rules;
    std::array<Symbol, 2> exchanges;
    for (const Rule* rule : calculus.rules) {
        if (const std::optional<std::size_t> side = exchangedSide(*rule)) {
            exchanges.at(*side) = task.policy.allows(rule->id) ? rule->id : Symbol();
        } else if (isOrderedSequent(rule->conclusion) &&
                   std::all_of(rule->premises.begin(), rule->premises.end(), isOrderedSequent)) {
            Rule& copy = rules.emplace_back(*rule);
            copy.conclusion = unordered(copy.conclusion);
            std::transform(copy.premises.begin(), copy.premises.end(), copy.premises.begin(),
                           unordered);
            twin.rules.push_back(&copy);
        }
    }
    if (exchanges[0].empty() || exchanges[1].empty()) {
        return std::nullopt;
    }
    const Proof start(twin, unordered(goal));
    std::optional<Outcome> outcome = searchFor(
        {start, Proof::root, task.policy, task.deadline, task.progress}, start.goal(), work);
    if (outcome && outcome->status == Outcome::Status::Proved) {
        const Proof found(twin, start.goal(), outcome->plan);
        try {
            outcome->plan = Orderer(task, found, exchanges).run(goal);
        } catch (const GivenUp& end) {
            return Outcome{.message = end.what()};
        }
    }
    return outcome;
}

} // namespace espalier::automation::generic
