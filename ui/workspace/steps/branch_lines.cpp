#include "ui/workspace/steps/branch_lines.hpp"

#include "espalier/branch_view.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

const BranchView* branchViewOf(const Workspace& workspace, TreeId tree) {
    return tree < 0 ? nullptr : dynamic_cast<const BranchView*>(workspace.shownIn(tree));
}

} // namespace

bool showsBranches(const Workspace& workspace, TreeId tree) {
    return branchViewOf(workspace, tree) != nullptr;
}

std::vector<int> lineNumbersAt(const Workspace& workspace, NodeRef at) {
    const BranchView* view = branchViewOf(workspace, at.tree);
    return view == nullptr ? std::vector<int>()
                           : view->lineNumbers(workspace.proof(at.tree))[at.node];
}

int placeOfLine(const Workspace& workspace, NodeRef at, int number) {
    const std::vector<int> numbers = lineNumbersAt(workspace, at);
    const auto found = std::ranges::find(numbers, number);
    return found == numbers.end() ? -1 : static_cast<int>(found - numbers.begin());
}

NodeRef branchWithLine(const Workspace& workspace, TreeId tree, int number) {
    const Proof& proof = workspace.proof(tree);
    BranchView::LineNumbers numbers = branchViewOf(workspace, tree)->lineNumbers(proof);
    NodeRef found;
    for (const NodeId hole : proof.holes()) {
        const NodeRef branch{tree, hole};
        if (std::ranges::count(numbers[hole], number) > 0 &&
            (!found || branch == workspace.selection())) {
            found = branch;
        }
    }
    return found;
}

} // namespace espalier::workspace
