// The proof with the fewest Fitch lines, among those that a person might write.
//
// Introductions are read upwards from the goal, and eliminations downwards from the assumptions, as
// in Sieg's intercalation method. Each goal keeps the fewest lines that it could need, and that
// bound is raised until some step meets it. So the first proof found is a shortest one.
#include "catalogue.hpp"
#include "espalier/lk.hpp"
#include "espalier/roles.hpp"

#include <algorithm>
#include <deque>
#include <unordered_map>

namespace espalier::books {
namespace {

constexpr int mostLines = 60;
constexpr int hopeless = 1'000;
constexpr int largestGoal = 400;
/// About a third of a second.
constexpr long workForLines = 6'000'000;

using Source = Catalogue::Source;

struct Subgoal;

/// Open assumptions, and what has been tried under them.
struct Scope {
    Numbers assumptions;
    Numbers terms;
    Samples::Values holds;
    std::unordered_map<Number, Scope*> inner;
    /// By formula, and by whether it is a major premise.
    std::unordered_map<Number, Subgoal*> goals;
    /// What eliminations give, for each list of terms.
    struct Reach {
        Numbers formulas;
        std::unordered_map<Number, Options> ways;
    };
    std::unordered_map<Number, Reach> reaches;
};

struct Subgoal {
    struct Try {
        const Option* option = nullptr;
        /// No proof by it is shorter.
        int least = 0;
        std::vector<Subgoal*> above;
    };

    Scope* scope = nullptr;
    Number formula = 0;
    bool isMajor = false;
    /// No proof is shorter. It is the length of the proof once there is one.
    int least = 0;
    bool isListed = false;
    std::vector<Try> tries;
    const Try* best = nullptr;
};

class LineSearch {
public:
    explicit LineSearch(const Task& task)
        : task_(task),
          allowance_(workForLines, task.deadline.within(task.deadline.remaining() / 2)),
          catalogue_(task, allowance_) {}

    /// Empty if there is no short proof. Throws GaveUp.
    Plan run(Expr goal) {
        Numbers assumptions;
        for (const Expr formula : goal[0].operands()) {
            assumptions.push_back(catalogue_.numberOf(formula));
        }
        guesses_ = catalogue_.guessesIn(goal);
        Subgoal& root =
            subgoal(scopeOf(assumptions), catalogue_.numberOf(soleConclusion(goal)), false);
        if (raise(root, mostLines) <= mostLines) {
            write(root, goal);
        }
        return std::move(plan_);
    }

private:
    static Numbers sorted(Numbers numbers) {
        std::ranges::sort(numbers);
        numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
        return numbers;
    }

    static Numbers joined(Numbers some, const Numbers& others) {
        some.insert(some.end(), others.begin(), others.end());
        return sorted(std::move(some));
    }

    Scope& scopeOf(const Numbers& assumptions) {
        constexpr long workOfScope = 20;
        const auto [entry, isNew] = scopes_.try_emplace(sorted(assumptions));
        Scope& scope = entry->second;
        allowance_.spend(workOfScope);
        if (isNew) {
            scope.assumptions = entry->first;
            scope.holds.set();
            for (const Number formula : scope.assumptions) {
                scope.holds &= catalogue_[formula].values;
                scope.terms = joined(std::move(scope.terms), catalogue_[formula].terms);
            }
        }
        return scope;
    }

    Scope& within(Scope& outer, Number assumption) {
        Scope*& inner = outer.inner[assumption];
        if (inner == nullptr) {
            inner = &scopeOf(joined(outer.assumptions, {assumption}));
        }
        return *inner;
    }

    static bool assumes(const Scope& scope, Number formula) {
        return std::ranges::binary_search(scope.assumptions, formula);
    }

    [[nodiscard]] bool mayFollow(const Scope& scope, Number formula) const {
        return (scope.holds & ~catalogue_[formula].values).none();
    }

    Subgoal& subgoal(Scope& scope, Number formula, bool isMajor) {
        constexpr long workOfGoal = 5;
        allowance_.spend(workOfGoal);
        Subgoal*& goal = scope.goals[2 * formula + (isMajor ? 1 : 0)];
        if (goal == nullptr) {
            const int least = assumes(scope, formula)     ? 0
                              : mayFollow(scope, formula) ? 1
                                                          : hopeless;
            goal = &goals_.emplace_back(Subgoal{&scope, formula, isMajor, least});
        }
        return *goal;
    }

    Number termsAt(const Subgoal& goal) {
        std::vector<Expr> terms;
        for (const Number term : joined(goal.scope->terms, catalogue_[goal.formula].terms)) {
            terms.push_back(catalogue_[term].expr);
        }
        return catalogue_.numberOf(Expr::sequence(terms));
    }

    /// What the assumptions decide is no use for cases, unless they must stand in for indirect
    /// proof.
    [[nodiscard]] bool isWorthGuessing(const Scope& scope, Number formula) const {
        return !catalogue_.hasIndirectRule() ||
               (!mayFollow(scope, formula) && (scope.holds & catalogue_[formula].values).any());
    }

    const Scope::Reach& reachOf(Scope& scope, Number terms) {
        const auto [entry, isNew] = scope.reaches.try_emplace(terms);
        Scope::Reach& reach = entry->second;
        if (!isNew) {
            return reach;
        }
        const auto add = [&](const Options& options) {
            for (const Option* option : options) {
                allowance_.spend(2);
                if (!assumes(scope, option->conclusion) && mayFollow(scope, option->conclusion)) {
                    Options& ways = reach.ways[option->conclusion];
                    if (ways.empty()) {
                        reach.formulas.push_back(option->conclusion);
                    }
                    ways.push_back(option);
                }
            }
        };
        reach.formulas = scope.assumptions;
        for (const Number guess : guesses_) {
            if (isWorthGuessing(scope, guess)) {
                add(catalogue_.optionsOf(Source::Guess, guess, -1, -1));
            }
        }
        // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
        for (std::size_t next = 0; next < reach.formulas.size(); ++next) {
            add(catalogue_.optionsOf(Source::From, reach.formulas[next], -1, terms));
        }
        return reach;
    }

    static void offer(Subgoal& goal, const Options& options) {
        const auto isAssumed = [&goal](Number each) { return assumes(*goal.scope, each); };
        for (const Option* option : options) {
            if (std::ranges::none_of(option->idleWith, isAssumed)) {
                const auto boxes = std::ranges::count_if(
                    option->premises, [](const auto& premise) { return premise.assumption >= 0; });
                goal.tries.push_back({option, 1 + 2 * static_cast<int>(boxes)});
            }
        }
    }

    /// Of two proofs that are equally long, the one whose step is listed first is taken.
    void listTries(Subgoal& goal) {
        const Number terms = termsAt(goal);
        const Scope::Reach& reach = reachOf(*goal.scope, terms);
        if (const auto ways = reach.ways.find(goal.formula); ways != reach.ways.end()) {
            offer(goal, ways->second);
        }
        if (goal.isMajor) {
            return;
        }
        // Cases may as well be taken after a step that has one premise and loses nothing.
        const std::size_t invertible = catalogue_[goal.formula].invertiblePremises;
        for (const Number major : reach.formulas) {
            const Expr formula = catalogue_[major].expr;
            const bool isEquation = formula.is(lk::words().equal);
            if (isEquation || invertible != 1) {
                offer(goal, catalogue_.optionsOf(Source::Through, major, goal.formula, terms));
            }
            if (isEquation) {
                const Number turned = catalogue_.numberOf(lk::equation(formula[1], formula[0]));
                offer(goal, catalogue_.optionsOf(Source::Through, turned, goal.formula, terms));
            }
        }
        offer(goal, catalogue_.optionsOf(Source::Towards, goal.formula, -1, terms));
        if (invertible == 0) {
            offerCases(goal);
        }
    }

    /// Contradictory assumptions decide every formula, so there only sentence letters are tried.
    void offerCases(Subgoal& goal) {
        const Expr formula = catalogue_[goal.formula].expr;
        const bool refutes = formula.is(lk::words().falsity);
        for (const Number guess : joined(catalogue_.guessesIn(formula), guesses_)) {
            if (refutes ? catalogue_[guess].expr.kind() == Kind::Name
                        : isWorthGuessing(*goal.scope, guess)) {
                offer(goal, catalogue_.optionsOf(Source::Guess, guess, goal.formula, -1));
            }
        }
    }

    /// A subproof has its assumption, and at least one more line.
    static int linesFor(const Option::Premise& premise, const Subgoal& above) {
        return premise.assumption < 0 ? above.least : 1 + std::max(above.least, 1);
    }

    /// Whether there is a proof by this step in `lines`. If not, it raises the step's bound.
    bool fitsIn(Subgoal& goal, Subgoal::Try& step, int lines) {
        const std::vector<Option::Premise>& premises = step.option->premises;
        for (std::size_t i = step.above.size(); i < premises.size(); ++i) {
            const auto& [assumption, formula, isMajor] = premises[i];
            step.above.push_back(&subgoal(
                assumption < 0 ? *goal.scope : within(*goal.scope, assumption), formula, isMajor));
        }
        const auto total = [&] {
            int sum = 1;
            for (std::size_t i = 0; i < premises.size(); ++i) {
                sum += linesFor(premises[i], *step.above[i]);
            }
            return sum;
        };
        step.least = total();
        for (std::size_t i = 0; i < premises.size() && step.least <= lines; ++i) {
            Subgoal& above = *step.above[i];
            const int others = step.least - linesFor(premises[i], above);
            raise(above, lines - others - (premises[i].assumption < 0 ? 0 : 1));
            step.least = total();
        }
        return step.least <= lines;
    }

    /// The lines of the shortest proof if that is at most `most`, and otherwise a greater bound. A
    /// goal that is met again above itself has fewer lines to spend, and so returns at once.
    int raise(Subgoal& goal, int most) {
        while (goal.best == nullptr && goal.least > 0 && goal.least <= most) {
            if (!std::exchange(goal.isListed, true)) {
                listTries(goal);
            }
            allowance_.spend(1 + static_cast<long>(goal.tries.size()));
            int next = hopeless;
            for (Subgoal::Try& step : goal.tries) {
                if (step.least <= goal.least && fitsIn(goal, step, goal.least)) {
                    goal.best = &step;
                    return goal.least;
                }
                next = std::min(next, step.least);
            }
            goal.least = next;
        }
        return goal.least;
    }

    void write(const Subgoal& goal, Expr sequent) {
        const Calculus& calculus = task_.proof.calculus();
        const auto assumed = sequent[0].operands();
        Move move = goal.best != nullptr ? goal.best->option->move
                                         : Move{ruleInRole(calculus, RuleRole::Assumption)->id};
        if (goal.best == nullptr) {
            const auto line = std::ranges::find_if(
                assumed, [&](Expr each) { return catalogue_.numberOf(each) == goal.formula; });
            move.principals.push_back(static_cast<int>(line - assumed.begin()));
        }
        move.principals.push_back(static_cast<int>(assumed.size()));
        const Attempt attempt = applyRule(calculus, sequent, move, task_.proof.goal());
        const Step* step = std::get_if<Step>(&attempt);
        if (step == nullptr) {
            throw GaveUp();
        }
        plan_.push_back({step->move(), static_cast<int>(step->premises().size())});
        for (std::size_t i = 0; i < step->premises().size(); ++i) {
            write(*goal.best->above[i], step->premises()[i]);
        }
    }

    const Task& task_;
    Allowance allowance_;
    Catalogue catalogue_;
    Numbers guesses_;
    std::map<Numbers, Scope> scopes_;
    std::deque<Subgoal> goals_;
    Plan plan_;
};

} // namespace

Outcome searchFewestLines(const Host& /*host*/, const Task& task) {
    const Expr goal = task.proof.goal(task.hole);
    const Rule* assumption = ruleInRole(task.proof.calculus(), RuleRole::Assumption);
    if (!goal.is(lk::words().sequent) || !soleConclusion(goal) || goal.hasUnknown() ||
        goal.size() > largestGoal || assumption == nullptr || !task.policy.allows(assumption->id)) {
        return {};
    }
    try {
        Plan plan = LineSearch(task).run(goal);
        return plan.empty() ? Outcome() : Outcome{Outcome::Status::Proved, std::move(plan)};
    } catch (const GaveUp&) {
        return {};
    }
}

} // namespace espalier::books
