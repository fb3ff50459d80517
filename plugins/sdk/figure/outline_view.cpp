// An outline has no line for many of the tree's nodes. Each of those counts towards the nearest
// line below it, which shows the worst of them, so nothing that is open or wrong is hidden.
#include "plugins/sdk/figure/outline_view.hpp"

#include "espalier/outline.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/figure.hpp"

#include <array>
#include <unordered_map>

namespace espalier {
namespace {

std::ptrdiff_t gravityOf(NodeStatus status) {
    using enum NodeStatus;
    constexpr std::array order{Step, Oracle, Unverified, Hole, Refuted, Disallowed, Wrong};
    return std::find(order.begin(), order.end(), status) - order.begin();
}

bool isRight(NodeStatus status) {
    return status == NodeStatus::Step || status == NodeStatus::Oracle;
}

/// For each line, the gravest node that counts towards it; null if none does.
std::vector<const FigureNode*> gravestAt(const std::vector<OutlineLine>& lines,
                                         const Figure& tree) {
    std::unordered_map<NodeId, std::size_t> own;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (lines[line].showsStep) {
            own.emplace(lines[line].node, line);
        }
    }
    std::vector<const FigureNode*> gravest(lines.size());
    std::vector<std::size_t> lineOf;
    for (const FigureNode& node : tree.nodes) {
        const auto found = own.find(node.node);
        const FigureNode*& known =
            gravest[lineOf.emplace_back(found != own.end() ? found->second
                                        : node.parent < 0  ? 0
                                                           : lineOf[node.parent])];
        known =
            known == nullptr || gravityOf(node.status) > gravityOf(known->status) ? &node : known;
    }
    return gravest;
}

} // namespace

Figure outlineView(const Host& host, Figure tree, const Proof& proof) {
    std::vector<OutlineLine> lines = outlinerOf(host).lines(proof);
    if (lines.empty()) {
        return tree;
    }
    const std::vector<const FigureNode*> gravest = gravestAt(lines, tree);
    std::vector<FigureNode> nodes;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        OutlineLine& line = lines[i];
        FigureNode node{.node = line.node, .goal = proof.goal(), .hasLine = false};
        if (const FigureNode* shown = gravest[i];
            shown != nullptr && (line.showsStep || !isRight(shown->status))) {
            node = {shown->node, shown->status, proof.goal(), shown->label, shown->remark};
            node.isFalse = shown->isFalse;
            if (line.type == OutlineLine::Type::Condition && isRight(shown->status)) {
                node.node = line.node;
                node.label = shown->status == NodeStatus::Oracle ? "✓ " + shown->label.str() : "✓";
            }
        }
        node.pieces = std::move(line.pieces);
        node.depth = line.depth;
        node.isAssertion = line.formula || line.isRemark;
        nodes.push_back(std::move(node));
    }
    tree.nodes = std::move(nodes);
    tree.layout = Layout::Lines;
    for (Caption& caption : tree.captions) {
        constexpr std::string_view onlyInTrees = " (double line)";
        if (const std::size_t at = caption.prose.find(onlyInTrees); at != std::string::npos) {
            caption.prose.erase(at, onlyInTrees.size());
        }
    }
    return tree;
}

std::string outlineAsText(const Figure& figure) {
    constexpr std::size_t width = 74;
    constexpr int deepestIndent = 12;
    constexpr std::size_t hanging = 4;
    std::string text;
    for (const FigureNode& node : figure.nodes) {
        std::string margin(std::size_t{2} * std::min(node.depth, deepestIndent), ' ');
        const std::size_t indent = margin.size() + hanging;
        for (const std::vector<Piece>& part : wrap(node.pieces, width - indent, figure.notation)) {
            text += margin + textOf(part);
            margin = "\n" + std::string(indent, ' ');
        }
        text += isRight(node.status)
                    ? "\n"
                    : "   ← " +
                          (node.status == NodeStatus::Hole ? "open" : shorten(node.caption(), 21)) +
                          "\n";
    }
    text += figure.captions.empty() ? "" : "\n";
    for (const Caption& caption : figure.captions) {
        std::vector<Piece> pieces = piecesOf(caption.prose);
        pieces.insert(pieces.end(), caption.formula.begin(), caption.formula.end());
        for (const std::vector<Piece>& part : wrap(std::move(pieces), width)) {
            text += textOf(part) + "\n";
        }
    }
    return text;
}

bool hasAssertions(Expr goal) {
    return unwrapped(goal) ||
           std::any_of(goal.operands().begin(), goal.operands().end(), hasAssertions);
}

bool suitsOutline(const Proof& proof) {
    if (!hasOutline(proof.calculus())) {
        return false;
    }
    // In symbols of the leaves, which stand side by side. So many take about 2,000 pixels.
    constexpr long long widestTree = 120;
    long long width = 0;
    const std::vector<NodeId> nodes = proof.nodes();
    for (const NodeId node : nodes) {
        width += proof.premises(node).empty() && proof.goal(node) ? proof.goal(node).size() : 0;
    }
    return (nodes.size() > 1 && width > widestTree) || hasAssertions(proof.goal());
}

} // namespace espalier
