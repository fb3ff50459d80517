#include "ui/course/vetting.hpp"

#include "espalier/refusals.hpp"
#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "ui/course/annotated_answers.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::course {
namespace {

using Result = Finding::Result;

const TacticInfo& searchTactic(const Registry& registry) {
    for (const TacticInfo& tactic : registry.tactics()) {
        if (tactic.isDefault) {
            return tactic;
        }
    }
    throw InputError("this needs a tactic that searches for proofs, and none is installed");
}

/// Fills every hole of `start` under `policy`. Only what the checker confirms is reported.
Finding solveFrom(const Registry& registry, const Proof& start, const Policy& policy,
                  Deadline::Seconds time, const Deadline& stop) {
    const Deadline deadline = stop.within(time);
    Finding finding;
    Entry& entry = finding.answer.proofs.emplace_back(Entry{start});
    Proof& proof = entry.proof;
    for (const NodeId hole : start.holes()) {
        const Outcome outcome = searchAt(registry, proof, hole, policy, deadline);
        if (outcome.countermodel && hole == Proof::root) {
            entry.countermodel = outcome.countermodel;
        } else if (outcome.status != Outcome::Status::Proved) {
            const bool deadEnd = outcome.status != Outcome::Status::Unknown;
            finding.result = deadEnd ? Result::Unprovable : Result::Unknown;
            finding.message = outcome.message;
            return finding;
        } else if (const Proof::Refused refused = proof.graft(hole, outcome.plan, policy)) {
            finding.message = explain(*refused);
            return finding;
        }
    }
    Verdicts verdicts;
    const Assessment assessment = check(registry, entry, policy, verdicts, time, stop);
    finding.result = assessment.status == Status::Complete  ? Result::Proved
                     : assessment.status == Status::Refuted ? Result::Refuted
                                                            : Result::Unknown;
    finding.message = assessment.status == Status::Complete
                          ? "in " + counted(assessment.steps, "step")
                          : assessment.message;
    return finding;
}

bool isSettled(const Finding& finding) {
    return finding.result == Result::Proved || finding.result == Result::Refuted;
}

/// Where the problem as set cannot be solved, finds out whether the start or the rules are why.
Finding diagnose(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                 const Deadline& stop) {
    Finding finding = solveFrom(registry, *problem.start, problem.policy, time, stop);
    const Proof bare(problem.calculus(), problem.goal());
    const auto settledByEasing = [&](const Policy& policy, const std::string& obstacle) {
        Finding eased = solveFrom(registry, bare, policy, time, stop);
        if (eased.result == Result::Proved) {
            const bool certain = finding.result == Result::Unprovable;
            finding.message = fmt::format("the goal has a proof, but none {}{}",
                                          certain ? "" : "was found ", obstacle);
        } else if (eased.result == Result::Refuted) {
            finding = eased;
        }
        return isSettled(eased);
    };
    if (isSettled(finding) || (!problem.start->isHole(Proof::root) &&
                               settledByEasing(problem.policy, "from the given start"))) {
        return finding;
    }
    for (const Rule* rule : problem.calculus().rules) {
        if (!problem.policy.allows(rule->id)) {
            settledByEasing({}, "under this problem's rules");
            break;
        }
    }
    return finding;
}

std::vector<std::string> shortcutsOf(const Registry& registry, const Problem& problem) {
    std::vector<std::string> shortcuts;
    const TacticInfo& search = searchTactic(registry);
    if (problem.policy.allows(search.id)) {
        shortcuts.push_back(
            fmt::format("{} ({}) is allowed and can do it all", search.label, search.id.str()));
    }
    for (const Rule* rule : problem.calculus().rules) {
        if (!rule->oracle || !problem.policy.allows(rule->id)) {
            continue;
        }
        const Entry oneStep{Proof(problem.calculus(), problem.goal(), {{.move = {rule->id}}})};
        Verdicts verdicts;
        if (check(registry, oneStep, problem.policy, verdicts, std::chrono::seconds(1)).status ==
            Status::Complete) {
            shortcuts.push_back(rule->id.str() + " is allowed and proves the goal in one step");
        }
    }
    return shortcuts;
}

/// Where the conclusion has nothing in common with the premises, the contradiction is the point.
bool followsFromContradiction(const Registry& registry, const Problem& problem,
                              const Deadline& deadline) {
    const Expr goal = problem.goal();
    const Expr conclusion = soleConclusion(goal);
    const auto isInPremises = [goal](Expr part) {
        return (part.kind() == Kind::Name || part.kind() == Kind::Call) &&
               findPart(goal[0], [part](Expr other) { return other.head() == part.head(); });
    };
    if (!conclusion || !findPart(conclusion, isInPremises)) {
        return false;
    }
    const Expr anything = Expr::name(conclusion.sort(), freshName("q", std::array{goal}));
    std::vector<Expr> parts(goal.children().begin(), goal.children().end());
    parts[1] = goal[1].kind() == Kind::List ? goal[1].withChildren(std::array{anything}) : anything;
    const Proof other(problem.calculus(), goal.withChildren(parts));
    return searchAt(registry, other, Proof::root, {}, deadline).status == Outcome::Status::Proved;
}

std::string vacuityOf(const Registry& registry, const Problem& problem, const Deadline& stop) {
    // Only a warning depends on these.
    constexpr Deadline::Seconds forOracle{2};
    constexpr Deadline::Seconds forSearch{0.3};
    try {
        const AnnotatedView* view = annotatedViewOf(registry, problem);
        const std::string why =
            view != nullptr ? view->whyVacuous(problem.goal(), stop.within(forOracle)) : "";
        return why.empty() && followsFromContradiction(registry, problem, stop.within(forSearch))
                   ? "the premises contradict each other, so anything follows from them"
                   : why;
    } catch (const InputError&) {
        // The calculus has no such goal, or there is no oracle to ask.
        return {};
    }
}

/// Of the first condition that is false, what that means for the program.
std::string falseConditionOf(const Registry& registry, const Proof& proof, const Policy& policy,
                             Verdicts& verdicts, const Deadline& deadline) {
    for (const NodeId node : conditionsOf(registry, proof)) {
        std::optional<Countermodel> model;
        if (nodeStatus(proof, node, policy, verdicts) == NodeStatus::Refuted) {
            model =
                verdicts.ask({&proof.step(node)->rule(), proof.goal(node), proof.goal()}, deadline)
                    .countermodel;
        } else if (proof.isHole(node)) {
            model = searchAt(registry, proof, node, {}, deadline).countermodel;
        }
        if (model) {
            return join(explainInView(registry, proof, node, &*model), " ");
        }
    }
    return {};
}

/// An annotated program cannot hold proofs of its conditions. So where no oracle may close them,
/// Solve does.
bool leavesConditionsToSolve(const Registry& registry, const Problem& problem, const Proof& proof) {
    const std::vector<NodeId> holes = proof.holes();
    if (holes.empty() || proof.goal().identical(problem.goal())) {
        return false;
    }
    const std::vector<NodeId> conditions = conditionsOf(registry, proof);
    return std::ranges::none_of(
               problem.calculus().rules,
               [&](const Rule* rule) { return rule->oracle && problem.policy.allows(rule->id); }) &&
           std::ranges::all_of(
               holes, [&](NodeId hole) { return std::ranges::count(conditions, hole) > 0; });
}

Finding vetBySearch(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                    const Deadline& stop) {
    Finding finding = diagnose(registry, problem, time, stop);
    if (isSettled(finding)) {
        const bool proved = finding.result == Result::Proved;
        const Assessment assessment{{{proved ? Status::Complete : Status::Refuted}}};
        finding.solvable = markAnswer(problem, finding.answer.proofs.front(), assessment).solved;
        if (!proved) {
            finding.message = finding.solvable ? "by a countermodel"
                                               : "the goal is false, yet the task is to prove it";
        }
    }
    return finding;
}

Finding vetByProof(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                   const Deadline& stop) {
    if (!problem.solutionFault.empty()) {
        return {.result = Result::Faulty, .message = problem.solutionFault};
    }
    Finding finding = problem.solution ? vetSolution(registry, problem, time, stop)
                                       : vetBySearch(registry, problem, time, stop);
    if (finding.solvable) {
        finding.warnings = shortcutsOf(registry, problem);
    }
    if (!finding.fails() && finding.result != Result::Refuted) {
        finding.vacuity = vacuityOf(registry, problem, stop);
    }
    if (!finding.vacuity.empty()) {
        finding.warnings.insert(finding.warnings.begin(), finding.vacuity);
    }
    return finding;
}

/// The exercise proposes an answer, which is then marked like a student's.
Finding vetInText(const Problem& problem, const Deadline& deadline) {
    const std::optional<std::string> answer = problem.inText()->modelAnswer(deadline);
    if (problem.inText()->isMarkedByHand()) {
        return {Result::Answerable, true, answer ? Work{{}, {{problem.id, *answer}}} : Work(),
                "in words, which you mark by hand"};
    }
    if (!answer) {
        return {deadline.passed() ? Result::Unknown : Result::Answerable,
                !deadline.passed(),
                {},
                "with no model answer"};
    }
    const Mark mark = markAnswer(problem, *answer, deadline);
    Finding finding{
        Result::Answerable, mark.solved, {{}, {{problem.id, *answer}}}, "by its model answer"};
    if (!mark.solved) {
        finding.result = mark.status == Status::Unverified ? Result::Unknown : Result::Faulty;
        finding.message = "its model answer does not earn full marks: " + mark.message;
    }
    return finding;
}

Finding vetAsPosed(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                   const Deadline& stop) {
    const Question::Vetting own = problem.question->vet(stop.within(time));
    Finding finding{.result = Result::Faulty, .message = own.fault};
    if (own.fault.empty()) {
        finding = problem.start ? vetByProof(registry, problem, time, stop)
                                : vetInText(problem, stop.within(time));
    }
    finding.warnings.insert(finding.warnings.end(), own.warnings.begin(), own.warnings.end());
    return finding;
}

} // namespace

std::string_view resultName(Finding::Result result) {
    constexpr std::array names{"proved",    "refuted",    "unprovable", "unknown",
                               "ambiguous", "answerable", "faulty"};
    return names.at(static_cast<std::size_t>(result));
}

Outcome searchAt(const Registry& registry, const Proof& proof, NodeId hole, Policy policy,
                 const Deadline& deadline) {
    for (const TacticInfo& tactic : registry.tactics()) {
        policy.disabled.erase(tactic.id);
    }
    return runTactic(registry, searchTactic(registry).id, {proof, hole, policy, deadline});
}

Finding vetSolution(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                    const Deadline& stop) {
    Entry entry = *problem.solution;
    std::optional<Finding> searched;
    if (leavesConditionsToSolve(registry, problem, entry.proof)) {
        searched = solveFrom(registry, entry.proof, problem.policy, time, stop);
        entry = searched->answer.proofs.front();
    }
    Verdicts verdicts;
    const Assessment assessment = check(registry, entry, problem.policy, verdicts, time, stop);
    const Mark mark = markAnswer(problem, entry, assessment);
    if (mark.solved) {
        const bool proved = assessment.status == Status::Complete;
        return {proved ? Result::Proved : Result::Refuted,
                true,
                {{std::move(entry)}},
                proved ? "by its solution, in " + counted(assessment.steps, "step")
                       : "by its solution's countermodel"};
    }
    if (const std::string why = entry.countermodel
                                    ? ""
                                    : falseConditionOf(registry, entry.proof, problem.policy,
                                                       verdicts, stop.within(time));
        !why.empty()) {
        return {.result = Result::Faulty, .message = "its solution is wrong. " + why};
    }
    if (searched && assessment.status == Status::Incomplete) {
        return {.result = searched->result,
                .message = "Solve did not prove the conditions of its solution under this "
                           "problem's rules: " +
                           mark.message};
    }
    const std::string_view state = mark.status == Status::Unverified   ? "could not be checked"
                                   : mark.status == Status::Incomplete ? "is not finished"
                                   : mark.status == Status::Disallowed
                                       ? "breaks the problem's rules"
                                       : "is wrong";
    return {.result = mark.status == Status::Unverified ? Result::Unknown : Result::Faulty,
            .message = fmt::format("its solution {}: {}", state, mark.message)};
}

Finding vetProblem(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                   const Deadline& stop) {
    Finding finding = vetAsPosed(registry, problem, time, stop);
    if (!problem.ambiguity.empty()) {
        finding.result = Result::Ambiguous;
        finding.solvable = false;
        finding.message = problem.ambiguity;
    }
    finding.warnings.insert(finding.warnings.end(), problem.warnings.begin(),
                            problem.warnings.end());
    return finding;
}

} // namespace espalier::course
