#include "espalier/figure.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"

#include <array>
#include <unordered_map>

namespace espalier {
namespace {

Symbol remarkOn(NodeStatus status) {
    static const std::array<Symbol, 7> remarks{
        "", "", "solver", "✗ false", "? unverified", "✗ wrong", "⊘ not allowed"};
    return remarks.at(static_cast<std::size_t>(status));
}

FigureNode summaryAbove(const Proof& proof, NodeId fold, const Policy& policy,
                        const Verdicts& verdicts) {
    using enum NodeStatus;
    std::map<NodeStatus, std::size_t> count;
    const std::vector<NodeId> nodes = proof.nodes(fold);
    std::for_each(nodes.begin() + 1, nodes.end(),
                  [&](NodeId node) { ++count[nodeStatus(proof, node, policy, verdicts)]; });
    const std::size_t wrong = count[Wrong] + count[Disallowed] + count[Refuted];
    std::vector<std::string> parts{counted(nodes.size() - 1 - count[Hole], "step"),
                                   counted(count[Hole], "hole"), std::to_string(wrong) + " wrong",
                                   std::to_string(count[Oracle]) + " by a solver",
                                   std::to_string(count[Unverified]) + " unverified"};
    std::erase_if(parts, [](const std::string& part) { return part.starts_with("0 "); });
    return {.node = fold,
            .status = wrong > 0         ? Wrong
                      : count[Hole] > 0 ? Hole
                                        : Step,
            .remark = "⋮ " + join(parts, ", "),
            .hasLine = false};
}

void addNode(Figure& figure, FigureNode node, int parent) {
    if (parent >= 0) {
        figure.nodes[parent].premises.push_back(static_cast<int>(figure.nodes.size()));
    }
    figure.nodes.emplace_back(std::move(node)).parent = parent;
}

} // namespace

std::filesystem::path fontsFolder() {
    return platform::installedData() / "fonts";
}

unsigned colourOf(Ink ink) {
    constexpr std::array<unsigned, 14> colours{0x000000, 0x666666, 0xD0D0D0, 0x1F5AA6, 0xFFFFFF,
                                               0xB35000, 0x1B7F3B, 0xC62828, 0x7442A8, 0xFFFFFF,
                                               0xE4ECF7, 0xFBEFC4, 0xDDF1E2, 0xFAE1DF};
    return colours.at(static_cast<std::size_t>(ink));
}

LineStyle lineStyleOf(NodeStatus status) {
    switch (status) {
    case NodeStatus::Hole:
        return {.ink = Ink::Hole, .dashed = true};
    case NodeStatus::Oracle:
        return {.ink = Ink::Good, .doubled = true};
    case NodeStatus::Unverified:
        return {.ink = Ink::Muted, .dashed = true, .doubled = true};
    case NodeStatus::Refuted:
        return {.ink = Ink::Bad, .doubled = true, .heavy = true};
    case NodeStatus::Wrong:
        return {.ink = Ink::Bad, .heavy = true};
    case NodeStatus::Disallowed:
        return {.ink = Ink::Bad, .dashed = true, .heavy = true};
    case NodeStatus::Step:
        break;
    }
    return {};
}

bool isRight(NodeStatus status) {
    return status == NodeStatus::Step || status == NodeStatus::Oracle;
}

std::string FigureNode::caption() const {
    return !hasLine                     ? ""
           : status == NodeStatus::Hole ? "?"
                                        : std::string(trim(label.str() + " " + remark.str()));
}

std::vector<Piece> Figure::typeset(const FigureNode& node) const {
    return !node.pieces.empty() ? node.pieces
           : node.goal          ? notation.typeset(node.goal)
                                : std::vector<Piece>{{Piece::Role::Sign, "(goal unknown)"}};
}

std::vector<std::vector<const Bar*>> Figure::barsByNode() const {
    std::vector<std::vector<const Bar*>> beside(nodes.size());
    for (const Bar& bar : bars) {
        for (int index = bar.first; index <= bar.last; ++index) {
            beside[index].push_back(&bar);
        }
    }
    return beside;
}

Figure treeOf(const Proof& proof, const Policy& policy, const Verdicts& verdicts, Folds folds) {
    Figure figure{&proof.calculus(), proof.calculus().notation};
    std::unordered_map<Symbol, Symbol> labels;
    for (std::vector<std::pair<NodeId, int>> waiting{{Proof::root, -1}}; !waiting.empty();) {
        const auto [node, parent] = waiting.back();
        waiting.pop_back();
        const Symbol id = proof.move(node).rule;
        const auto [label, isNew] = labels.try_emplace(id);
        if (isNew) {
            const Rule* rule = proof.calculus().rule(id);
            label->second = shorten(rule != nullptr ? policy.label(*rule) : id.str(), 40);
        }
        const NodeStatus status = nodeStatus(proof, node, policy, verdicts);
        const auto index = static_cast<int>(figure.nodes.size());
        addNode(figure,
                {.node = node,
                 .status = status,
                 .goal = proof.goal(node),
                 .label = label->second,
                 .remark = remarkOn(status),
                 .isFalse = status == NodeStatus::Refuted},
                parent);
        const std::vector<NodeId> premises = proof.premises(node);
        if (folds == Folds::Closed && proof.folded(node) && !premises.empty()) {
            addNode(figure, summaryAbove(proof, node, policy, verdicts), index);
            continue;
        }
        for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise) {
            waiting.emplace_back(*premise, index);
        }
    }
    return figure;
}

Figure figureOf(const Rule& rule, const Policy& policy) {
    Figure figure{nullptr, rule.notation};
    addNode(figure,
            {.status = rule.oracle ? NodeStatus::Oracle : NodeStatus::Step,
             .goal = rule.conclusion,
             .label = shorten(policy.label(rule), 24)},
            -1);
    for (const Expr premise : rule.premises) {
        addNode(figure, {.goal = premise, .hasLine = false}, 0);
    }
    return figure;
}

std::string FigureWriter::write(const Document& document, const Policy& policy,
                                const Verdicts& verdicts) const {
    if (document.empty()) {
        throw InputError("there is no proof to export");
    }
    std::vector<Figure> figures;
    for (const Entry& entry : document) {
        figures.push_back(figureOf(host_, entry, policy, verdicts));
    }
    return draw(figures);
}

} // namespace espalier
