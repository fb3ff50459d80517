// What a view does where it does not say otherwise.
#include "espalier/view.hpp"

#include "espalier/text.hpp"

namespace espalier {
namespace {

constexpr int deepestIndent = 30;

/// Each branch is indented, and starts with a dash.
std::vector<std::string> marginsOfTree(const Figure& figure) {
    std::vector<int> depths;
    std::vector<std::string> margins;
    for (const FigureNode& node : figure.nodes) {
        const bool branch = node.parent >= 0 && figure.nodes[node.parent].premises.size() > 1;
        depths.push_back(node.parent < 0 ? 0 : depths[node.parent] + (branch ? 1 : 0));
        std::string& margin =
            margins.emplace_back(std::size_t{2} * std::min(depths.back(), deepestIndent), ' ');
        if (branch) {
            margin[margin.size() - 2] = '-';
        }
    }
    return margins;
}

/// An inner bar starts with a corner, which tells it from the one before it.
std::vector<std::string> marginsOfLines(const Figure& figure) {
    constexpr std::size_t width = 3;
    const bool hasMargin = std::ranges::any_of(
        figure.nodes, [](const FigureNode& node) { return !node.margin.empty(); });
    const std::vector<std::vector<const Bar*>> bars = figure.barsByNode();
    std::vector<std::string> margins;
    for (int index = 0; index < std::ssize(figure.nodes); ++index) {
        const FigureNode& node = figure.nodes[index];
        std::vector<std::string> steps(node.indent, "  ");
        for (const Bar* bar : bars[index]) {
            if (bar->indent >= 0 && bar->indent < node.indent) {
                steps[bar->indent] = bar->first == index && bar->indent > 0 ? "┌ " : "│ ";
            }
        }
        const std::string padding(width - std::min(width, countCharacters(node.margin)), ' ');
        margins.push_back((hasMargin ? padding + node.margin + " " : "") + join(steps, ""));
    }
    return margins;
}

/// A line for each node, with the labels in a column, and then the captions.
std::string listed(const Figure& figure) {
    constexpr std::size_t widestColumn = 70;
    std::vector<std::string> lines =
        figure.layout == Layout::Lines ? marginsOfLines(figure) : marginsOfTree(figure);
    std::size_t column = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const FigureNode& node = figure.nodes[i];
        lines[i] += node.isSummary() ? node.remark.str() : textOf(figure.typeset(node));
        column = std::min(std::max(column, countCharacters(lines[i])), widestColumn);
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

} // namespace

std::string View::objectionTo(const Calculus& /*calculus*/) const {
    return {};
}

bool View::isBestFor(const Proof& /*proof*/) const {
    return false;
}

Folds View::folds() const {
    return Folds::Closed;
}

bool View::showsWholeGoals() const {
    return true;
}

std::string View::text(const Figure& figure) const {
    return listed(figure);
}

std::optional<std::string> View::latex(const Figure& /*figure*/, Tex& /*tex*/,
                                       bool /*fragment*/) const {
    return std::nullopt;
}

std::vector<NodeId> View::conditions(const Proof& /*proof*/) const {
    return {};
}

std::vector<std::string> View::explain(const Proof& /*proof*/, NodeId /*node*/,
                                       const Countermodel* /*model*/) const {
    return {};
}

Folds EditableView::folds() const {
    return Folds::Open;
}

std::string textOf(const Figure& figure) {
    return figure.view != nullptr ? figure.view->text(figure) : listed(figure);
}

} // namespace espalier
