// The Edit and Proof menus.
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/lemma_edits.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/generate_dialog.hpp"
#include "ui/workspace/dialogs/lemma_dialog.hpp"
#include "ui/workspace/menus/menus.hpp"
#include "ui/workspace/panels/panels.hpp"
#include "ui/workspace/state/lemmas_on_offer.hpp"
#include "ui/workspace/steps/forward.hpp"

#include <fmt/core.h>

namespace espalier::workspace {

void Menus::addEdit() {
    Session& session = session_;
    const OpenProofs::Record* last = workspace_.proofs.nextUndo();
    const OpenProofs::Record* next = workspace_.proofs.nextRedo();
    StepFlow& flow = session.flow;
    const bool prompting = flow.prompt() != nullptr;
    startGroup("Edit");
    if (prompting && flow.typing().canUndo()) {
        add("undo", "Undo Typing", {"Ctrl+Z"}, [&flow] { flow.undoTyping(); });
    } else if (prompting || flow.builder() != nullptr) {
        add("undo", "Undo", {"Ctrl+Z"}, [&flow] { flow.cancel(); });
    } else {
        add(
            "undo", last == nullptr ? "Undo" : "Undo " + last->name, {"Ctrl+Z"},
            [&session] {
                session.flow.cancel();
                undo(session.workspace);
            },
            last != nullptr ? "" : "There is nothing to undo.");
    }
    asTool(10, "Undo", "M6.5 3.5L3 7l3.5 3.5M3 7h8a4 4 0 0 1 0 8H8");
    if (prompting) {
        add(
            "redo", "Redo Typing", {"Ctrl+Shift+Z", "Ctrl+Y"}, [&flow] { flow.redoTyping(); },
            flow.typing().canRedo() ? "" : "There is no typing to redo.");
    } else {
        add(
            "redo", next == nullptr ? "Redo" : "Redo " + next->name, {"Ctrl+Shift+Z", "Ctrl+Y"},
            [&session] { redo(session.workspace); },
            next != nullptr ? "" : "There is nothing to redo.");
    }
    asTool(11, "Redo", "M11.5 3.5L15 7l-3.5 3.5M15 7H7a4 4 0 0 0 0 8h3");
    startGroup("Edit");
    add(
        "copy-goal", "Copy Goal", {"Ctrl+C"},
        [&session, at = at_] {
            const Proof& proof = session.workspace.proof(at.tree);
            if (!session.frontend().copy(
                    printForTyping(proof.calculus().notation, proof.goal(at.node)), "text")) {
                session.workspace.messages.refuse("The goal was not copied",
                                                  "The clipboard cannot be used.");
            }
        },
        at_ && !workspace_.proof(at_.tree).goal(at_.node) ? goalNotKnown : needsProof())
        .yieldsToFields = true;
    askForGoalLikeThis("paste-goal", "Paste as New Goal…", "Ctrl+V", true);
    commands_.back().yieldsToFields = true;
    startGroup("Edit");
    add(
        "edit-goal", "Edit Goal…", {"Ctrl+G"}, [&session] { session.flow.editGoal(); },
        needsProof());
    add(
        "delete-proof", "Delete Proof…", {},
        [&session, at = at_] { askToDelete(session, at.tree); }, needsProof());
}

void Menus::addSolving() {
    constexpr int lastKey = 9;
    Session& session = session_;
    startGroup("Proof");
    add(
        "choose-rule", "Choose Rule…", {"Ctrl+K"},
        [&session] {
            if (session.lines.selectOpenLine() || selectOpenGoal(session.workspace)) {
                session.lines.workBackwards();
                session.flow.cancel();
                session.focus = {Focus::Target::Control, PanelId::Step, "search"};
            } else {
                session.workspace.messages.refuse("There is no rule to choose",
                                                  "This proof has no open goal.",
                                                  session.workspace.whileHere());
            }
        },
        needsProof());
    add(
        "forward", "Forward Step…", {"Ctrl+F"},
        [&session] {
            session.flow.goForward();
            session.focus = {Focus::Target::Control, PanelId::Step, "search"};
        },
        at_ ? objectionToForward(workspace_.proof(at_.tree), at_.node,
                                 workspace_.rules.policyOf(at_.tree))
            : needsProof());
    int key = 5;
    bool onToolbar = false;
    for (const TacticInfo& tactic : workspace_.registry().tactics()) {
        add(
            tactic.id.str(), tactic.label,
            key <= lastKey ? std::vector{fmt::format("F{}", key)} : std::vector<std::string>(),
            [&session, &tactic] {
                if (!session.lines.selectOpenLine()) {
                    selectOpenGoal(session.workspace);
                }
                session.flow.cancel();
                session.solvers.runTactic(session.workspace.selection(), tactic);
            },
            at_ ? objectionTo(workspace_, at_.tree, tactic) : needsProof());
        if (tactic.advises && !std::exchange(onToolbar, true)) {
            asTool(21, tactic.label, "M6.5 13v-1.5a4.7 4.7 0 1 1 5 0V13zM7.3 15.7h3.4");
        }
        ++key;
    }
    const std::vector<Message> messages = shownMessages(session);
    const auto offering = std::find_if(messages.begin(), messages.end(),
                                       [](const Message& each) { return !each.actions.empty(); });
    const Action first =
        offering == messages.end() ? Action{"Answer the Message"} : offering->actions.front();
    add("answer", first.label, {"Ctrl+Enter"}, first.run,
        first.run ? "" : "No message is waiting for an answer.");
}

void Menus::addRevising() {
    Session& session = session_;
    startGroup("Proof");
    add(
        "edit-step", "Edit Step…", {"Ctrl+R"}, [&session] { session.flow.editValues(); },
        needsKnownStep());
    add(
        "change-rule", "Change Rule…", {"Ctrl+Shift+R"},
        [&session] { session.flow.revise(Revision::Replace); }, needsKnownStep());
    add(
        "insert-step", "Insert Step Below…", {"Ctrl+I"},
        [&session] { session.flow.revise(Revision::Insert); }, needsKnownStep());
    add(
        "unapply", "Unapply", {"Del"}, [&session, at = at_] { unapply(session.workspace, at); },
        needsStep())
        .yieldsToFields = true;
    add(
        "detach", "Detach", {"Ctrl+D"}, [&session, at = at_] { detach(session.workspace, at); },
        needsStep());
    add(
        "fold", at_ && workspace_.proof(at_.tree).folded(at_.node) ? "Unfold" : "Fold", {"Ctrl+L"},
        [&session, at = at_] {
            session.canvas.refresh();
            toggleFold(session.workspace, {at.tree, session.canvas.scene().placed(at)->node});
        },
        needsProof());
    startGroup("Proof");
    add(
        "name-lemma", "Name as Lemma…", {},
        [&session, at = at_] { askForLemmaName(session, at.tree); },
        at_ && !isProved(workspace_, at_.tree) && workspace_.proofs[at_.tree].entry.lemma.empty()
            ? "Only a finished proof can be a lemma."
            : needsProof());
    add(
        "expand-lemma", "Expand Lemma", {},
        [&session, at = at_] { expandLemma(session.workspace, at); },
        at_ && !workspace_.proof(at_.tree).lemma(at_.node) ? "This step uses no lemma."
                                                           : needsProof());
    add(
        "another", "Another Like This", {},
        [&session, at = at_] { makeAnotherLike(session, at.tree); }, needsProof());
    startGroup("Proof");
    add(
        "fill-unknowns", "Fill Unknowns…", {"Ctrl+U"},
        [&session] { session.flow.askForUnknowns(); },
        at_ && workspace_.proof(at_.tree).unknowns().empty()
            ? "This proof has no unknowns. You make one by leaving a value open."
            : needsProof());
    add(
        "countermodel", "Countermodel…", {"Ctrl+M"},
        [&session, at = at_] { editCountermodel(session, at.tree); }, needsProof());
}

} // namespace espalier::workspace
