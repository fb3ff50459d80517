// For Hilbert systems, where no subformula says what modus ponens should be used on. That formula
// starts as a variable, and the axioms fix it by unification. Trees are tried in order of size, so
// the cost is exponential in the size of the smallest.
#include "espalier/matching.hpp"
#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "searches.hpp"
#include "terms.hpp"

#include <algorithm>
#include <limits>

namespace espalier::books {
namespace {

/// The last operand, or its only item; absent if it has another number of them.
Expr provedIn(Expr judgement) {
    const Expr last = judgement.operands().empty() ? Expr() : judgement.operands().back();
    if (!last || last.kind() != Kind::List) {
        return last;
    }
    return last.operands().size() == 1 && !contextIn(last[0]) ? last[0] : Expr();
}

/// Whether it works on the last formula alone, and hands on all else as it is.
bool keepsContext(const Rule& rule) {
    const auto isPlain = [&rule](Expr schema) {
        const auto isComputed = [](Expr part) {
            return part.kind() == Kind::Scope || part.kind() == Kind::Substitution ||
                   part.kind() == Kind::Application;
        };
        const std::span<const Expr> own = schema.operands();
        return schema.is(rule.conclusion.head()) && provedIn(schema) &&
               !findPart(schema, isComputed) &&
               std::equal(own.begin(), own.end() - 1, rule.conclusion.operands().begin());
    };
    return isPlain(rule.conclusion) && std::ranges::all_of(rule.premises, isPlain) &&
           !rule.oracle && rule.conditions.empty() && rule.splits.empty() &&
           std::ranges::none_of(rule.parameters,
                                [](const Parameter& each) { return bool(each.shape); });
}

class SmallestTree {
public:
    explicit SmallestTree(const Task& task)
        : task_(task), goal_(task.proof.goal(task.hole)),
          allowance_(std::numeric_limits<long>::max(), task.deadline) {
        for (const Rule* rule : task.proof.calculus().rules) {
            if (!task.policy.allows(rule->id) || !goal_.is(rule->conclusion.head()) ||
                !keepsContext(*rule)) {
                continue;
            }
            const Expr proved = provedIn(rule->conclusion);
            if (rule->conclusion.operands().size() == 1 || !occurs(proved, rule->conclusion[0])) {
                ways_.push_back({rule, proved});
            } else if (proved.kind() == Kind::Name) {
                for (const Expr assumption : goal_[0].operands()) {
                    ways_.push_back({rule, assumption, true});
                }
            }
        }
        std::ranges::stable_sort(ways_, {},
                                 [](const Way& way) { return way.rule->premises.size(); });
    }

    /// Empty if there is no proof by the rules that it can follow. Throws GaveUp.
    Plan run() {
        Node root{terms_.add(provedIn(goal_))};
        const Agenda agenda{&root, nullptr, 1};
        constexpr std::size_t largest = 200;
        for (std::size_t size = 1; size < largest && std::exchange(ranShort_, false); ++size) {
            task_.progress("Trying proofs of up to " + counted(size, "step"));
            if (prove(&agenda, size)) {
                Plan plan;
                write(root, plan);
                return plan;
            }
        }
        return {};
    }

private:
    struct Way {
        const Rule* rule;
        Expr proved;
        /// `proved` is then a formula of the goal, and no schema.
        bool isAssumed = false;
    };

    struct Node {
        Terms::Id formula = 0;
        const Rule* rule = nullptr;
        Terms::Variables variables;
        std::vector<Node> premises;
    };

    /// The goals still to prove.
    struct Agenda {
        Node* node = nullptr;
        const Agenda* rest = nullptr;
        std::size_t length = 0;
    };

    /// Proves the whole agenda in at most `steps` steps.
    bool prove(const Agenda* agenda, std::size_t steps) {
        if (agenda == nullptr) {
            return true;
        }
        Node& node = *agenda->node;
        for (const Way& way : ways_) {
            if (agenda->length + way.rule->premises.size() > steps) {
                ranShort_ = true;
                return false;
            }
            const Terms::Mark mark = terms_.mark();
            node.rule = way.rule;
            node.variables.clear();
            const Terms::Id proved =
                terms_.add(way.proved, way.isAssumed ? nullptr : &node.variables);
            if (terms_.unify(proved, node.formula) && proveAbove(*agenda, steps - 1)) {
                return true;
            }
            allowance_.spend(1 + static_cast<long>(terms_.takeWork() / 16));
            terms_.undo(mark);
        }
        return false;
    }

    /// The premise that says most goes first, since it fixes most.
    bool proveAbove(const Agenda& agenda, std::size_t steps) {
        Node& node = *agenda.node;
        const std::vector<Expr>& schemas = node.rule->premises;
        node.premises.assign(schemas.size(), {});
        std::vector<Agenda> links(schemas.size());
        const bool lastFirst = schemas.size() > 1 && schemas.back().size() > schemas.front().size();
        const Agenda* next = agenda.rest;
        for (std::size_t i = 0; i < links.size(); next = &links[i++]) {
            const std::size_t premise = lastFirst ? i : links.size() - 1 - i;
            node.premises[premise].formula =
                terms_.add(provedIn(schemas[premise]), &node.variables);
            links[i] = {&node.premises[premise], next, agenda.length + i};
        }
        return prove(next, steps);
    }

    void write(const Node& node, Plan& plan) const {
        const Expr any = findPart(goal_, [sort = provedIn(goal_).sort()](Expr part) {
            return part.sort() == sort && part.operands().empty() && part.looseScopes() == 0;
        });
        const Expr filler = any ? any : provedIn(goal_);
        Move move{node.rule->id};
        for (const auto& [name, term] : node.variables) {
            if (std::ranges::count(node.rule->parameters, name, &Parameter::name) > 0) {
                move.arguments.push_back({name, terms_.value(term, {{filler.sort(), filler}})});
            }
        }
        plan.push_back({std::move(move), static_cast<int>(node.premises.size())});
        for (const Node& premise : node.premises) {
            write(premise, plan);
        }
    }

    const Task& task_;
    Expr goal_;
    Allowance allowance_;
    std::vector<Way> ways_;
    Terms terms_;
    bool ranShort_ = true;
};

} // namespace

Outcome searchSmallestTree(const Host& /*host*/, const Task& task) {
    const Expr goal = task.proof.goal(task.hole);
    const auto suits = [](const Rule* rule) {
        return rule->premises.empty() || keepsContext(*rule) ||
               viewFact(rule->facts, "use") == "never";
    };
    if (!provedIn(goal) || goal.hasUnknown() ||
        !std::ranges::all_of(task.proof.calculus().rules, suits)) {
        return {};
    }
    try {
        const Plan plan = SmallestTree(task).run();
        Proof grown = task.proof;
        return plan.empty() || grown.graft(task.hole, plan, task.policy)
                   ? Outcome()
                   : Outcome{Outcome::Status::Proved, grown.plan(task.hole)};
    } catch (const GaveUp&) {
        return {};
    }
}

} // namespace espalier::books
