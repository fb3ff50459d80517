#include "ui/grading/marking/diagnosis.hpp"

#include "espalier/text.hpp"

#include <cmath>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::string ruleLabelAt(const course::Problem& problem, const Proof& proof, NodeId node) {
    constexpr std::size_t longest = 60;
    const Symbol id = proof.move(node).rule;
    const Rule* rule = proof.calculus().rule(id);
    return rule != nullptr ? problem.policy.label(*rule) : shorten(id.str(), longest);
}

void nameMistake(Answer& answer, const course::Problem& problem, const Proof& proof, NodeId node,
                 bool deadEnd) {
    const std::string goal = problem.calculus().notation.brief(proof.goal(node));
    const std::string rule = ruleLabelAt(problem, proof, node);
    if (!deadEnd && answer.mark.status == Status::Disallowed) {
        answer.mistake = fmt::format("used {}, which is not allowed", rule);
        return;
    }
    answer.mistake = deadEnd ? fmt::format("reached a dead end by {} on {}", rule, goal)
                     : proof.isHole(node) ? "stopped at " + goal
                                          : fmt::format("wrongly used {} on {}", rule, goal);
    answer.mistakeKey = fmt::format("{} {} {}", deadEnd, rule, proof.goal(node).hash());
}

/// Returns a sentence on it.
std::string giveCredit(Answer& answer, const course::Problem& problem, const Progress& progress) {
    course::Mark& mark = answer.mark;
    if (progress.needed > 0) {
        constexpr double noise = 1e-6;
        mark.score =
            std::floor(100 * problem.points * progress.saved / progress.needed + noise) / 100;
    }
    if (progress.timedOut || (progress.needed == 0 && !progress.goalIsFalse)) {
        mark.review = true;
        answer.undecided = progress.timedOut ? Undecided::OutOfTime : Undecided::CreditUnknown;
        return fmt::format(
            "The partial credit may be too low, because the search that measures it {}.",
            progress.timedOut ? "ran out of time" : "cannot solve this problem");
    }
    return progress.needed == 0
               ? ""
               : fmt::format("Solve needs {} for the whole problem and {} to finish this work, so "
                             "it earns {}/{} of the points.",
                             counted(progress.needed, "step"), progress.needed - progress.saved,
                             progress.saved, progress.needed);
}

} // namespace

std::optional<NodeId> diagnose(Answer& answer, const course::Problem& problem, const Entry& entry,
                               std::optional<NodeId> culprit, const Progress& progress) {
    const Proof& proof = entry.proof;
    const bool attempted = !proof.isHole(Proof::root);
    // Which invariant or assertion fails says more than the rule that brought it in.
    std::vector<std::string> sentences =
        answer.mark.status == Status::Disallowed ? std::vector<std::string>() : progress.whatFailed;
    const bool conditionFails = !sentences.empty();
    if (conditionFails) {
        culprit = progress.falseCondition;
    } else if (progress.lostAt) {
        culprit = progress.lostAt;
        sentences.push_back(fmt::format(
            "The goal {} could still be proved, but the step {} on it leaves a goal that cannot.",
            problem.calculus().notation.brief(proof.goal(*culprit)),
            ruleLabelAt(problem, proof, *culprit)));
    }
    if (entry.countermodel && answer.mark.status == Status::Invalid) {
        answer.mistake = "gave a countermodel that does not falsify the goal";
    } else if (progress.goalIsFalse && !entry.countermodel) {
        answer.mistake = "tried to prove a goal that has no proof";
    } else if (conditionFails) {
        const std::string& what = sentences[0];
        answer.mistake = "reached a dead end, because " + lowered(what.substr(0, 1)) +
                         what.substr(1, what.find_last_not_of('.'));
    } else if (attempted && culprit && proof.goal(*culprit) &&
               (progress.lostAt || answer.mark.status != Status::Unverified)) {
        nameMistake(answer, problem, proof, *culprit, progress.lostAt.has_value());
    }
    answer.mistakeKey = answer.mistakeKey.empty() ? answer.mistake : answer.mistakeKey;
    if (problem.partial && attempted) {
        sentences.push_back(giveCredit(answer, problem, progress));
    }
    answer.explanation = trim(join(sentences, " "));
    return culprit;
}

} // namespace espalier::grading
