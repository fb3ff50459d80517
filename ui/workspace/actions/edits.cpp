#include "ui/workspace/actions/edits.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/matching.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/actions/open_lines.hpp"
#include "ui/workspace/steps/offers.hpp"
#include "ui/workspace/steps/view_edits.hpp"

namespace espalier::workspace {
namespace {

using Edit = OpenProofs::Edit;

void commit(Workspace& workspace, Edit& edit, NodeRef at, NodeRef next) {
    edit.commit(next);
    workspace.lastEdited = at;
    workspace.select(next);
    keepSelectionValid(workspace);
    workspace.messages.tell(std::nullopt);
}

TreeId addPart(Workspace& workspace, Edit& edit, TreeId whole, Proof part) {
    const TreeId added =
        edit.add({.proof = std::move(part), .names = workspace.proofs[whole].entry.names},
                 workspace.proofs[whole].file, workspace.proofs[whole].group);
    workspace.rules.assign(added, workspace.rules.problemOf(whole));
    return added;
}

void travelled(Workspace& workspace, OpenProofs::Retyping* answer, NodeRef at, NodeRef wanted) {
    if (answer != nullptr) {
        swapAnswer(workspace, *answer);
        return;
    }
    workspace.lastEdited = at;
    workspace.select(wanted);
    keepSelectionValid(workspace);
    workspace.rules.adopt(workspace.proofs);
    workspace.messages.tell(std::nullopt);
}

} // namespace

TreeId addGoal(Workspace& workspace, const Calculus& calculus, Expr goal) {
    Edit edit(workspace.proofs, "Add Goal", workspace.selection());
    const TreeId tree = edit.add({Proof(calculus, goal)}, workspace.files.create());
    commit(workspace, edit, {}, {tree});
    workspace.rules.adopt(workspace.proofs);
    if (const auto stated = statedMove(workspace.registry(), calculus, goal)) {
        submit(workspace, buildPrompt(workspace, tree, *stated->view));
    }
    return tree;
}

bool submit(Workspace& workspace, const Prompt& prompt, const Prompt::Values& values) {
    const TreeId tree = prompt.at.tree;
    if (prompt.revision) {
        Proof copy = workspace.proof(tree);
        if (const Proof::Refused refused = carryOut(prompt, copy, values).refused) {
            return workspace.messages.refuse("The step was not changed", explain(*refused),
                                             workspace.whileHere());
        }
    }
    LineKeeper lines(workspace, prompt.at, prompt.makesStep);
    Edit edit(workspace.proofs, prompt.title, prompt.at);
    Entry& entry = edit.change(tree);
    const Expr goal = entry.proof.goal();
    Changed changed = carryOut(prompt, entry.proof, values);
    if (changed.refused) {
        return workspace.messages.refuse("The step was not made", explain(*changed.refused),
                                         workspace.whileHere());
    }
    if (prompt.makesStep) {
        takeClosingSteps(entry.proof, prompt.at.node, workspace.rules.policyOf(tree));
    }
    const std::optional<NodeRef> next = lines.keep(entry.proof);
    if (!next) {
        return false;
    }
    // No typed line is ever set aside.
    if (lines) {
        changed.leftOver.clear();
    }
    const bool losesModel = entry.countermodel && entry.proof.goal() != goal;
    if (losesModel) {
        entry.countermodel.reset();
    }
    for (Proof& part : changed.leftOver) {
        addPart(workspace, edit, tree, std::move(part));
    }
    commit(workspace, edit, prompt.at, lines ? *next : holeFrom(workspace, prompt.at));
    workspace.rules.adopt(workspace.proofs);
    if (losesModel) {
        workspace.messages.tell(
            Message{.title = "The countermodel was removed",
                    .lines = {"It was for the old goal. Undo brings both back."}});
    }
    if (!changed.leftOver.empty()) {
        workspace.messages.tell(
            Message{Tone::Open,
                    "Some steps were set aside",
                    {"The new step has no premise for them, so they stand beside the tree as " +
                     counted(changed.leftOver.size(), "separate proof") +
                     ". Attach or delete what is there."}});
    }
    return true;
}

bool unapply(Workspace& workspace, NodeRef at) {
    if (workspace.proof(at.tree).isHole(at.node)) {
        return false;
    }
    if (!workspace.proof(at.tree).typed().empty()) {
        return clearReason(workspace, at);
    }
    Edit edit(workspace.proofs, "Unapply", at);
    edit.change(at.tree).proof.unapply(at.node);
    commit(workspace, edit, at, at);
    return true;
}

bool detach(Workspace& workspace, NodeRef at) {
    const Proof& source = workspace.proof(at.tree);
    if (source.isHole(at.node)) {
        return false;
    }
    if (!source.typed().empty()) {
        return workspace.messages.refuse("The steps were not detached",
                                         "This proof is typed as lines, which stay together.",
                                         workspace.whileHere());
    }
    if (!source.goal(at.node)) {
        return workspace.messages.refuse("The steps were not detached", goalNotKnown,
                                         workspace.whileHere());
    }
    try {
        Edit edit(workspace.proofs, "Detach", at);
        addPart(workspace, edit, at.tree, edit.change(at.tree).proof.detach(at.node));
        commit(workspace, edit, at, at);
        return true;
    } catch (const InputError& error) {
        return workspace.messages.refuse("The steps were not detached", asSentence(error.cause()),
                                         workspace.whileHere());
    }
}

bool attach(Workspace& workspace, TreeId tree, NodeRef hole) {
    if (const std::string objection = objectionToAttaching(workspace, tree, hole);
        !objection.empty()) {
        return workspace.messages.refuse("The proof was not attached", objection,
                                         workspace.whileHere());
    }
    LineKeeper lines(workspace, hole);
    Edit edit(workspace.proofs, "Attach", hole);
    Proof& whole = edit.change(hole.tree).proof;
    std::ignore =
        whole.attach(hole.node, workspace.proof(tree), workspace.rules.policyOf(hole.tree));
    const std::optional<NodeRef> next = lines.keep(whole);
    if (!next) {
        return false;
    }
    std::vector<Comment> comments = whole.comments();
    for (const Comment& comment : workspace.proof(tree).comments()) {
        comments.push_back({comment.text, 0, false, "end"});
    }
    whole.setComments(std::move(comments));
    // A part that was detached goes back. Any other proof is still wanted where it is.
    if (workspace.proofs[tree].group == workspace.proofs[hole.tree].group) {
        edit.remove(tree);
    }
    commit(workspace, edit, hole, lines ? *next : holeFrom(workspace, hole));
    return true;
}

void toggleFold(Workspace& workspace, NodeRef at) {
    const Proof& tree = workspace.proof(at.tree);
    if (tree.isHole(at.node) || !tree.typed().empty()) {
        return;
    }
    const bool folded = tree.folded(at.node);
    Edit edit(workspace.proofs, folded ? "Unfold" : "Fold", at);
    edit.change(at.tree).proof.setFolded(at.node, !folded);
    commit(workspace, edit, at, at);
}

void setFolds(Workspace& workspace, const std::string& name, TreeId tree,
              const std::vector<NodeId>& nodes, bool folded) {
    NodeRef kept = workspace.selection();
    Edit edit(workspace.proofs, name, kept);
    Proof& proof = edit.change(tree).proof;
    for (const NodeId node : nodes) {
        proof.setFolded(node, folded);
    }
    for (auto below = kept.tree == tree ? proof.parent(kept.node) : std::nullopt; below;
         below = proof.parent(*below)) {
        kept.node = proof.folded(*below) ? *below : kept.node;
    }
    commit(workspace, edit, kept, kept);
}

void setName(Workspace& workspace, TreeId tree, const std::vector<Expr>& items,
             const std::optional<Symbol>& name) {
    const NodeRef kept = workspace.selection();
    Edit edit(workspace.proofs, !name ? "Forget Name" : name->empty() ? "Write Out" : "Name", kept);
    std::vector<PartName>& names = edit.change(tree).names;
    std::erase_if(names, [&items](const PartName& each) { return each.items == items; });
    if (name) {
        names.push_back({*name, items});
    }
    commit(workspace, edit, kept, kept);
}

void moveTree(Workspace& workspace, TreeId tree, Point position) {
    const NodeRef kept =
        workspace.selection().tree == tree ? workspace.selection() : holeFrom(workspace, {tree});
    Edit edit(workspace.proofs, "Move", kept);
    edit.change(tree).position = position;
    commit(workspace, edit, {}, kept);
}

void removeTree(Workspace& workspace, TreeId tree) {
    const NodeRef selected = workspace.selection();
    Edit edit(workspace.proofs, "Delete Proof", selected.tree == tree ? selected : NodeRef{tree});
    edit.remove(tree);
    commit(workspace, edit, {}, selected);
    workspace.messages.tell(Message{.title = "The proof was deleted",
                                    .lines = {"Its file changes only when you save it."},
                                    .actions = {{"Undo", [&workspace] { undo(workspace); }}},
                                    .holds = [&workspace, done = workspace.proofs.done()] {
                                        return workspace.proofs.done() == done;
                                    }});
}

void setCountermodel(Workspace& workspace, TreeId tree, std::optional<Countermodel> model) {
    if (model == workspace.proofs[tree].entry.countermodel) {
        return;
    }
    Edit edit(workspace.proofs, model ? "Countermodel" : "Remove Countermodel", {tree});
    edit.change(tree).countermodel = std::move(model);
    commit(workspace, edit, {}, {tree});
    workspace.messages.dismiss({tree});
}

bool undo(Workspace& workspace) {
    const OpenProofs::Record* record = workspace.proofs.nextUndo();
    if (record != nullptr) {
        travelled(workspace, workspace.proofs.undo(), record->at, record->at);
    }
    return record != nullptr;
}

bool redo(Workspace& workspace) {
    const OpenProofs::Record* record = workspace.proofs.nextRedo();
    if (record != nullptr) {
        travelled(workspace, workspace.proofs.redo(), record->at, record->next);
    }
    return record != nullptr;
}

} // namespace espalier::workspace
