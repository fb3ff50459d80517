// Works on a real proof, and backtracks through its history. So the kernel does all the matching,
// and fills the unknowns that stand for values not yet known.
#include "generic/stepwise.hpp"

#include "endings.hpp"
#include "generic/facts.hpp"
#include "generic/proposals.hpp"

#include <algorithm>
#include <unordered_map>

namespace espalier::automation::generic {
namespace {

constexpr int greatestDepth = 256;
/// Each step that waits for others holds some of the stack.
constexpr int mostWaitingSteps = 600;
constexpr std::size_t manyMoves = 4096;

class Stepwise {
public:
    Stepwise(const Task& task, const Deadline& deadline)
        : task_(task), deadline_(deadline), proof_(task.proof) {
        for (const Rule* rule : proof_.calculus().rules) {
            if (factsOf(*rule).use == Use::Never) {
                continue;
            }
            if (rule->oracle || !task.policy.allows(rule->id)) {
                doubt_ = task.policy.label(*rule) +
                         (rule->oracle ? " was not asked" : " is switched off");
            } else {
                rules_.push_back(rule);
            }
        }
        const auto turn = [](const Rule* rule) {
            const RuleFacts facts = factsOf(*rule);
            return std::tuple(facts.use == Use::Last, !rule->premises.empty(), !rule->invertible,
                              -facts.priority);
        };
        std::stable_sort(rules_.begin(), rules_.end(),
                         [&turn](auto* a, auto* b) { return turn(a) < turn(b); });
    }

    Outcome run() {
        const Expr goal = proof_.goal(task_.hole);
        for (int depth = 2; cutOff_ && depth <= greatestDepth && !deadline_.passed();
             depth += 1 + depth / 4) {
            cutOff_ = false;
            if (prove(task_.hole, depth, [] { return true; })) {
                Plan plan = proof_.plan(task_.hole);
                plan.front().goal = proof_.goal(task_.hole);
                return {.status = Outcome::Status::Proved, .plan = std::move(plan)};
            }
        }
        if (deadline_.passed()) {
            return ranOut(deadline_);
        }
        return withoutProof(proof_.calculus(), goal,
                            cutOff_ ? "it would be taller than the search can follow" : doubt_);
    }

private:
    using Rest = std::function<bool()>;

    /// Proves the hole and then does the rest, or else leaves the proof as it was.
    bool prove(NodeId hole, int depth, const Rest& rest) {
        const Expr goal = proof_.goal(hole);
        if (goal.hasUnknown()) {
            return tryRules(hole, depth, rest);
        }
        // With no unknown, how it is proved makes no difference to the rest.
        const auto failed = failedAt_.find(goal);
        if (failed != failedAt_.end() && failed->second >= depth) {
            cutOff_ = cutOff_ || failed->second <= greatestDepth;
            return false;
        }
        const std::size_t before = proof_.revision();
        const bool cutOffBefore = std::exchange(cutOff_, false);
        const bool proved = tryRules(hole, depth, [] { return true; });
        if (!proved) {
            failedAt_[goal] = cutOff_ ? depth : greatestDepth + 1;
        }
        cutOff_ = cutOffBefore || (cutOff_ && !proved);
        if (proved && rest()) {
            return true;
        }
        proof_.travelTo(before);
        return false;
    }

    bool tryRules(NodeId hole, int depth, const Rest& rest) {
        if (depth == 0 || waiting_ > mostWaitingSteps || deadline_.passed()) {
            cutOff_ = true;
            return false;
        }
        const std::size_t before = proof_.revision();
        const bool ground = !proof_.goal(hole).hasUnknown();
        for (const Rule* rule : rules_) {
            const std::vector<Move> moves = proposeMoves(*rule, proof_, hole);
            const bool guesses = std::any_of(rule->parameters.begin(), rule->parameters.end(),
                                             [](const Parameter& each) { return !each.fresh; });
            if ((guesses && !candidateMoves(*rule, proof_.goal(hole), proof_.goal()).empty()) ||
                !ground || moves.size() >= manyMoves) {
                doubt_ = "the search can only guess the values that a rule asks for";
            }
            for (const Move& move : moves) {
                if (proof_.apply(hole, move, task_.policy)) {
                    continue;
                }
                ++waiting_;
                const bool proved = proveAll(proof_.premises(hole), 0, depth - 1,
                                             [&] { return workOutValues(hole) && rest(); });
                --waiting_;
                if (proved) {
                    return true;
                }
                proof_.travelTo(before);
                if (rule->invertible && ground) {
                    return false;
                }
            }
        }
        return false;
    }

    bool proveAll(const std::vector<NodeId>& holes, std::size_t next, int depth, const Rest& rest) {
        return next == holes.size() ? rest() : prove(holes[next], depth, [&] {
            return proveAll(holes, next + 1, depth, rest);
        });
    }

    /// Once the premises are proved, a condition such as `sum a b c` can give its last value.
    bool workOutValues(NodeId node) {
        const Rule& rule = proof_.step(node)->rule();
        for (const Condition& condition : rule.conditions) {
            if (!condition.load) {
                continue;
            }
            std::vector<Expr> operands =
                operandsSoFar(condition, rule, proof_.goal(node), proof_.move(node));
            const Expr last = std::exchange(operands.back(), {});
            if (last && last.kind() == Kind::Unknown) {
                const std::vector<Expr> values = condition.load().suggest(operands);
                if (!values.empty() && proof_.fill({{last, values.front()}})) {
                    return false;
                }
            }
        }
        return true;
    }

    const Task& task_;
    const Deadline& deadline_;
    Proof proof_;
    std::vector<const Rule*> rules_;
    /// The depth to which a goal was tried in vain; past the greatest if no depth would do.
    std::unordered_map<Expr, int> failedAt_;
    bool cutOff_ = true;
    int waiting_ = 0;
    std::string doubt_;
};

bool isBeyondShapes(Expr judgement) {
    const auto hasList = [](Expr part) {
        return part.kind() == Kind::Application || part.isSequence() ||
               (!part.sort().empty() &&
                std::any_of(part.operands().begin(), part.operands().end(),
                            [](Expr each) { return each.kind() == Kind::List; }));
    };
    return !collect(judgement, hasList).empty();
}

} // namespace

bool needsStepwise(const Calculus& calculus, Expr goal) {
    return isBeyondShapes(goal) ||
           std::any_of(calculus.rules.begin(), calculus.rules.end(), [](const Rule* rule) {
               const auto isNumeric = [](const Condition& each) {
                   return each.load && each.test.str().find('.') == std::string::npos;
               };
               return isBeyondShapes(rule->conclusion) ||
                      std::any_of(rule->premises.begin(), rule->premises.end(), isBeyondShapes) ||
                      std::any_of(rule->conditions.begin(), rule->conditions.end(), isNumeric);
           });
}

Outcome searchStepwise(const Task& task, const Deadline& deadline) {
    return Stepwise(task, deadline).run();
}

} // namespace espalier::automation::generic
