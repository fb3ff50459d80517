#include "espalier/figure.hpp"

#include "espalier/platform.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"
#include "espalier/typesetter.hpp"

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

/// The parameters that a premise or the conclusion puts for a variable.
std::vector<Symbol> termsOf(const Rule& rule) {
    std::vector<Expr> schemas = rule.premises;
    schemas.push_back(rule.conclusion);
    std::vector<Symbol> terms;
    for (const Parameter& parameter : rule.parameters) {
        const auto putsIt = [&parameter](Expr part) {
            return part.kind() == Kind::Substitution && part[1].head() == parameter.name;
        };
        if (parameter.fresh || std::ranges::any_of(schemas, [&putsIt](Expr schema) {
                return static_cast<bool>(findPart(schema, putsIt));
            })) {
            terms.push_back(parameter.name);
        }
    }
    return terms;
}

std::vector<Piece> noteOn(const Move& move, const std::vector<Symbol>& terms,
                          const Notation& notation) {
    constexpr std::size_t mostPieces = 16;
    std::vector<Piece> note;
    for (const Argument& argument : move.arguments) {
        if (!argument.value || std::ranges::count(terms, argument.name) == 0) {
            continue;
        }
        std::vector<Piece> term = notation.typeset(argument.value, mostPieces);
        if (term.size() >= mostPieces) {
            term.back() = {Piece::Role::Sign, "…"};
        }
        note.push_back({Piece::Role::Punctuation, "["});
        note.insert(note.end(), term.begin(), term.end());
        note.push_back({Piece::Role::Punctuation, "]"});
    }
    return note;
}

void addNode(Figure& figure, FigureNode node, int parent) {
    if (parent >= 0) {
        figure.nodes[parent].premises.push_back(static_cast<int>(figure.nodes.size()));
    }
    figure.nodes.emplace_back(std::move(node)).parent = parent;
}

/// Gives a name to each subtree that a leaf stands for.
void nameSharedSubtrees(Figure& figure, const Proof& proof) {
    std::vector<FigureNode*> leaves;
    for (FigureNode& node : figure.nodes) {
        if (!node.isSummary() && !proof.lemma(node.node) && proof.cited(node.node)) {
            leaves.push_back(&node);
        }
    }
    std::unordered_map<NodeId, FigureNode*> shown;
    for (std::size_t i = 0; !leaves.empty() && i < figure.nodes.size(); ++i) {
        shown.try_emplace(figure.nodes[i].node, &figure.nodes[i]);
    }
    std::size_t count = 0;
    for (FigureNode* leaf : leaves) {
        const auto shared = shown.find(*proof.cited(leaf->node));
        if (shared == shown.end() || leaf->status != NodeStatus::Step) {
            leaf->label = "as before";
            continue;
        }
        Symbol& name = shared->second->name;
        name = name.empty() ? numberedName("𝒟", ++count) : name;
        leaf->cites = name;
        leaf->label = {};
    }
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
    return !hasLine ? ""
           : status == NodeStatus::Hole
               ? "?"
               : std::string(trim(std::string(trim(label.str() + " " + textOf(afterLabel()))) +
                                  " " + remark.str()));
}

std::vector<Piece> FigureNode::afterLabel() const {
    using Role = Piece::Role;
    std::vector<Piece> all = note;
    if (!cites.empty()) {
        all.push_back({Role::Name, cites.str()});
    } else if (!name.empty()) {
        if (!all.empty()) {
            all.push_back({Role::Space, " "});
        }
        all.insert(all.end(),
                   {{Role::Punctuation, "("}, {Role::Name, name.str()}, {Role::Punctuation, ")"}});
    }
    return all;
}

std::vector<Piece> Figure::typeset(const FigureNode& node) const {
    std::vector<Piece> pieces = node.pieces;
    if (pieces.empty() && !node.goal) {
        return {{Piece::Role::Sign, node.isSummary() ? node.remark.str() : "(goal unknown)"}};
    }
    if (pieces.empty()) {
        pieces = notation.typeset(node.goal);
        numberParts(pieces, notation, node.goal);
    }
    return node.kept ? shortened(std::move(pieces), *node.kept) : pieces;
}

std::vector<std::vector<Piece>> Figure::linesOf(const FigureNode& node) const {
    return node.lines.empty() ? std::vector<std::vector<Piece>>{typeset(node)} : node.lines;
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
    std::unordered_map<Symbol, std::vector<Symbol>> terms;
    for (std::vector<std::pair<NodeId, int>> waiting{{Proof::root, -1}}; !waiting.empty();) {
        const auto [node, parent] = waiting.back();
        waiting.pop_back();
        const Symbol id = proof.move(node).rule;
        const auto [label, isNew] = labels.try_emplace(id);
        if (isNew) {
            const Rule* rule = proof.calculus().rule(id);
            const Lemma* lemma = proof.lemma(node).get();
            label->second = shorten(rule != nullptr    ? policy.label(*rule)
                                    : lemma != nullptr ? "Lemma " + lemma->name.str()
                                                       : id.str(),
                                    40);
            terms[id] = rule != nullptr ? termsOf(*rule) : std::vector<Symbol>();
        }
        const NodeStatus status = nodeStatus(proof, node, policy, verdicts);
        const auto index = static_cast<int>(figure.nodes.size());
        addNode(figure,
                {.node = node,
                 .status = status,
                 .goal = proof.goal(node),
                 .label = label->second,
                 .remark = remarkOn(status),
                 .isFalse = status == NodeStatus::Refuted,
                 .note = noteOn(proof.move(node), terms[id], figure.notation)},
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
    nameSharedSubtrees(figure, proof);
    return figure;
}

Figure figureOf(const Rule& rule, const Policy& policy) {
    const StatedRule stated = statedRule(rule);
    Figure figure{nullptr, rule.notation};
    addNode(figure,
            {.status = rule.oracle ? NodeStatus::Oracle : NodeStatus::Step,
             .goal = stated.conclusion,
             .label = shorten(policy.label(rule), 24)},
            -1);
    for (const Expr premise : stated.premises) {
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
