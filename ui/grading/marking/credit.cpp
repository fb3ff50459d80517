// From the root upwards, each goal is given a worth: the share of the problem that it stands for.
// From the leaves downwards, what is left at a goal is the less of its worth and of what is left
// above its step. A goal's worth depends only on the steps below it, so a proof that grows never
// has more left. And a step that leads nowhere leaves at least what it found, so it earns nothing.
//
// Where Solve has no answer, both the best and the worst case are carried down. So a time limit can
// only widen the result, and never move it.
#include "ui/grading/marking/credit.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/working_out.hpp"
#include "ui/course/course_lemmas.hpp"
#include "ui/course/rule_kinds.hpp"
#include "ui/grading/marking/derivation_credit.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <fmt/core.h>
#include <numeric>

namespace espalier::grading {
namespace {

/// A command needs its rule, and mostly a condition.
constexpr int stepsPerCommand = 2;

/// Such a step changes how a goal is put, and shows nothing.
bool onlyRearranges(const Rule& rule) {
    return course::isOfKind(rule, "cut") || course::isOfKind(rule, "structural") || isOpening(rule);
}

bool namesUnknown(const Move& move) {
    return std::any_of(move.arguments.begin(), move.arguments.end(),
                       [](const Argument& each) { return each.value && each.value.hasUnknown(); });
}

struct Left {
    double least = 0;
    double most = 0;
};

class Weighing {
public:
    Weighing(const Proof& proof, const Verdicts& verdicts, Searches& searches,
             const Deadline& deadline)
        : proof_(proof), policy_(searches.problem().policy), verdicts_(verdicts),
          searches_(searches), deadline_(deadline), order_(proof.nodes()),
          finished_(finishedNodes(proof, policy_, verdicts)) {}

    /// As a share of the root goal.
    Left run() {
        std::for_each(order_.rbegin(), order_.rend(), [this](NodeId node) { survey(node); });
        goals_[Proof::root].worth = goals_[Proof::root].leastWorth = 1;
        for (const NodeId node : order_) {
            if (goals_[node].worth > 0) {
                shareOut(node);
            }
        }
        std::for_each(order_.rbegin(), order_.rend(), [this](NodeId node) { collect(node); });
        return goals_[Proof::root].left;
    }

    [[nodiscard]] Undecided doubt() const { return doubt_; }

private:
    struct Goal {
        // Of it and all above it.
        bool hasUnknown = false;
        bool hasWork = false;

        /// 0 above a step that counts for nothing.
        double worth = 0;
        /// The least worth of it and of the goals below it.
        double leastWorth = 0;
        /// What one of its steps is worth; 0 until its steps have been counted.
        double rate = 0;
        /// Its premises have been given their worth.
        bool sharedOut = false;
        Left left;
        /// The work above it, with Solve's at its holes, proves it.
        bool shown = false;
    };

    [[nodiscard]] NodeStatus status(NodeId node) const {
        return nodeStatus(proof_, node, policy_, verdicts_);
    }
    [[nodiscard]] int commandsAt(NodeId node) const {
        return countCommands(proof_.calculus(), proof_.goal(node));
    }

    void survey(NodeId node) {
        Goal& goal = goals_[node];
        const NodeStatus own = status(node);
        if (own == NodeStatus::Wrong || own == NodeStatus::Disallowed || !proof_.goal(node)) {
            return;
        }
        goal.hasUnknown = proof_.goal(node).hasUnknown() || namesUnknown(proof_.move(node));
        const Step* step = proof_.step(node);
        goal.hasWork = step == nullptr
                           ? finished_.contains(node)
                           : own != NodeStatus::Refuted && !onlyRearranges(step->rule());
        for (const NodeId premise : proof_.premises(node)) {
            goal.hasUnknown = goal.hasUnknown || goals_[premise].hasUnknown;
            goal.hasWork = goal.hasWork || goals_[premise].hasWork;
        }
    }

    Search search(NodeId node) {
        Search found = searches_.at(proof_, node, deadline_);
        if (found.result == Search::Result::OutOfTime) {
            doubt_ = Undecided::OutOfTime;
        }
        return found;
    }

    /// A condition on an unknown is not tested yet, so a tree with no hole may still be no proof.
    bool takesAnyValues() {
        if (!takesAnyValues_) {
            Proof named = proof_;
            nameUnknowns(named);
            takesAnyValues_ = named.unknowns().empty();
        }
        return *takesAnyValues_;
    }

    /// Either gives the premises their worth, or says what is left at `node`.
    void shareOut(NodeId node) {
        Goal& goal = goals_[node];
        goal.left = {goal.worth, goal.worth};
        goal.shown = finished_.contains(node);
        if (goal.shown && !goal.hasUnknown) {
            goal.left = {};
            return;
        }
        if (!goal.hasWork || proof_.goal(node).hasUnknown()) {
            return;
        }
        if (status(node) == NodeStatus::Unverified) {
            goal.left.least = 0;
            doubt_ = doubt_ == Undecided::OutOfTime ? doubt_ : Undecided::NoVerdict;
            return;
        }
        const bool bringsUnknown = namesUnknown(proof_.move(node));
        if ((bringsUnknown && !(goal.shown && takesAnyValues())) || !findRate(node)) {
            return;
        }
        if (bringsUnknown) {
            // The one step that is left is to fill it.
            goal.left = {goal.rate, goal.rate};
        } else if (commandsAt(node) > 0) {
            shareByCommands(goal, proof_.premises(node));
        } else {
            shareBySteps(goal, proof_.step(node)->rule(), proof_.premises(node));
        }
    }

    /// Solve's steps for `node`. If there are none, nothing above the step of `below` is weighed.
    std::optional<int> stepsFor(NodeId node, Goal& below) {
        const Search found = search(node);
        if (found.provable()) {
            return found.steps;
        }
        below.left.least = found.deadEnd() ? below.worth : 0;
        return std::nullopt;
    }

    bool findRate(NodeId node) {
        Goal& goal = goals_[node];
        if (goal.rate == 0) {
            const int commands = commandsAt(node);
            const std::optional<int> steps =
                commands > 0 ? stepsPerCommand * commands : stepsFor(node, goal);
            goal.rate = steps ? goal.worth / *steps : 0;
        }
        return goal.rate > 0;
    }

    /// A condition is one step of the program's proof, however many it has of its own.
    void shareByCommands(Goal& goal, const std::vector<NodeId>& premises) {
        for (const NodeId premise : premises) {
            Goal& above = goals_[premise];
            above.worth = above.leastWorth =
                goal.rate * std::max(1, stepsPerCommand * commandsAt(premise));
        }
        goal.sharedOut = true;
    }

    void shareBySteps(Goal& goal, const Rule& rule, const std::vector<NodeId>& premises) {
        assert(!premises.empty() && "a right step with no premise is finished");
        std::vector<int> steps;
        for (const NodeId premise : premises) {
            const std::optional<int> needed = stepsFor(premise, goal);
            if (!needed) {
                return;
            }
            steps.push_back(*needed);
        }
        // Where the step opens a shorter way than Solve's, that way is the measure from here on. So
        // no step earns more than one step's worth, besides what a detour before it had added.
        const int way = std::accumulate(steps.begin(), steps.end(), onlyRearranges(rule) ? 0 : 1);
        const double rate = std::max(goal.rate, goal.leastWorth / way);
        for (std::size_t i = 0; i < premises.size(); ++i) {
            Goal& above = goals_[premises[i]];
            above.rate = rate;
            above.worth = rate * steps[i];
            above.leastWorth = std::min(above.worth, goal.leastWorth);
            above.shown = true;
        }
        goal.sharedOut = true;
    }

    void collect(NodeId node) {
        Goal& goal = goals_[node];
        if (!goal.sharedOut) {
            return;
        }
        Left sum;
        bool shown = true;
        for (const NodeId premise : proof_.premises(node)) {
            const Goal& above = goals_[premise];
            const Search found = above.shown ? Search{Search::Result::Provable} : search(premise);
            if (found.deadEnd()) {
                return;
            }
            shown = shown && found.provable();
            sum.least += above.left.least;
            sum.most += above.left.most;
        }
        goal.shown = goal.shown || shown;
        goal.left = {std::min(sum.least, goal.worth),
                     shown ? std::min(sum.most, goal.worth) : goal.worth};
    }

    const Proof& proof_;
    const Policy& policy_;
    const Verdicts& verdicts_;
    Searches& searches_;
    const Deadline& deadline_;
    std::vector<NodeId> order_;
    std::unordered_set<NodeId> finished_;
    std::unordered_map<NodeId, Goal> goals_;
    std::optional<bool> takesAnyValues_;
    Undecided doubt_ = Undecided::CreditUnknown;
};

/// Solve follows a program's hints, and those of the student must change no mark. This is the same
/// tree on the problem's own goal, or else `proof` itself.
Proof withHintsOf(const course::Problem& problem, const Proof& proof) {
    if (countCommands(proof.calculus(), proof.goal()) == 0 ||
        proof.goal().identical(problem.goal())) {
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

Credit creditByWeight(const Proof& proof, const Verdicts& verdicts, Searches& searches,
                      const Deadline& deadline) {
    const course::Problem& problem = searches.problem();
    const Proof measured = withHintsOf(problem, proof);
    Weighing work(measured, verdicts, searches, deadline);
    const Left left = work.run();
    // With nothing left it is a whole proof, but not one that the problem accepts.
    if (left.least == 1 || left.most == 0) {
        return {};
    }
    if (left.least != left.most && searches.at(measured, Proof::root, deadline).deadEnd()) {
        return {};
    }
    Weighing start(*problem.start, verdicts, searches, deadline);
    const Left given = start.run();
    const auto share = [](double now, double before) {
        return now < before ? 1 - now / before : 0;
    };
    return {share(left.most, given.least), share(left.least, given.most),
            left.least != left.most ? work.doubt() : start.doubt()};
}

/// Rounded down to a hundredth.
double pointsFor(double share, double points) {
    constexpr double noise = 1e-6;
    return std::floor(100 * points * share + noise) / 100;
}

} // namespace

void giveCredit(Answer& answer, const Credit& credit, double points) {
    answer.mark.score = pointsFor(credit.least, points);
    if (pointsFor(credit.most, points) != answer.mark.score) {
        answer.leaveOpen(answer.undecided.value_or(credit.doubt));
        answer.explanation = fmt::format(
            "Its partial credit could not be worked out, because {}.",
            credit.doubt == Undecided::OutOfTime   ? "Solve ran out of time on one of its goals"
            : credit.doubt == Undecided::NoVerdict ? "one of its leaves could not be checked"
                                                   : "Solve cannot decide one of its goals");
    } else if (answer.mark.score > 0) {
        answer.explanation =
            fmt::format("Its right steps make up {}% of a whole proof, so it earns that share of "
                        "the points.",
                        std::floor(pointsFor(credit.least, 100)));
    }
}

std::unordered_set<NodeId> finishedNodes(const Proof& proof, const Policy& policy,
                                         const Verdicts& verdicts) {
    std::unordered_set<NodeId> finished;
    // Each node is looked at after its premises, and so after any node that it shares.
    for (std::vector<std::pair<NodeId, bool>> waiting{{Proof::root, false}}; !waiting.empty();) {
        const auto [node, isReady] = waiting.back();
        std::vector<NodeId> needed = proof.premises(node);
        if (!isReady) {
            waiting.back().second = true;
            std::for_each(needed.rbegin(), needed.rend(),
                          [&waiting](NodeId premise) { waiting.emplace_back(premise, false); });
            continue;
        }
        waiting.pop_back();
        if (const std::optional<NodeId> shared = proof.cited(node); shared && !proof.lemma(node)) {
            needed.push_back(*shared);
        }
        const NodeStatus status = nodeStatus(proof, node, policy, verdicts);
        if ((status == NodeStatus::Step || status == NodeStatus::Oracle) &&
            std::ranges::all_of(needed, [&](NodeId each) { return finished.contains(each); })) {
            finished.insert(node);
        }
    }
    return finished;
}

Credit creditFor(const Proof& proof, const Verdicts& verdicts, Searches& searches,
                 const Deadline& deadline) {
    Proof allowed = proof;
    for (const NodeId use : course::forbiddenUses(searches.problem(), proof)) {
        allowed.unapply(use);
    }
    const Credit weighed = creditByWeight(allowed, verdicts, searches, deadline);
    const Credit derived = creditByDerivation(allowed, verdicts, searches, deadline);
    return {std::max(weighed.least, derived.least), std::max(weighed.most, derived.most),
            weighed.most >= derived.most ? weighed.doubt : derived.doubt};
}

} // namespace espalier::grading
