#include "ui/workspace/panels/outline.hpp"

#include "espalier/speech.hpp"
#include "espalier/text.hpp"

namespace espalier::workspace {
namespace {

std::string spokenStatus(NodeStatus status) {
    constexpr std::array words{"",
                               "",
                               ", confirmed by the solver",
                               ", refuted by the solver",
                               ", not verified",
                               ", wrong step",
                               ", rule not allowed"};
    return words.at(static_cast<std::size_t>(status));
}

std::string spoken(Workspace& workspace, NodeRef at, NodeStatus status) {
    const Proof& proof = workspace.proof(at.tree);
    const Notation& notation = proof.calculus().notation;
    const Expr goal = proof.goal(at.node);
    std::string words = goal ? spokenForm(notation, goal) : "unknown goal";
    if (proof.isHole(at.node)) {
        words += ", open";
    } else {
        const Rule* rule = proof.calculus().rule(proof.move(at.node).rule);
        words += ", by " +
                 (rule == nullptr ? proof.move(at.node).rule.str()
                                  : spokenLabel(rule->notation,
                                                workspace.rules.policyOf(at.tree).label(*rule))) +
                 spokenStatus(status);
    }
    return words +
           (goal && status != NodeStatus::Refuted && workspace.statuses.isFalse(proof.goal(), goal)
                ? ", false"
                : "");
}

} // namespace

std::string spokenNode(Workspace& workspace, const Scene& scene, NodeRef at) {
    return spoken(workspace, at, workspace.statusOf(at)) + scene.spokenAt(at);
}

Outline outlineOf(Workspace& workspace, const Scene& scene) {
    // A tree control is slow with more, and the window moves with the selection.
    constexpr std::ptrdiff_t stride = 100;
    constexpr int deepest = 40;
    const NodeRef at = workspace.selection();
    if (!at) {
        return {};
    }
    const Proof& proof = workspace.proof(at.tree);
    Outline rows;
    std::vector<std::tuple<NodeId, int, bool>> pending{{Proof::root, 1, false}};
    while (!pending.empty()) {
        const auto [node, level, headsBranch] = pending.back();
        pending.pop_back();
        rows.push_back(
            {.node = node, .level = std::min(level, deepest), .selected = node == at.node});
        const std::vector<NodeId> premises = proof.premises(node);
        for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise) {
            pending.emplace_back(*premise, level + (premises.size() > 1 || headsBranch ? 1 : 0),
                                 premises.size() > 1);
        }
    }

    const std::ptrdiff_t block = (std::find_if(rows.begin(), rows.end(),
                                               [](const OutlineRow& row) { return row.selected; }) -
                                  rows.begin()) /
                                 stride;
    const std::ptrdiff_t before = std::max<std::ptrdiff_t>(block - 1, 0) * stride;
    const std::ptrdiff_t after =
        std::max<std::ptrdiff_t>(std::ssize(rows) - (block + 2) * stride, 0);
    rows.erase(rows.end() - after, rows.end());
    rows.erase(rows.begin(), rows.begin() + before);
    std::vector<int> ancestors;
    for (OutlineRow& row : rows) {
        std::erase_if(ancestors, [&row](int level) { return level >= row.level; });
        ancestors.push_back(row.level);
        row.level = static_cast<int>(ancestors.size());
        row.status = workspace.statusOf({at.tree, row.node});
        row.text = spoken(workspace, {at.tree, row.node}, row.status) +
                   scene.spokenAt({at.tree, row.node});
    }
    if (before > 0) {
        rows.front().text = "After " + counted(before, "earlier step") + ": " + rows.front().text;
    }
    if (after > 0) {
        rows.back().text += "; then " + counted(after, "more step");
    }
    return rows;
}

} // namespace espalier::workspace
