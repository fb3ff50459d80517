#include "plugins/sdk/figure/views.hpp"

#include "espalier/text.hpp"
#include "plugins/sdk/figure/deduction.hpp"
#include "plugins/sdk/figure/outline_view.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

constexpr std::size_t mostNodes = 20'000;
/// The views recurse over the tree.
constexpr int greatestHeight = 500;

void requireSmall(const Figure& tree) {
    std::vector<int> heights;
    heights.reserve(tree.nodes.size());
    for (const FigureNode& node : tree.nodes) {
        heights.push_back(node.parent < 0 ? 1 : heights[node.parent] + 1);
    }
    if (tree.nodes.size() > mostNodes ||
        *std::max_element(heights.begin(), heights.end()) > greatestHeight) {
        throw LimitError(fmt::format(
            "a proof of more than {} steps, or more than {} high, can be shown only as a tree",
            mostNodes, greatestHeight));
    }
}

/// What stands before the formula on the node's line.
std::string marginOf(const Figure& figure, const FigureNode& node, int depth) {
    constexpr int deepestIndent = 30;
    std::string margin;
    if (figure.layout == Layout::Lines) {
        margin = fmt::format("{:>3} ", node.number);
        for (int bar = 0; bar <= node.depth; ++bar) {
            margin += bar == node.depth && node.opensBox ? "┌ " : "│ ";
        }
        return margin;
    }
    margin.assign(std::size_t{2} * std::min(depth, deepestIndent), ' ');
    if (node.parent >= 0 && figure.nodes[node.parent].premises.size() > 1) {
        margin[margin.size() - 2] = '-';
    }
    return margin;
}

} // namespace

void requireView(const Calculus& calculus, Symbol view) {
    std::vector<std::string> views{"tree"};
    for (const Symbol each : calculus.views) {
        views.insert(views.end(), each.str() == "tree" ? 0 : 1, each.str());
    }
    if (std::count(views.begin(), views.end(), view.str()) == 0) {
        throw InputError(fmt::format("a proof in {} has no view “{}”; it has {}", calculus.name,
                                     shorten(view.str(), 40), join(views, ", ")));
    }
}

Figure inView(const Host& host, Figure tree, const Proof& proof, Symbol view) {
    requireView(proof.calculus(), view);
    // A goal that a countermodel answers has no line, and no steps to lay out.
    if (view.str() == "tree" || !tree.nodes.front().hasLine) {
        return tree;
    }
    requireSmall(tree);
    if (view.str() == "outline") {
        return outlineView(host, std::move(tree), proof);
    }
    const Deduction deduction(tree, proof);
    return view.str() == "fitch"     ? fitchView(deduction)
           : view.str() == "tableau" ? tableauView(deduction)
                                     : dischargeView(deduction);
}

std::string viewAsText(const Figure& figure) {
    if (figure.isOutline()) {
        return outlineAsText(figure);
    }
    constexpr std::size_t widestColumn = 70;
    std::vector<int> depths;
    std::vector<std::string> lines;
    std::size_t column = 0;
    for (const FigureNode& node : figure.nodes) {
        const bool branch = node.parent >= 0 && figure.nodes[node.parent].premises.size() > 1;
        depths.push_back(node.parent < 0 ? 0 : depths[node.parent] + (branch ? 1 : 0));
        lines.push_back(marginOf(figure, node, depths.back()) + (node.goal || node.hasLine
                                                                     ? textOf(figure.typeset(node))
                                                                     : node.remark.str()));
        column = std::min(std::max(column, countCharacters(lines.back())), widestColumn);
    }
    std::string text;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string caption = figure.nodes[i].caption();
        const std::size_t padding =
            caption.empty() ? 0 : 3 + column - std::min(column, countCharacters(lines[i]));
        text += lines[i] + std::string(padding, ' ') + caption + "\n";
    }
    for (const Caption& caption : figure.captions) {
        text += caption.prose + textOf(caption.formula) + "\n";
    }
    return text;
}

} // namespace espalier
