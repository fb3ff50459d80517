// The part of the View menu that decides how much of a proof is written out.
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/dialogs/name_dialog.hpp"
#include "ui/workspace/menus/menus.hpp"

namespace espalier::workspace {

void Menus::addNaming() {
    Session& session = session_;
    const Abbreviation pointed = session.canvas.pointedPart();
    add(
        "name-part", pointed.name.empty() ? "Name a Part…" : "Rename " + pointed.name.str() + "…",
        {"Ctrl+B"},
        [&session, at = at_] { askForName(session, at, session.canvas.pointedPart().items); },
        needsProof());
    add(
        "write-out", pointed.name.empty() ? "Write Out a Name" : "Write Out " + pointed.name.str(),
        {},
        [&session, at = at_, items = pointed.items] {
            setName(session.workspace, at.tree, items, Symbol());
        },
        pointed.name.empty() ? "Click on a name in the proof first." : "");
    addSwitch("automatic-names", "Name Long Parts to Fit", {}, &Settings::automaticNames);
    const auto shown = session.canvas.scene().trees().find(at_.tree);
    const bool hasFolds =
        shown != session.canvas.scene().trees().end() &&
        std::ranges::any_of(shown->second.drawing.nodes(), &PlacedNode::isSummary);
    add(
        "unfold-all", "Unfold All", {},
        [&workspace = workspace_, tree = at_.tree] {
            const Proof& proof = workspace.proof(tree);
            std::vector<NodeId> folds = proof.nodes();
            std::erase_if(folds, [&proof](NodeId node) { return !proof.folded(node); });
            setFolds(workspace, "Unfold All", tree, folds, false);
        },
        hasFolds ? "" : "Nothing is folded.");
}

} // namespace espalier::workspace
