// Runs the rules as a logic program with a table. A value that a rule asks for starts as an
// unknown, and the premises are solved in turn. Each goal is solved once, up to the names of its
// unknowns, so two rules that share a premise do not double the work. A goal that needs itself gets
// the answers found so far, and the rounds go on until they add nothing.
#include "generic/tabling.hpp"

#include "espalier/hoare.hpp"
#include "espalier/refusals.hpp"
#include "espalier/working_out.hpp"
#include "generic/answers.hpp"
#include "generic/derivation.hpp"
#include "generic/facts.hpp"
#include "generic/pattern.hpp"
#include "generic/proposals.hpp"
#include "generic/stepwise.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier::automation::generic {
namespace {

/// For trees that are tried in order of height, and for the one run of a program.
constexpr int greatestDepth = 256;
constexpr int tallestRun = 20'000;
constexpr std::size_t mostSubgoals = 300'000;
constexpr std::size_t goalsBetweenReports = 1'000;
/// With more unknowns in a goal or more answers to it, the goals do not direct the rules. Rules
/// that find their values get ten times as many.
constexpr std::size_t mostOpen = 100;

/// Whether the last premise is the better one to start from, as `A ⇒ B` is in modus ponens.
bool saysMoreLast(const Rule& rule) {
    const auto isComputed = [](Expr premise) {
        return contains(premise, Kind::Substitution) || contains(premise, Kind::Application);
    };
    return rule.premises.size() == 2 && rule.premises[1].size() > rule.premises[0].size() &&
           rule.conditions.empty() && !rule.parameters.empty() && !isComputed(rule.premises[1]);
}

class TabledSearch {
public:
    TabledSearch(const Host& host, const Task& task, TableMode mode)
        : host_(host), task_(task), calculus_(task.proof.calculus()), mode_(mode),
          meter_(task.deadline), names_(supplyFor(task.proof).name),
          finds_(std::ranges::any_of(calculus_.rules, &Rule::finds)) {
        for (const Rule* rule : calculus_.rules) {
            const bool unasked = rule->oracle && mode != TableMode::BesideShipped;
            if (factsOf(*rule).use == Use::Never) {
                leavesOut_ = true;
            } else if (unasked || !task.policy.allows(rule->id)) {
                doubt_ =
                    task.policy.label(*rule) + (unasked ? " was not asked" : " is switched off");
            } else {
                rules_.push_back(rule);
            }
        }
        std::ranges::stable_sort(rules_, {}, [mode](const Rule* rule) {
            const bool isShipped =
                mode == TableMode::BesideShipped && !findPart(rule->conclusion, isUsersOperator);
            const RuleFacts facts = factsOf(*rule);
            return std::tuple(facts.use == Use::Last, !rule->premises.empty(),
                              static_cast<bool>(rule->oracle), isShipped, !rule->invertible,
                              -facts.priority);
        });
    }

    Outcome run() {
        const Expr goal = task_.proof.goal(task_.hole);
        root_ = &subgoalFor(goal);
        const bool deepens = mode_ != TableMode::Program;
        for (int height = deepens ? 2 : tallestRun; plan_.empty() && !root_->settled;
             height += deepens ? 1 + height / 8 : 0) {
            const std::size_t known = answers_.size();
            ++round_;
            cutOff_ = false;
            CallStack stack;
            bool ignored = false;
            for (solve(*root_, height).start(stack, ignored); !stack.empty(); stack.step()) {
                meter_.spend(100);
            }
            if (deepens && height > greatestDepth) {
                doubt_ = "it would be taller than the search can follow";
                break;
            }
            if (!cutOff_ && answers_.size() == known) {
                break;
            }
        }
        if (!plan_.empty()) {
            return {.status = Outcome::Status::Proved, .plan = std::move(plan_)};
        }
        if (tooLong_) {
            return {.message = fmt::format("There is a derivation, but it has more than {} steps.",
                                           maxPlanSteps)};
        }
        if (deepens || !doubt_.empty() || (leavesOut_ && !factsOf(calculus_).covers(goal))) {
            return withoutProof(calculus_, goal, doubt_);
        }
        return {.status = Outcome::Status::Unprovable,
                .message = "This judgement has no derivation. " + whereItFails(task_, *root_)};
    }

private:
    /// With the unknowns numbered from `next` on.
    static Expr renumbered(Expr expr, int& next) {
        Replacements numbers;
        for (const Expr unknown : unknownsIn(expr)) {
            numbers.emplace_back(unknown, numberedUnknown(unknown.sort(), next));
        }
        return substitute(expr, numbers);
    }

    void requireDirected(std::size_t open) const {
        if (mode_ == TableMode::Program && open > (finds_ ? 10 * mostOpen : mostOpen)) {
            throw Undirected();
        }
    }

    Subgoal& subgoalFor(Expr goal) {
        int count = 0;
        goal = renumbered(goal, count);
        requireDirected(count);
        const auto [entry, isNew] = table_.try_emplace(goal, Subgoal{goal});
        if (isNew && table_.size() % goalsBetweenReports == 0) {
            task_.progress(fmt::format("Searching: {} goals met", table_.size()));
        }
        return entry->second;
    }

    [[nodiscard]] bool isOver(const Subgoal& subgoal) const {
        return subgoal.settled || !plan_.empty();
    }

    Routine<bool> solve(Subgoal& subgoal, int height) {
        if ((mode_ == TableMode::Program && height == 0) || table_.size() > mostSubgoals) {
            throw GivenUp("The search reached its limit on the size of a derivation.");
        }
        const bool isTried =
            subgoal.round == round_ && (subgoal.height >= height || mode_ == TableMode::Program);
        if (subgoal.settled || subgoal.active || isTried || height == 0) {
            unsettled_ += subgoal.settled ? 0 : 1;
            loops_ += subgoal.active ? 1 : 0;
            cutOff_ = cutOff_ || (!subgoal.settled && height == 0);
            co_return false;
        }
        const Expr goal = subgoal.goal;
        if (mode_ == TableMode::BesideShipped && !goal.hasUnknown() &&
            !findPart(goal, isUsersOperator)) {
            handOn(subgoal);
        }
        const std::size_t before = unsettled_;
        const bool isNew = std::exchange(subgoal.round, round_) == 0;
        subgoal.height = height;
        subgoal.active = true;
        for (auto rule = rules_.begin(); rule != rules_.end() && !isOver(subgoal); ++rule) {
            const bool isDecisive = co_await tryRule(subgoal, **rule, height, isNew);
            if (isDecisive) {
                break;
            }
        }
        subgoal.active = false;
        subgoal.settled = subgoal.settled || unsettled_ == before;
        co_return true;
    }

    /// Whether no other rule need be tried.
    Routine<bool> tryRule(Subgoal& subgoal, const Rule& rule, int height, bool isNew) {
        const Expr goal = subgoal.goal;
        // Where an unknown stands in a condition of Hoare logic, only an axiom can say what it is.
        const bool besideShipped = mode_ == TableMode::BesideShipped;
        const bool isLogic =
            besideShipped && goal.is(lk::words().sequent) && !rule.premises.empty();
        if (!goal.is(rule.conclusion.head()) || (isLogic && goal.hasUnknown()) ||
            (rule.oracle && (!isNew || !vouches(rule, goal)))) {
            co_return false;
        }
        int unknowns = static_cast<int>(unknownsIn(goal).size());
        const Proposals proposals =
            proposeMoves(rule, task_, goal, mode_ != TableMode::Deepening, unknowns);
        if (!proposals.isAll) {
            doubt_ = "the search can only guess the values that a rule asks for";
        }
        for (const Move& move : proposals.moves) {
            const auto isUsersAt = [goal](int place) {
                return static_cast<bool>(findPart(formulasOf(goal)[place], isUsersOperator));
            };
            if (isLogic && rule.plugin.str() == "lk" &&
                std::ranges::none_of(move.principals, isUsersAt)) {
                continue;
            }
            Solution start{goal, move, {rule.premises.size(), {{}, nullptr}}, {}, unknowns};
            const std::size_t loops = loops_;
            const bool backwards = mode_ == TableMode::Deepening && saysMoreLast(rule);
            const bool fits = co_await extend(subgoal, start, 0, height - 1, backwards);
            // A program is followed forwards or backwards, as the axioms of its commands allow.
            if (besideShipped && !isLogic && rule.premises.size() > 1 && !isOver(subgoal)) {
                co_await extend(subgoal, start, 0, height - 1, true);
            }
            if (isOver(subgoal) ||
                (fits && rule.invertible && !goal.hasUnknown() && loops == loops_ &&
                 std::ranges::all_of(rule.parameters, &Parameter::fresh))) {
                co_return true;
            }
        }
        co_return false;
    }

    /// Goes on with a step of which so many premises are `done`. False if its rule does not fit.
    Routine<bool> extend(Subgoal& subgoal, Solution step, int done, int height, bool backwards) {
        const Rule& rule = *calculus_.rule(step.move.rule);
        const int count = static_cast<int>(step.premises.size());
        const int next = done == count ? count : backwards ? count - 1 - done : done;
        if (!workOutStep(subgoal, rule, step, done, next)) {
            co_return false;
        }
        if (done == count) {
            record(subgoal, std::move(step));
            co_return true;
        }
        Subgoal& above = subgoalFor(step.premises[next].first);
        // A goal with unknowns may have ever more answers, so theirs are counted in steps.
        const bool isCounted = mode_ == TableMode::Deepening && above.goal.hasUnknown();
        const int room = isCounted ? std::max(0, height - (count - 1 - done)) : height;
        co_await solve(above, room);
        if (above.answers.empty()) {
            note(subgoal, {{done, std::ssize(rule.conditions) + 1}, &rule, &above});
        }
        for (std::size_t i = 0, known = above.answers.size(); i < known && !isOver(subgoal); ++i) {
            const auto [instance, answer] = above.answers[i];
            if (isCounted && answer->size > room) {
                cutOff_ = true;
                ++unsettled_;
                continue;
            }
            const int left = height - (isCounted ? static_cast<int>(answer->size) : 0);
            Solution longer = step;
            Replacements values;
            if (unify(renumbered(instance, longer.unknowns), step.premises[next].first, values)) {
                longer.fill(values);
                longer.premises[next].second = answer;
                longer.size += answer->size;
                co_await extend(subgoal, std::move(longer), done + 1, left, backwards);
            }
        }
        co_return true;
    }

    /// Fills in what the conclusion and the conditions decide, and builds the premise `next`.
    bool workOutStep(Subgoal& subgoal, const Rule& rule, Solution& step, int done, int next) {
        const Supply supply{
            [&step](Symbol sort, Symbol) { return numberedUnknown(sort, step.unknowns); }, names_};
        try {
            while (auto fit = fitOpenly(calculus_, rule, step.goal, step.move, supply)) {
                if (!meetsConditions(subgoal, rule, step, done, *fit, supply)) {
                    return false;
                }
                if (fit->filling.empty()) {
                    return next < std::ssize(step.premises) ? buildPremise(rule, step, *fit, next)
                                                            : !fit->waits || cannotFollow(rule);
                }
                step.fill(fit->filling);
            }
        } catch (const kernel::Obstacle&) {
            return cannotFollow(rule);
        }
        return false;
    }

    /// Stops at the first condition that adds to the fit's filling.
    bool meetsConditions(Subgoal& subgoal, const Rule& rule, const Solution& step, int done,
                         OpenFit& fit, const Supply& supply) {
        const auto isFinished = [&step](std::size_t i) {
            return step.premises[i].second != nullptr;
        };
        Matcher& values = fit.match.matcher();
        values.bind(kernel::rootVariable(), task_.proof.goal());
        for (int i = 0; i < std::ssize(rule.conditions) && fit.filling.empty(); ++i) {
            const Condition& condition = rule.conditions[i];
            const std::vector<Expr> operands = kernel::operandsOf(condition, values);
            if (const auto failure =
                    kernel::checkCondition(condition, values, step.goal, step.move, calculus_)) {
                note(subgoal,
                     {{done, i},
                      &rule,
                      nullptr,
                      explainFailure(*failure, rule, step.goal, step.move, calculus_.notation)});
                const auto mayYetHold = [&condition](Expr operand) {
                    return !operand ||
                           (operand.hasUnknown() && condition.load && !computes(condition));
                };
                return std::ranges::any_of(operands, mayYetHold) && cannotFollow(rule);
            }
            if (computes(condition) && !mustWait(rule, condition, operands, isFinished)) {
                fit.filling = computedBy(condition, operands, supply).value_or(Replacements());
            }
        }
        return true;
    }

    bool buildPremise(const Rule& rule, Solution& step, OpenFit& fit, int index) {
        const bool agrees = !calculus_.hasInnerLists || fit.match.shareContexts();
        const Expr premise = step.premises[index].first =
            fit.match.buildJudgement(rule.premises[index]);
        if (!agrees || !premise || fit.match.matcher().leaks(premise)) {
            return (step.goal.hasUnknown() || !rule.parameters.empty()) && cannotFollow(rule);
        }
        const auto isItsForm = [premise](Expr form) { return matchesSchema(form, premise); };
        return calculus_.premises.empty() || std::ranges::any_of(calculus_.premises, isItsForm);
    }

    bool cannotFollow(const Rule& rule) {
        doubt_ = "the search cannot choose values to suit " + task_.policy.label(rule);
        return false;
    }

    static void note(Subgoal& subgoal, Subgoal::Failure failure) {
        if (failure.progress > subgoal.failure.progress) {
            subgoal.failure = std::move(failure);
        } else if (subgoal.failure.progress == std::pair(0, 0) &&
                   subgoal.failure.rule != failure.rule) {
            subgoal.failure.rule = nullptr;
        }
    }

    void record(Subgoal& subgoal, Solution answer) {
        int count = 0;
        const Expr instance = renumbered(answer.goal, count);
        if (!subgoal.instances.insert(instance).second) {
            return;
        }
        subgoal.answers.emplace_back(instance, &answers_.emplace_back(std::move(answer)));
        subgoal.settled = instance == subgoal.goal;
        requireDirected(subgoal.answers.size());
        meter_.hold(1'000);
        if (&subgoal == root_) {
            if (answers_.back().size > maxPlanSteps) {
                tooLong_ = true;
            } else {
                plan_ = checkedPlan(task_, answers_.back());
            }
            doubt_ = "the search cannot choose values to suit the conditions of the rules";
        }
    }

    [[nodiscard]] bool vouches(const Rule& rule, Expr goal) const {
        const Deadline soon = task_.deadline.within(task_.deadline.remaining() / 4);
        return !goal.hasUnknown() && !candidateMoves(rule, goal, task_.proof.goal()).empty() &&
               rule.oracle().decide(goal, task_.proof.goal(), soon).answer ==
                   Verdict::Answer::Valid;
    }

    /// The goal stands above a step that is not made, so that the root still says what it means.
    void handOn(Subgoal& subgoal) {
        const Proof apart(calculus_, task_.proof.goal(), {{{"?"}, 1}, {.goal = subgoal.goal}});
        Outcome outcome = host_.find<Tactic>("auto.search")
                              ->run({apart, apart.holes().at(0), task_.policy,
                                     task_.deadline.within(task_.deadline.remaining() / 2)});
        if (outcome.status == Outcome::Status::Proved) {
            record(subgoal, {.goal = subgoal.goal, .plan = std::move(outcome.plan)});
        }
        subgoal.settled =
            outcome.status != Outcome::Status::Unknown || !hoare::isTriple(subgoal.goal);
        doubt_ = "it cannot try every way to combine the rules";
    }

    const Host& host_;
    const Task& task_;
    const Calculus& calculus_;
    TableMode mode_;
    Meter meter_;
    std::function<Expr(Symbol)> names_;
    bool finds_;
    bool leavesOut_ = false;
    std::vector<const Rule*> rules_;

    std::unordered_map<Expr, Subgoal> table_;
    std::deque<Solution> answers_;
    Subgoal* root_ = nullptr;
    int round_ = 0;
    /// How often a goal was used that may yet get more answers, and one that was being solved.
    std::size_t unsettled_ = 0;
    std::size_t loops_ = 0;
    bool cutOff_ = false;
    bool tooLong_ = false;
    std::string doubt_;
    Plan plan_;
};

} // namespace

Outcome searchWithTable(const Host& host, const Task& task, TableMode mode) {
    return TabledSearch(host, task, mode).run();
}

} // namespace espalier::automation::generic
