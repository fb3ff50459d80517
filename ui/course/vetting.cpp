#include "ui/course/vetting.hpp"

#include "espalier/refusals.hpp"
#include "espalier/text.hpp"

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

Finding vetByProof(const Registry& registry, const Problem& problem, Deadline::Seconds time,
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
    if (finding.solvable) {
        finding.warnings = shortcutsOf(registry, problem);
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
