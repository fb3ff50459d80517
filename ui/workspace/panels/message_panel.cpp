#include "espalier/book_view.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/panels/line_panel.hpp"
#include "ui/workspace/panels/panels.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

struct Shown {
    std::string key;
    Message message;
    std::function<void()> close;
};

/// What is wrong with the selected step, if anything.
std::optional<Message> faultAt(Workspace& workspace, NodeRef at) {
    const Proof& proof = workspace.proof(at.tree);
    const NodeStatus status = workspace.statusOf(at);
    const Policy& policy = workspace.rules.policyOf(at.tree);
    if (!proof.goal(at.node) || status < NodeStatus::Refuted) {
        return std::nullopt;
    }
    const Action remove{"Unapply It", [&workspace, at] { unapply(workspace, at); }};
    const std::string why = explainStatus(workspace.registry(), proof, at.node, status, policy,
                                          workspace.jobs.verdicts());
    if (status == NodeStatus::Wrong) {
        return Message{Tone::Bad,
                       "This step is wrong",
                       {why, "If you choose a rule to replace it, the steps above it are kept."},
                       {},
                       {remove}};
    }
    if (status == NodeStatus::Disallowed) {
        return Message{Tone::Bad, "This step is not allowed", {why}, {}, {remove}};
    }
    const auto verdict = workspace.jobs.verdicts().find(
        {&proof.step(at.node)->rule(), proof.goal(at.node), proof.goal()});
    if (!verdict) {
        return std::nullopt;
    }
    if (status == NodeStatus::Unverified) {
        return Message{Tone::Open,
                       "This goal is not verified",
                       {why},
                       {},
                       {{"Ask Again", [&workspace] { workspace.statuses.reconsider(); }}, remove}};
    }
    Message refuted{Tone::Bad, "This goal is false", {asSentence(verdict->note)}, {}, {remove}};
    if (verdict->countermodel) {
        refuted.refutation = {&proof.calculus(), proof.goal(), *verdict->countermodel};
    }
    const std::vector<std::string> lines =
        explainInView(workspace.registry(), proof, at.node,
                      verdict->countermodel ? &*verdict->countermodel : nullptr);
    if (!lines.empty()) {
        refuted.title = lines[0].substr(0, lines[0].size() - (lines[0].ends_with('.') ? 1 : 0));
        refuted.lines.insert(refuted.lines.begin(), lines.begin() + 1, lines.end());
        if (lines.size() > 1) {
            refuted.refutation.reset();
        }
        // Where lines can be edited, one of them is what needs changing.
        if (workspace.editorOf(at.tree) != nullptr) {
            refuted.actions.clear();
        }
    }
    return refuted;
}

std::optional<Message> keptModel(Session& session, TreeId tree) {
    const Entry& entry = session.workspace.proofs[tree].entry;
    if (!entry.countermodel) {
        return std::nullopt;
    }
    const TreeStatus& status = session.workspace.statusOf(tree);
    return Message{status.tone,
                   "Your answer",
                   {},
                   Refutation{&entry.proof.calculus(), entry.proof.goal(), *entry.countermodel,
                              status.evaluation.value_or(Evaluation())},
                   {{"Change It…", [&session] { session.runCommand("countermodel"); }}}};
}

std::vector<Shown> messagesOf(Session& session) {
    Workspace& workspace = session.workspace;
    std::vector<Shown> all;
    if (const auto& activity = session.solvers.activity()) {
        all.push_back(
            {"activity",
             {.title = fmt::format("{} is working… {} s", activity->label, activity->seconds()),
              .lines = {activity->progress},
              .actions = {{"Stop", [&session] { session.solvers.stop(); }}}}});
    }
    if (const StepFlow::Picker* picker = session.flow.picker();
        picker != nullptr && !picker->refusal.empty()) {
        all.push_back({"refusal",
                       {Tone::Bad,
                        picker->shown.at(*picker->pointed).label + " does not apply here",
                        {picker->refusal}}});
    }
    if (const auto& pinned = workspace.messages.pinned()) {
        all.push_back({"pinned", *pinned});
    }
    if (const auto& general = workspace.messages.general()) {
        all.push_back(
            {"general", *general, [&workspace] { workspace.messages.tell(std::nullopt); }});
    }
    if (const NodeRef at = workspace.selection(); at && session.flow.prompt() == nullptr) {
        if (const Message* own = workspace.messages.about(at, workspace.proof(at.tree))) {
            all.push_back({"goal", *own, [&workspace, at] { workspace.messages.dismiss(at); }});
        }
        // The fields of a typed line have its fault beside them.
        if (std::optional<Message> fault =
                session.lines.isShown() ? std::nullopt : faultAt(workspace, at)) {
            all.push_back({"fault", std::move(*fault)});
        } else if (const std::optional<NodeId> culprit =
                       workspace.statusOf(at.tree).assessment.culprit;
                   culprit && workspace.editorOf(at.tree) != nullptr &&
                   workspace.statusOf({at.tree, *culprit}) == NodeStatus::Refuted) {
            // An edit of one line often makes another one false.
            all.push_back({"fault", faultAt(workspace, {at.tree, *culprit}).value()});
        }
        if (std::optional<Message> model = keptModel(session, at.tree)) {
            all.push_back({"model", std::move(*model)});
        }
        const Proof& proof = workspace.proof(at.tree);
        if (const std::string domain = describeDomain(proof.calculus().notation, proof.goal());
            !domain.empty()) {
            all.push_back({"domain", {Tone::Plain, "Domain", {domain}}});
        }
        if (const std::vector<std::string>& names = workspace.statusOf(at.tree).lookAlikes;
            !names.empty()) {
            all.push_back({"names", {Tone::Open, "Two names look alike", names}});
        }
    }
    if (std::optional<Message> lesson = session.tutor.message()) {
        all.push_back({"tutor", std::move(*lesson)});
    }
    return all;
}

Element previewCard(const Notation& notation, const View* view, const Prompt& prompt,
                    const Preview& preview) {
    Element whole = column();
    for (const Reading& reading : preview.readings) {
        whole.add(readingCard(notation, {reading.text, {}, reading.error, reading.warnings}));
    }
    whole.add(text(preview.refusal.empty() ? "" : "✗ " + preview.refusal, Tone::Bad));
    if (!preview.accepted) {
        return whole;
    }
    whole.add(text(preview.kept > 0
                       ? fmt::format("✓ {} above will still fit.", counted(preview.kept, "step"))
                       : "",
                   Tone::Good));
    whole.add(text(preview.broken > 0 ? fmt::format("{} will be kept, but marked as wrong.",
                                                    counted(preview.broken, "step"))
                                      : "",
                   Tone::Open));
    whole.add(text(preview.leftOver > 0 ? fmt::format("{} will be kept beside the proof.",
                                                      counted(preview.leftOver, "old part"))
                                        : "",
                   Tone::Open));
    const auto* book = dynamic_cast<const BookView*>(view);
    if (const std::vector<std::string> added = book != nullptr && preview.step
                                                   ? book->preview(*preview.step, notation)
                                                   : std::vector<std::string>();
        !added.empty()) {
        whole.add(text("✓ This step is right.", Tone::Good));
        for (const std::string& sentence : added) {
            whole.add(text(sentence));
        }
        return whole;
    }
    if (!preview.goals.empty() || preview.kept + preview.broken == 0) {
        whole.add(text(preview.goals.empty() && prompt.line
                           ? "✓ The proof will be rebuilt, and each condition checked."
                       : preview.goals.empty() ? "✓ Nothing will be left to prove here."
                       : prompt.makesStep      ? "✓ This leaves you to prove:"
                                               : "✓ The open goals become:",
                       Tone::Good));
    }
    whole.add(goalList(notation, preview.goals));
    return whole;
}

/// The rule that is pointed at, being applied, or at the selected step.
Element aboutTheRule(Session& session, NodeRef at) {
    const StepFlow& flow = session.flow;
    const Proof& proof = session.workspace.proof(at.tree);
    const Policy& policy = session.workspace.rules.policyOf(at.tree);
    const View* view = session.workspace.shownIn(at.tree);
    if (const MoveBuilder* builder = flow.builder()) {
        const std::vector<Expr> premises = builder->preview();
        return premises.empty()
                   ? ruleCard(session.fonts, builder->rule(), policy, proof.calculus(), view)
                   : column({text("The premises will be:"),
                             goalList(proof.calculus().notation, premises)});
    }
    if (flow.picker() != nullptr && flow.picker()->pointed) {
        const Offer& offer = flow.picker()->shown.at(*flow.picker()->pointed);
        if (offer.lemma) {
            return column(
                {heading("Lemma " + offer.label),
                 formula(proof.calculus().notation, offer.lemma->proof.goal()),
                 text("It closes this goal with any formulas in the place of its letters.")});
        }
        return offer.rule != nullptr
                   ? ruleCard(session.fonts, *offer.rule, policy, proof.calculus(), view)
                   : column({heading(offer.label),
                             text(offer.tactic != nullptr
                                      ? offer.tactic->explanation
                                      : "That proof has this goal, so its steps can stand here.")});
    }
    if (const Rule* rule = session.lines.isActive() ? ruleOfLine(session.workspace)
                           : proof.isHole(at.node)
                               ? nullptr
                               : proof.calculus().rule(proof.move(at.node).rule)) {
        return ruleCard(session.fonts, *rule, policy, proof.calculus(), view);
    }
    return note(flow.picker() != nullptr && !session.lines.isShown()
                    ? "Point at a rule to see what it does."
                    : "");
}

} // namespace

std::vector<Message> shownMessages(Session& session) {
    std::vector<Message> all;
    for (Shown& shown : messagesOf(session)) {
        all.push_back(std::move(shown.message));
    }
    return all;
}

Panel messagePanel(Session& session) {
    const StepFlow& flow = session.flow;
    const NodeRef at = session.workspace.selection();
    Panel panel{.title = "Messages"};
    if (flow.prompt() != nullptr) {
        panel.body
            .add(previewCard(session.workspace.proof(at.tree).calculus().notation,
                             session.workspace.shownIn(at.tree), *flow.prompt(), flow.preview()))
            .key = "preview";
    }
    for (const Shown& shown : messagesOf(session)) {
        panel.body.add(messageCard(session.workspace.registry(), session.fonts, shown.message,
                                   shown.key, shown.close));
    }
    if (at && flow.prompt() == nullptr) {
        panel.body.add(column({aboutTheRule(session, at)})).key = "rule";
    }
    return panel;
}

} // namespace espalier::workspace
