#include "ui/workspace/actions/navigation.hpp"

#include "ui/workspace/actions/edits.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

/// The first hole or repairable step, going round `nodes` from `skip` after `start`; else `start`.
NodeId needingWork(const Proof& tree, std::vector<NodeId> nodes, NodeId start, int skip) {
    const auto here = std::find(nodes.begin(), nodes.end(), start);
    std::rotate(nodes.begin(), here == nodes.end() ? here : here + skip, nodes.end());
    const auto found = std::find_if(nodes.begin(), nodes.end(), [&tree](NodeId node) {
        return tree.goal(node) && (tree.isHole(node) || tree.fault(node) != nullptr);
    });
    return found == nodes.end() ? start : *found;
}

} // namespace

NodeRef holeFrom(const Workspace& workspace, NodeRef from) {
    const Proof& tree = workspace.proof(from.tree);
    return {from.tree, needingWork(tree, tree.nodes(), from.node, 0)};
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
        workspace.select(
            {at.tree, needingWork(workspace.proof(at.tree), std::move(nodes), at.node, 1)});
    }
}

bool selectOpenGoal(Workspace& workspace) {
    if (!workspace.selection()) {
        return false;
    }
    const NodeRef hole = holeFrom(workspace, workspace.selection());
    const Proof& proof = workspace.proof(hole.tree);
    if (proof.step(hole.node) != nullptr) {
        return false;
    }
    for (auto below = proof.parent(hole.node); below; below = proof.parent(*below)) {
        if (proof.folded(*below)) {
            toggleFold(workspace, {hole.tree, *below});
        }
    }
    workspace.select(hole);
    return true;
}

} // namespace espalier::workspace
