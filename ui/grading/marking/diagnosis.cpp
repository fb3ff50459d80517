#include "ui/grading/marking/diagnosis.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "espalier/view.hpp"
#include "ui/grading/marking/credit.hpp"

#include <algorithm>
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

/// In a typed proof, the first line that is wrong, or else that is open and has no proof.
std::optional<NodeId> diagnoseLines(Answer& answer, const Proof& proof,
                                    std::optional<NodeId> culprit, Searches& searches,
                                    const Deadline& deadline) {
    const course::Problem& problem = searches.problem();
    const auto formulaAt = [&](NodeId node) {
        return problem.calculus().notation.brief(soleConclusion(proof.goal(node)));
    };
    if (!culprit) {
        return culprit;
    }
    if (const std::optional<LineFault> fault = faultOfLine(proof.move(*culprit))) {
        const std::string label =
            Reason(readStoredLines(proof.typed()).lines.at(proof.line(*culprit) - 1).reason).label;
        answer.mistake =
            fault == LineFault::Unreadable
                ? "typed a formula that cannot be read"
                : fmt::format("wrongly used {} for {}", shorten(label, 30), formulaAt(*culprit));
    } else if (proof.isHole(*culprit)) {
        answer.mistake = "stopped at " + formulaAt(*culprit);
        for (const NodeId node : nodesOfLines(proof)) {
            if (proof.isHole(node) && searches.at(proof, node, deadline).deadEnd()) {
                culprit = node;
                answer.mistake = "reached a dead end at " + formulaAt(node);
                answer.explanation = trim(fmt::format(
                    "Line {} cannot be proved from the lines and assumptions in sight of it. {}",
                    proof.line(node), answer.explanation));
                break;
            }
        }
    } else if (answer.mark.status != Status::Unverified) {
        nameMistake(answer, problem, proof, *culprit, false);
    }
    answer.mistakeKey = answer.mistake;
    return culprit;
}

/// The first step that made a provable goal unprovable.
std::optional<NodeId> findLostStep(const Proof& proof, const Verdicts& verdicts, Searches& searches,
                                   const Deadline& deadline) {
    const Policy& policy = searches.problem().policy;
    const std::unordered_set<NodeId> finished = finishedNodes(proof, policy, verdicts);
    // The right steps so far, with whether their goals are known to be provable.
    std::unordered_map<NodeId, bool> steps;
    for (const NodeId node : proof.nodes()) {
        const std::optional<NodeId> parent = proof.parent(node);
        if (finished.contains(node) || (parent && !steps.contains(*parent))) {
            continue;
        }
        const Search search = searches.at(proof, node, deadline);
        if (search.deadEnd() && parent && steps.at(*parent)) {
            return parent;
        }
        if (search.result == Search::Result::OutOfTime) {
            break;
        }
        if (!search.deadEnd() && nodeStatus(proof, node, policy, verdicts) == NodeStatus::Step) {
            steps[node] = search.provable();
        }
    }
    return std::nullopt;
}

struct FalseCondition {
    NodeId node = Proof::root;
    std::vector<std::string> sentences;
};

/// The first, in a proof that has an outline.
std::optional<FalseCondition> findFalseCondition(const Proof& proof, const Verdicts& verdicts,
                                                 Searches& searches, const Deadline& deadline) {
    // A view recurses over the tree.
    constexpr std::size_t mostSteps = 500;
    if (proof.nodes().size() > mostSteps) {
        return std::nullopt;
    }
    const std::unordered_set<NodeId> finished =
        finishedNodes(proof, searches.problem().policy, verdicts);
    for (const NodeId node : conditionsOf(searches.registry(), proof)) {
        if (finished.contains(node)) {
            continue;
        }
        std::optional<Countermodel> state = searches.at(proof, node, deadline).countermodel;
        if (!state &&
            nodeStatus(proof, node, searches.problem().policy, verdicts) == NodeStatus::Refuted) {
            // Solve may have run out of time, but the oracle has given one.
            state = verdicts.find({&proof.step(node)->rule(), proof.goal(node), proof.goal()})
                        .value()
                        .countermodel;
        }
        if (state) {
            return FalseCondition{node, explainInView(searches.registry(), proof, node, &*state)};
        }
    }
    return std::nullopt;
}

/// Whether Solve finishes every branch, in which case no step has gone astray.
bool canBeFinished(const Proof& proof, const Answer& answer, Searches& searches,
                   const Deadline& deadline) {
    const std::vector<NodeId> holes = proof.holes();
    return answer.mark.status == Status::Incomplete &&
           std::all_of(holes.begin(), holes.end(),
                       [&](NodeId hole) { return searches.at(proof, hole, deadline).provable(); });
}

} // namespace

std::optional<NodeId> diagnose(Answer& answer, const Entry& entry, std::optional<NodeId> culprit,
                               const Verdicts& verdicts, Searches& searches,
                               const Deadline& deadline) {
    const course::Problem& problem = searches.problem();
    const Proof& proof = entry.proof;
    if (!proof.typed().empty() && !entry.countermodel) {
        return diagnoseLines(answer, proof, culprit, searches, deadline);
    }
    const bool attempted = !proof.isHole(afterOpening(proof));
    const bool astray = attempted && !canBeFinished(proof, answer, searches, deadline);
    std::vector<std::string> sentences;
    if (astray && !entry.countermodel && searches.at(proof, Proof::root, deadline).deadEnd()) {
        answer.mistake = "tried to prove a goal that has no proof";
    } else if (const std::optional<FalseCondition> condition =
                   astray && answer.mark.status != Status::Disallowed
                       ? findFalseCondition(proof, verdicts, searches, deadline)
                       : std::nullopt;
               condition && !condition->sentences.empty()) {
        // Which invariant or assertion fails says more than the rule that brought it in.
        culprit = condition->node;
        sentences = condition->sentences;
        const std::string& what = sentences[0];
        answer.mistake = "reached a dead end, because " + lowered(what.substr(0, 1)) +
                         what.substr(1, what.find_last_not_of('.'));
    } else if (const std::optional<NodeId> lost =
                   astray ? findLostStep(proof, verdicts, searches, deadline) : std::nullopt) {
        culprit = lost;
        sentences.push_back(fmt::format(
            "The goal {} could still be proved, but the step {} on it leaves a goal that cannot.",
            problem.calculus().notation.brief(proof.goal(*lost)),
            ruleLabelAt(problem, proof, *lost)));
        nameMistake(answer, problem, proof, *lost, true);
    } else if (attempted && culprit && proof.goal(*culprit) &&
               answer.mark.status != Status::Unverified) {
        nameMistake(answer, problem, proof, *culprit, false);
    }
    if (entry.countermodel && answer.mark.status == Status::Invalid) {
        answer.mistakeKey = answer.mistake = "gave a countermodel that does not falsify the goal";
    } else if (answer.mistakeKey.empty()) {
        answer.mistakeKey = answer.mistake;
    }
    sentences.push_back(answer.explanation);
    answer.explanation = trim(join(sentences, " "));
    return culprit;
}

} // namespace espalier::grading
