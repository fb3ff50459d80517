#include "ui/workspace/panels/outline.hpp"

#include "espalier/roles.hpp"
#include "espalier/speech.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/open_lines.hpp"

#include <fmt/core.h>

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

/// A typed proof is read out as its lines, and without the steps that join them up.
Outline outlineOfLines(const Workspace& workspace, NodeRef at) {
    constexpr int reach = 100;
    const Proof& proof = workspace.proof(at.tree);
    const OpenLines lines(workspace, at.tree);
    const std::vector<NodeId> nodes = nodesOfLines(proof);
    const int selected = lineOf(proof, at.node);
    const int first = std::max(selected / reach - 1, 0) * reach;
    Outline rows;
    for (int index = first; index < std::min<int>(std::ssize(nodes), first + 3 * reach); ++index) {
        const TypedLine line = lines.line(index);
        OutlineRow& row = rows.emplace_back(
            OutlineRow{.node = nodes[index], .level = 1, .selected = index == selected});
        row.status = workspace.statusOf({at.tree, row.node});
        const bool said = !line.isBlank() &&
                          faultOfLine(proof.move(row.node)) != LineFault::Unreadable &&
                          (proof.isHole(row.node) || !line.reason.empty());
        row.text = fmt::format(
            "Line {}{}: {}, {}", index + 1,
            line.depth > 0 ? ", in " + counted(line.depth, "subproof") : "",
            said ? spokenForm(lines.calculus.notation, soleConclusion(proof.goal(row.node)))
                 : line.formula,
            row.status == NodeStatus::Hole
                ? "open"
                : spokenLabel(lines.calculus.notation, line.reason) + spokenStatus(row.status));
    }
    return rows;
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
    if (!proof.typed().empty() && typingViewOf(workspace, at.tree) != nullptr) {
        return outlineOfLines(workspace, at);
    }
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
