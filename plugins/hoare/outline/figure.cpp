// An outline has no line for many of the tree's nodes. Each of those counts towards the nearest
// line below it, which shows the worst of them, so nothing that is open or wrong is hidden.
#include "espalier/text.hpp"
#include "outline/outliner.hpp"

#include <array>
#include <unordered_map>

namespace espalier::hoare {
namespace {

std::ptrdiff_t gravityOf(NodeStatus status) {
    using enum NodeStatus;
    constexpr std::array order{Step, Oracle, Unverified, Hole, Refuted, Disallowed, Wrong};
    return std::find(order.begin(), order.end(), status) - order.begin();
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
        if (known == nullptr || gravityOf(node.status) > gravityOf(known->status)) {
            known = &node;
        }
    }
    return gravest;
}

} // namespace

Figure outlineFigure(std::vector<OutlineLine> lines, const Figure& tree, const Proof& proof) {
    constexpr double indentWidth = 1.4;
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
        node.indent = line.depth;
        node.ink = line.formula || line.isRemark ? Ink::Accent : Ink::Text;
        node.editable = true;
        node.spoken = line.type == OutlineLine::Type::Condition ? "a condition of the outline" : "";
        nodes.push_back(std::move(node));
    }
    return {.nodes = std::move(nodes), .layout = Layout::Lines, .indentWidth = indentWidth};
}

std::string outlineText(const Figure& figure) {
    constexpr std::size_t width = 74;
    constexpr int deepestIndent = 12;
    constexpr std::size_t hanging = 4;
    std::string text;
    for (const FigureNode& node : figure.nodes) {
        std::string margin(std::size_t{2} * std::min(node.indent, deepestIndent), ' ');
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

} // namespace espalier::hoare
