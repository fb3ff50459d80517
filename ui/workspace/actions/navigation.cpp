#include "ui/workspace/actions/navigation.hpp"

#include "ui/workspace/actions/edits.hpp"

#include <algorithm>
#include <map>

namespace espalier::workspace {
namespace {

/// The nodes that are folded away, each with the lowest fold that hides it.
std::map<NodeId, NodeId> foldedAway(const Workspace& workspace, TreeId tree) {
    std::map<NodeId, NodeId> hidden;
    const View* view = workspace.shownIn(tree);
    if (view != nullptr && view->folds() == Folds::Open) {
        return hidden;
    }
    const Proof& proof = workspace.proof(tree);
    for (const NodeId node : proof.nodes()) {
        const std::optional<NodeId> below = proof.parent(node);
        if (below && (hidden.contains(*below) || proof.folded(*below))) {
            hidden[node] = hidden.contains(*below) ? hidden.at(*below) : *below;
        }
    }
    return hidden;
}

/// The first hole or repairable step that is not `hidden`, going round `nodes` from `skip` after
/// `start`.
std::optional<NodeId> needingWork(const Proof& tree, std::vector<NodeId> nodes, NodeId start,
                                  int skip, const std::map<NodeId, NodeId>& hidden = {}) {
    const auto here = std::find(nodes.begin(), nodes.end(), start);
    std::rotate(nodes.begin(), here == nodes.end() ? here : here + skip, nodes.end());
    const auto found = std::find_if(nodes.begin(), nodes.end(), [&](NodeId node) {
        return tree.goal(node) && (tree.isHole(node) || tree.fault(node) != nullptr) &&
               !hidden.contains(node);
    });
    return found == nodes.end() ? std::nullopt : std::optional(*found);
}

/// The same, but where all that is left is folded away, the fold; and where nothing is, `from`.
NodeRef nextInSight(const Workspace& workspace, NodeRef from, const std::vector<NodeId>& nodes,
                    int skip) {
    const Proof& tree = workspace.proof(from.tree);
    const std::map<NodeId, NodeId> hidden = foldedAway(workspace, from.tree);
    if (const std::optional<NodeId> shown = needingWork(tree, nodes, from.node, skip, hidden)) {
        return {from.tree, *shown};
    }
    const std::optional<NodeId> any = needingWork(tree, nodes, from.node, skip);
    return any ? NodeRef{from.tree, hidden.at(*any)} : from;
}

} // namespace

NodeRef holeFrom(const Workspace& workspace, NodeRef from) {
    return nextInSight(workspace, from, workspace.proof(from.tree).nodes(), 0);
}

void selectTree(Workspace& workspace, TreeId tree) {
    const Assessment& found = workspace.statusOf(tree).assessment;
    const bool faulty = found.status == Status::Invalid || found.status == Status::Disallowed;
    workspace.select(faulty && found.culprit ? NodeRef{tree, *found.culprit}
                                             : holeFrom(workspace, {tree}));
}

void keepSelectionValid(Workspace& workspace) {
    const NodeRef at = workspace.selection();
    if (!workspace.has(at) && workspace.selectedQuestion() == nullptr) {
        const std::vector<TreeId> trees = workspace.proofs.trees();
        workspace.select(
            trees.empty()
                ? NodeRef()
                : holeFrom(workspace, {workspace.proofs.has(at.tree) ? at.tree : trees.back()}));
    }
}

void selectNextHole(Workspace& workspace, bool forwards) {
    if (const NodeRef at = workspace.selection()) {
        std::vector<NodeId> nodes = workspace.proof(at.tree).nodes();
        if (!forwards) {
            std::reverse(nodes.begin(), nodes.end());
        }
        workspace.select(nextInSight(workspace, at, nodes, 1));
    }
}

bool selectOpenGoal(Workspace& workspace) {
    if (!workspace.selection()) {
        return false;
    }
    const NodeRef at = workspace.selection();
    const Proof& proof = workspace.proof(at.tree);
    // At a fold, the goal that is meant is in it.
    const NodeId start = proof.folded(at.node) ? at.node : holeFrom(workspace, at).node;
    const std::optional<NodeId> found = needingWork(proof, proof.nodes(), start, 0);
    if (!found) {
        return false;
    }
    const NodeRef hole{at.tree, *found};
    for (auto below = proof.parent(hole.node); below; below = proof.parent(*below)) {
        if (proof.folded(*below)) {
            toggleFold(workspace, {hole.tree, *below});
        }
    }
    workspace.select(hole);
    return true;
}

} // namespace espalier::workspace
