// Solve and Hint: a proof by logic, a countermodel, or for arithmetic an oracle's word.
#include "advice.hpp"
#include "classical/classical.hpp"
#include "classical/prover.hpp"
#include "classical/valuation.hpp"
#include "espalier/lk_theory.hpp"
#include "espalier/thread.hpp"
#include "espalier/z3.hpp"
#include "induction.hpp"

#include <algorithm>

namespace espalier::automation::classical {
namespace {

/// How long logic alone is tried on arithmetic before an oracle is asked.
constexpr int turnsBeforeOracle = 2;
constexpr double briefShare = 0.1;

Outcome provedBy(Plan plan) {
    return {Outcome::Status::Proved, std::move(plan)};
}

Outcome refutedBy(Countermodel model, std::string note = {}) {
    return {Outcome::Status::Refuted, {}, std::move(model), std::move(note)};
}

bool lacksRules(const Task& task) {
    const std::vector<const Rule*>& rules = task.proof.calculus().rules;
    return std::any_of(rules.begin(), rules.end(), [&](const Rule* rule) {
        return !rule->oracle && !task.policy.allows(rule->id);
    });
}

Outcome undecided(const Task& task, const Prover& prover, bool seeksModels) {
    if (task.deadline.cancelled()) {
        return {.message = "The search was cancelled."};
    }
    const bool late = task.deadline.passed();
    if (prover.foundValid()) {
        return {.message = !late && lacksRules(task)
                               ? "The goal is valid, but no proof was found with the enabled rules."
                               : "The goal is valid, but its proof is too long to write out."};
    }
    if (task.proof.goal(task.hole).hasUnknown()) {
        return {.message =
                    "No proof was found that holds whatever the unknowns are. Fill them in first."};
    }
    std::string message = lacksRules(task)  ? "No proof was found with the enabled rules"
                          : prover.ranDry() ? "The search for a proof ran out of things to try"
                                            : "No proof was found";
    message += !seeksModels ? ". Looking for a countermodel needs the plugin z3."
               : late       ? ", and no finite countermodel was found in time."
                            : ", and no finite countermodel was found.";
    return {.message = message};
}

/// Asks even an oracle that is switched off, since its countermodels are no steps of a proof.
Outcome askOracles(const Task& task, Expr goal, double share) {
    Outcome outcome{.message =
                        "No proof was found by logic alone. Arithmetic needs the plugin z3."};
    for (const Rule* rule : task.proof.calculus().rules) {
        if (!rule->oracle || candidateMoves(*rule, goal, task.proof.goal()).empty()) {
            continue;
        }
        task.progress("Asking " + task.policy.label(*rule));
        Verdict verdict = rule->oracle().decide(
            goal, task.proof.goal(), task.deadline.within(task.deadline.remaining() * share));
        if (verdict.answer == Verdict::Answer::Valid && task.policy.allows(rule->id)) {
            return provedBy({{Move{rule->id}}});
        }
        if (verdict.countermodel) {
            return refutedBy(std::move(*verdict.countermodel), verdict.note);
        }
        outcome.message = verdict.answer == Verdict::Answer::Valid
                              ? "The goal is valid, but no proof was found with the enabled rules."
                              : "No proof and no countermodel was found" +
                                    (verdict.note.empty() ? "" : ": " + verdict.note) + ".";
    }
    return outcome;
}

Outcome solveArithmetic(const Host& host, const Task& task, Expr goal) {
    Prover prover(task, task.deadline);
    bool more = true;
    for (int turn = 0; more && turn < turnsBeforeOracle; ++turn) {
        more = prover.takeTurn();
    }
    // Z3 does no induction, and would spend all the time on a goal that needs one.
    const bool recurs = !lk::theoryOf(host, task.proof.goal()).isPlain(goal);
    Outcome outcome = prover.proof() ? Outcome{} : askOracles(task, goal, recurs ? briefShare : 1);
    if (!prover.proof() && recurs && outcome.status == Outcome::Status::Unknown) {
        Plan plan = proveByInduction(host, task, goal, briefShare);
        outcome = plan.empty() ? askOracles(task, goal, 1) : provedBy(std::move(plan));
    }
    while (more && outcome.status == Outcome::Status::Unknown) {
        task.progress(prover.progress());
        more = prover.takeTurn();
    }
    return prover.proof() ? provedBy(std::move(*prover.proof())) : outcome;
}

using ModelFinder = std::function<std::optional<Countermodel>(const Deadline&)>;

/// Empty if there is none for this goal.
ModelFinder modelFinderFor(const Host& host, const Task& task, Expr goal) {
    if (isPropositional(goal)) {
        return [&host, &task](const Deadline& deadline) {
            return falsifyingValuation(host, task, deadline);
        };
    }
    const auto* solver = goal.hasUnknown() ? nullptr : host.find<smt::Solver>(smt::solverId);
    if (solver == nullptr) {
        return {};
    }
    return [=](const Deadline& deadline) { return solver->smallestCountermodel(goal, deadline); };
}

/// Looks for a countermodel beside the search for a proof, which it stops if it finds one. Without
/// threads, the two take turns.
class ModelSearch {
public:
    ModelSearch(ModelFinder find, Deadline proving, const Deadline& doubt)
        : find_(std::move(find)), proving_(std::move(proving)),
          deadline_(doubt.within(doubt.remaining())) {
        if (hasThreads) {
            thread_.emplace([this] { look(deadline_); });
        }
    }
    ModelSearch(const ModelSearch&) = delete;
    ModelSearch& operator=(const ModelSearch&) = delete;
    ~ModelSearch() { deadline_.cancel(); }

    /// Each look starts from the smallest model, so each is given longer than the last.
    void takeTurn() {
        if (!hasThreads && !found_ && pause_.passed()) {
            look(deadline_.within(turn_));
            turn_ *= 2;
            pause_ = Deadline(turn_);
        }
    }

    std::optional<Countermodel> finish() {
        if (!hasThreads && !found_) {
            look(deadline_);
        }
        thread_.reset();
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        return found_;
    }

private:
    void look(const Deadline& deadline) {
        try {
            found_ = find_(deadline);
        } catch (...) {
            failure_ = std::current_exception();
        }
        if (found_) {
            proving_.cancel();
        }
    }

    ModelFinder find_;
    Deadline proving_;
    Deadline deadline_;
    Deadline::Seconds turn_{0.25};
    Deadline pause_{turn_};
    std::optional<Countermodel> found_;
    std::exception_ptr failure_;
    std::optional<Thread> thread_;
};

/// A goal has a proof or a countermodel, never both, so which search ends first changes nothing.
Outcome solveLogic(const Host& host, const Task& task, Expr goal) {
    const Deadline proving = task.deadline.within(task.deadline.remaining());
    Prover prover(task, proving);
    // Most exercises end here, and never load the solver.
    bool more = prover.takeTurn();
    std::optional<ModelSearch> models;
    if (ModelFinder find = prover.foundValid() ? ModelFinder() : modelFinderFor(host, task, goal)) {
        models.emplace(std::move(find), proving, prover.whileInDoubt());
    }
    while (more) {
        task.progress(prover.progress());
        if (models) {
            models->takeTurn();
        }
        more = prover.takeTurn();
    }
    if (prover.proof()) {
        return provedBy(std::move(*prover.proof()));
    }
    if (models && !prover.foundValid()) {
        task.progress("Searching for a countermodel");
        if (std::optional<Countermodel> found = models->finish()) {
            return refutedBy(std::move(*found));
        }
    }
    return undecided(task, prover, models.has_value());
}

} // namespace

bool handles(const Calculus& calculus, Expr goal) {
    const auto isForeign = [](Expr part) {
        return part.kind() == Kind::Operator && !part.is(Expr::sign()) &&
               !part.head().str().starts_with("lk.");
    };
    return goal.is(lk::words().sequent) && calculus.rule(ruleIds().identity) != nullptr &&
           calculus.rule("lk.forall-r") != nullptr && collect(goal, isForeign).empty();
}

Outcome solve(const Host& host, const Task& task) {
    const Expr goal = task.proof.goal(task.hole);
    const bool arithmetic = !isPropositional(goal) && lk::speaksOfIntegers(host, task.proof.goal());
    return arithmetic ? solveArithmetic(host, task, goal) : solveLogic(host, task, goal);
}

Outcome hint(const Host& host, const Task& task) {
    return adviseFrom(task, solve(host, task));
}

} // namespace espalier::automation::classical
