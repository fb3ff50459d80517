#include "ui/course/vetting.hpp"

#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/course/annotated_answers.hpp"
#include "ui/course/free_marks.hpp"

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
    std::vector<std::string> shortcuts =
        freeMarksOf(registry, problem, Deadline(std::chrono::seconds(1)));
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

std::string vacuityOf(const Registry& registry, const Problem& problem, const Deadline& stop) {
    // Only a warning depends on it.
    constexpr Deadline::Seconds forOracle{2};
    try {
        const AnnotatedView* view = annotatedViewOf(registry, problem);
        return view != nullptr ? view->whyVacuous(problem.goal(), stop.within(forOracle)) : "";
    } catch (const InputError&) {
        // There is no oracle to ask.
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
    return !proof.holes().empty() && !proof.goal().identical(problem.goal()) &&
           std::ranges::none_of(
               problem.calculus().rules,
               [&](const Rule* rule) { return rule->oracle && problem.policy.allows(rule->id); }) &&
           leavesOnlyConditions(registry, proof);
}

/// A solution need not go on from the start, which may then lead nowhere.
bool hasDeadStart(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                  const Deadline& stop) {
    const Proof& solution = problem.solution->proof;
    const std::vector<NodeId> nodes = solution.nodes();
    const auto isInSolution = [&](NodeId hole) {
        return std::ranges::any_of(
            nodes, [&](NodeId node) { return solution.goal(node) == problem.start->goal(hole); });
    };
    return !std::ranges::all_of(problem.start->holes(), isInSolution) &&
           solveFrom(registry, *problem.start, problem.policy, time, stop).result ==
               Result::Unprovable;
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
    if (problem.solution && finding.result == Result::Proved &&
        hasDeadStart(registry, problem, time, stop)) {
        return {.result = Result::Unprovable,
                .message = "the goal has a proof, but none from the given start"};
    }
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
    Mark mark = markAnswer(problem, entry, assessment);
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
    if (mark.status == Status::Incomplete && annotatedViewOf(registry, problem) != nullptr &&
        !leavesOnlyConditions(registry, entry.proof)) {
        mark.message += "; it may lack an invariant or a variant";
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
