// What is left at a node is the less of two counts: the steps that the search needs for its goal,
// and what is left above its step. So a detour neither earns nor costs anything, and all that
// stands above a wrong step or a dead end is as if it had not been written.
#include "ui/grading/marking/progress.hpp"

#include "espalier/outline.hpp"
#include "ui/course/vetting.hpp"

#include <algorithm>
#include <unordered_set>

namespace espalier::grading {
namespace {

/// Where no mark depends on the search, it is given less.
constexpr Deadline::Seconds timeForCredit{5};
constexpr Deadline::Seconds timeForAdvice{1};
/// An outliner recurses over the tree.
constexpr std::size_t mostStepsOutlined = 500;

bool isSound(NodeStatus status) {
    return status == NodeStatus::Step || status == NodeStatus::Oracle;
}

std::unordered_set<NodeId> finishedNodes(const Proof& proof, const Policy& policy,
                                         const Verdicts& verdicts) {
    std::unordered_set<NodeId> finished;
    std::vector<NodeId> nodes = proof.nodes();
    std::reverse(nodes.begin(), nodes.end());
    for (const NodeId node : nodes) {
        const std::vector<NodeId> premises = proof.premises(node);
        if (isSound(nodeStatus(proof, node, policy, verdicts)) &&
            std::all_of(premises.begin(), premises.end(),
                        [&finished](NodeId premise) { return finished.contains(premise); })) {
            finished.insert(node);
        }
    }
    return finished;
}

/// The search follows a goal's hints, and those of the student must change no mark. This is the
/// same tree on the problem's own goal, or else `proof` itself.
Proof withHintsOf(const course::Problem& problem, const Proof& proof) {
    if (!hasOutline(proof.calculus()) || proof.goal().identical(problem.goal())) {
        return proof;
    }
    Plan plan = proof.plan();
    for (PlannedStep& step : plan) {
        step.goal = {};
    }
    const Proof replayed(proof.calculus(), problem.goal(), plan);
    const std::vector<NodeId> before = proof.nodes();
    const std::vector<NodeId> after = replayed.nodes();
    const auto agree = [&](NodeId old, NodeId node) {
        return !replayed.goal(node) ||
               (replayed.goal(node) == proof.goal(old) &&
                (replayed.step(node) == nullptr) == (proof.step(old) == nullptr));
    };
    return std::equal(before.begin(), before.end(), after.begin(), after.end(), agree) ? replayed
                                                                                       : proof;
}

} // namespace

ProgressMeter::Search ProgressMeter::searchFrom(const Proof& proof, NodeId node,
                                                const Deadline& deadline) {
    const Expr goal = proof.goal(node);
    // What fills an unknown depends on the rest of the proof, and what a goal means on its root.
    const bool standsAlone = !goal.hasUnknown() && proof.goal() == problem_.goal();
    if (const auto known = remembered_.find(goal); standsAlone && known != remembered_.end()) {
        return known->second;
    }
    if (deadline.passed()) {
        return {.timedOut = true};
    }
    Proof cutBack = proof;
    cutBack.unapply(node);
    const Deadline turn = deadline.within(problem_.partial ? timeForCredit : timeForAdvice);
    Outcome outcome;
    try {
        outcome = course::searchAt(registry_, cutBack, node, problem_.policy, turn);
    } catch (const InputError&) {
        return {};
    }
    // A proof found as the time ran out may not have been shortened to the end.
    Search search{outcome.status, static_cast<int>(outcome.plan.size()), turn.passed(),
                  std::move(outcome.countermodel)};
    if (standsAlone && !deadline.passed()) {
        remembered_.emplace(goal, search);
    }
    return search;
}

/// A finished node needs no step. Nothing above a fault or a dead end is looked at.
std::unordered_map<NodeId, ProgressMeter::Search> ProgressMeter::searchOpenGoals(const Proof& proof,
                                                                                 Walk& walk) {
    const std::unordered_set<NodeId> finished =
        finishedNodes(proof, problem_.policy, walk.verdicts);
    std::unordered_map<NodeId, Search> found;
    for (const NodeId node : proof.nodes()) {
        const std::optional<NodeId> parent = proof.parent(node);
        if (parent &&
            (!found.contains(*parent) || found[*parent].deadEnd() || finished.contains(*parent) ||
             !isSound(nodeStatus(proof, *parent, problem_.policy, walk.verdicts)))) {
            continue;
        }
        if (finished.contains(node)) {
            found[node] = {Outcome::Status::Proved};
            continue;
        }
        if (walk.progress.timedOut && !problem_.partial) {
            break;
        }
        const auto [place, isNew] = walk.searches.try_emplace(proof.goal(node));
        if (isNew) {
            place->second = searchFrom(proof, node, walk.deadline);
        }
        const Search& search = found[node] = place->second;
        walk.progress.timedOut = walk.progress.timedOut || search.timedOut;
        if (search.deadEnd() && parent && !walk.progress.lostAt &&
            found[*parent].status == Outcome::Status::Proved) {
            walk.progress.lostAt = parent;
        }
    }
    return found;
}

std::optional<int> ProgressMeter::stepsLeft(const Proof& proof, Walk& walk) {
    const std::unordered_map<NodeId, Search> found = searchOpenGoals(proof, walk);
    std::unordered_map<NodeId, std::optional<int>> left;
    std::vector<NodeId> nodes = proof.nodes();
    std::erase_if(nodes, [&found](NodeId node) { return !found.contains(node); });
    std::reverse(nodes.begin(), nodes.end());
    for (const NodeId node : nodes) {
        const std::vector<NodeId> premises = proof.premises(node);
        std::optional<int> least = premises.empty() ? std::nullopt : std::optional(0);
        for (const NodeId premise : premises) {
            const std::optional<int> above = left[premise];
            least = least && above ? std::optional(*least + *above) : std::nullopt;
        }
        if (const Search& search = found.at(node); search.status == Outcome::Status::Proved) {
            least = std::min(least.value_or(search.steps), search.steps);
        }
        left[node] = least;
    }
    return left[Proof::root];
}

void ProgressMeter::findFalseCondition(const Proof& proof, Walk& walk) {
    const std::unordered_set<NodeId> finished =
        finishedNodes(proof, problem_.policy, walk.verdicts);
    const Outliner& outliner = outlinerOf(registry_);
    for (const OutlineLine& line : outliner.lines(proof)) {
        if (line.type != OutlineLine::Type::Condition || finished.contains(line.node)) {
            continue;
        }
        if (const Search search = searchFrom(proof, line.node, walk.deadline);
            search.countermodel) {
            walk.progress.falseCondition = line.node;
            walk.progress.whatFailed = outliner.explain(proof, line.node, &*search.countermodel);
            return;
        }
    }
}

Progress ProgressMeter::measure(const Proof& proof, const Verdicts& verdicts,
                                const Deadline& deadline) {
    Walk walk{verdicts, deadline};
    const int needed = stepsLeft(problem_.start, walk).value_or(0);
    walk.progress.lostAt.reset();
    walk.progress.goalIsFalse = walk.searches[problem_.goal()].deadEnd();
    if (needed > 0) {
        const Proof measured = withHintsOf(problem_, proof);
        const int left = stepsLeft(measured, walk).value_or(needed);
        if (std::optional<NodeId>& lost = walk.progress.lostAt) {
            const std::vector<NodeId> nodes = measured.nodes();
            lost = proof.nodes().at(std::find(nodes.begin(), nodes.end(), *lost) - nodes.begin());
        }
        walk.progress.needed = needed;
        // With no hole left, there is still an unknown to fill.
        walk.progress.saved = needed - std::clamp(left, 1, needed);
    }
    if (hasOutline(proof.calculus()) && !walk.progress.goalIsFalse &&
        proof.nodes().size() <= mostStepsOutlined) {
        findFalseCondition(proof, walk);
    }
    return walk.progress;
}

} // namespace espalier::grading
