#include "ui/workspace/actions/solvers.hpp"

#include "espalier/dead_ends.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/working_out.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/steps/offers.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

constexpr int longerBy = 6;

std::string headlineOf(const std::string& label, Outcome::Status status) {
    return label + (status == Outcome::Status::Refuted      ? ": this goal is false"
                    : status == Outcome::Status::Unprovable ? ": this goal has no proof"
                                                            : " did not finish this goal");
}

/// Where `at` is no hole: a leaf that a solver has refuted, itself if it is one.
std::optional<NodeId> refutedLeaf(Workspace& workspace, NodeRef at) {
    const std::optional<NodeId> culprit = workspace.statusOf(at.tree).assessment.culprit;
    for (const NodeId node : {at.node, culprit.value_or(at.node)}) {
        if (!workspace.proof(at.tree).isHole(at.node) &&
            workspace.statusOf({at.tree, node}) == NodeStatus::Refuted) {
            return node;
        }
    }
    return std::nullopt;
}

} // namespace

int Solvers::Activity::seconds() const {
    return static_cast<int>((std::chrono::steady_clock::now() - began) / std::chrono::seconds(1));
}

void Solvers::stop() {
    if (activity_) {
        workspace_.jobs.cancel(std::exchange(activity_, std::nullopt)->job);
        workspace_.touch();
    }
}

Jobs::Found Solvers::begin(const std::string& label, NodeRef at, Jobs::Found finish) {
    stop();
    workspace_.messages.tell(std::nullopt);
    workspace_.messages.dismiss(at);
    activity_ = Activity{label};
    const Proof& proof = workspace_.proof(at.tree);
    return [this, label, at, finish = std::move(finish), root = proof.goal(),
            goal = proof.goal(at.node), rule = proof.move(at.node).rule,
            registry = &workspace_.registry()](const Finding& finding) {
        stop();
        // The user was free to go on editing meanwhile.
        const Proof* now = workspace_.has(at) && registry == &workspace_.registry()
                               ? &workspace_.proof(at.tree)
                               : nullptr;
        if (now == nullptr || !now->goal(at.node).identical(goal) || now->goal() != root ||
            now->move(at.node).rule != rule) {
            workspace_.messages.tell(
                Message{.title = "The answer of " + label + " was not used",
                        .lines = {"Its goal was changed while it was working."}});
            return;
        }
        if (finding.outcome.countermodel || finding.outcome.status == Outcome::Status::Refuted) {
            workspace_.statuses.markFalse(root, goal);
        }
        finish(finding);
    };
}

Message Solvers::messageOf(const std::string& title, const Finding& finding, NodeRef at) {
    const Outcome& outcome = finding.outcome;
    Message message{
        isDeadEnd(outcome) ? Tone::Bad : Tone::Plain, title, {asSentence(outcome.message)}};
    if (outcome.countermodel) {
        message.refutation = {&workspace_.proof(at.tree).calculus(),
                              workspace_.proof(at.tree).goal(), *outcome.countermodel,
                              finding.evaluation};
    }
    if (outcome.lostAt) {
        message.actions.push_back(
            {"Show That Step",
             [this, step = NodeRef{at.tree, *outcome.lostAt}] { workspace_.select(step); }});
    }
    if (finding.refutesRoot) {
        message.actions.push_back({"Keep as My Answer", [this, at, model = outcome.countermodel] {
                                       workspace_.messages.dismiss(at);
                                       setCountermodel(workspace_, at.tree, model);
                                   }});
    }
    return message;
}

void Solvers::report(NodeRef at, Message message) {
    if (workspace_.selection() != at) {
        workspace_.messages.tell(
            Message{.title = "There is an answer for another goal",
                    .lines = {"It is in " + workspace_.nameOf(at.tree) + "."},
                    .actions = {{"Show It", [this, at] { workspace_.select(at); }}},
                    .holds = [this, at] {
                        return workspace_.selection() != at && workspace_.has(at) &&
                               workspace_.messages.about(at, workspace_.proof(at.tree)) != nullptr;
                    }});
    }
    workspace_.messages.tellAbout(at, workspace_.proof(at.tree), std::move(message));
}

void Solvers::askOracle(NodeRef at, const Rule& rule, Deadline::Seconds limit) {
    const Proof& proof = workspace_.proof(at.tree);
    const std::string label = workspace_.rules.policyOf(at.tree).label(rule);
    Jobs::Found finish = begin(label, at, [this, at, label, limit, &rule](const Finding& finding) {
        if (finding.outcome.status == Outcome::Status::Proved) {
            submit(workspace_, {.title = label,
                                .at = at,
                                .revision = workspace_.proof(at.tree).isHole(at.node)
                                                ? std::nullopt
                                                : std::optional(Revision::Replace),
                                .change = [&](Proof& edited, const Prompt::Values&, bool) {
                                    return edited.apply(at.node, {rule.id},
                                                        workspace_.rules.policyOf(at.tree));
                                }});
            return;
        }
        const bool silent = finding.outcome.status == Outcome::Status::Unknown;
        Message message = messageOf(silent ? label + " gave no answer"
                                           : headlineOf(label, finding.outcome.status),
                                    finding, at);
        if (silent && finding.timedOut) {
            message.actions.push_back({"Try for Longer", [this, at, limit, &rule] {
                                           askOracle(at, rule, limit * longerBy);
                                       }});
        }
        report(at, std::move(message));
    });
    activity_->job = workspace_.jobs.askOracle(
        proof.calculus(), {&rule, proof.goal(at.node), proof.goal()}, limit, finish);
}

void Solvers::showAdvice(const std::shared_ptr<Advice>& advice) {
    const std::vector<std::string>& lines = advice->finding.outcome.advice;
    const std::size_t shown =
        isDeadEnd(advice->finding.outcome) ? lines.size() : std::min(advice->shown, lines.size());
    Message message = messageOf(advice->label, advice->finding, advice->hole);
    if (!lines.empty()) {
        message.lines.assign(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(shown));
    }
    if (shown < lines.size()) {
        message.actions.insert(message.actions.begin(), {"Tell Me More", [this, advice] {
                                                             ++advice->shown;
                                                             showAdvice(advice);
                                                         }});
    }
    report(advice->hole, std::move(message));
}

void Solvers::applyPlan(NodeRef hole, const TacticInfo& tactic, const Finding& finding,
                        Deadline::Seconds limit) {
    const Outcome& outcome = finding.outcome;
    const bool grows = !outcome.plan.empty() && !outcome.plan.front().move.rule.empty();
    const auto graft = [&](Proof& edited, const Prompt::Values&, bool) {
        const Proof::Refused refused =
            edited.graft(hole.node, outcome.plan, workspace_.rules.policyOf(hole.tree));
        return refused ? refused : workOut(edited);
    };
    if ((grows && !submit(workspace_, {.title = tactic.label, .at = hole, .change = graft})) ||
        outcome.status == Outcome::Status::Proved) {
        return;
    }
    Message message = messageOf(headlineOf(tactic.label, outcome.status), finding, hole);
    if (outcome.status == Outcome::Status::Unknown && finding.timedOut && !grows) {
        message.actions.push_back({"Try for Longer", [this, hole, tactic, limit] {
                                       runTactic(hole, tactic, limit * longerBy);
                                   }});
    }
    // After its steps, what it has to say is about the goal where it stopped.
    if (grows && isDeadEnd(outcome)) {
        workspace_.select(hole);
    }
    report(grows ? workspace_.selection() : hole, std::move(message));
}

void Solvers::startAfresh(NodeRef leaf, const TacticInfo& tactic, Deadline::Seconds limit) {
    const NodeRef root{leaf.tree, Proof::root};
    const Proof& proof = workspace_.proof(leaf.tree);
    const Jobs::Found finish =
        begin(tactic.label, root, [this, root, tactic, limit](const Finding& finding) {
            const bool proves = finding.outcome.status == Outcome::Status::Proved;
            Message message = messageOf(proves ? tactic.label + ": the whole goal can be proved"
                                               : headlineOf(tactic.label, finding.outcome.status),
                                        finding, root);
            if (proves) {
                message.lines = {
                    "Only a step of this proof is at fault. Change that step, or let " +
                    tactic.label + " start again."};
                message.actions.push_back({"Start Again", [this, root, tactic, limit] {
                                               unapply(workspace_, root);
                                               runTactic(root, tactic, limit);
                                           }});
            }
            report(workspace_.selection().tree == root.tree ? workspace_.selection() : root,
                   std::move(message));
        });
    activity_->job = workspace_.jobs.runTactic(
        tactic.id, Proof(proof.calculus(), proof.goal()), Proof::root,
        workspace_.rules.policyOf(leaf.tree), limit, [](const std::string&) {}, finish);
}

void Solvers::runTactic(NodeRef hole, const TacticInfo& tactic, Deadline::Seconds limit) {
    const Proof& proof = workspace_.proof(hole.tree);
    std::string objection = objectionTo(workspace_, hole.tree, tactic);
    const std::optional<NodeId> refuted = refutedLeaf(workspace_, hole);
    hole.node = refuted.value_or(hole.node);
    if (objection.empty() && refuted && !tactic.advises) {
        startAfresh(hole, tactic, limit);
        return;
    }
    if (objection.empty() && !refuted && (!proof.isHole(hole.node) || !proof.goal(hole.node))) {
        objection = proof.fault(hole.node) == nullptr ? "This proof has no open goal."
                                                      : "Repair or unapply this wrong step first.";
    }
    if (!objection.empty()) {
        workspace_.messages.refuse(tactic.label + " cannot be used here", objection,
                                   workspace_.whileHere());
        return;
    }
    if (refuted) {
        workspace_.select(hole);
    }
    if (advice_ && advice_->tactic == tactic.id && advice_->hole == hole &&
        advice_->stamp == workspace_.proofs[hole.tree].stamp &&
        advice_->epoch == workspace_.statuses.epoch() && !advice_->finding.timedOut) {
        ++advice_->shown;
        showAdvice(advice_);
        return;
    }
    Jobs::Found finish =
        begin(tactic.label, hole, [this, hole, tactic, limit](const Finding& finding) {
            if (tactic.advises) {
                advice_ = std::make_shared<Advice>(Advice{tactic.id, tactic.label, hole,
                                                          workspace_.proofs[hole.tree].stamp,
                                                          workspace_.statuses.epoch(), finding});
                showAdvice(advice_);
            } else {
                applyPlan(hole, tactic, finding, limit);
            }
        });
    const auto progress = [this](const std::string& line) {
        activity_->progress = line;
        workspace_.touch();
    };
    activity_->job = workspace_.jobs.runTactic(
        tactic.id, proof, hole.node, workspace_.rules.policyOf(hole.tree), limit, progress, finish);
}

} // namespace espalier::workspace
