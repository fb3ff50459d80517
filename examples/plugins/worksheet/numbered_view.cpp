// A proof as a numbered list: each goal stands after its premises, and cites them by number.
#include "worksheet.hpp"

#include <espalier/text.hpp>

namespace worksheet {
namespace {

using namespace espalier;

/// Adds the lines that prove a node of the tree, and returns the number of the last.
std::string addLines(const Figure& tree, int index, std::vector<FigureNode>& lines) {
    FigureNode line = tree.nodes[index];
    std::vector<std::string> cited;
    cited.reserve(line.premises.size());
    for (const int premise : line.premises) {
        cited.push_back(addLines(tree, premise, lines));
    }
    // The copy keeps its node and its status, so clicks and colours work as they do in the tree.
    line.parent = -1;
    line.premises.clear();
    line.margin = "(" + std::to_string(lines.size() + 1) + ")";
    line.spoken = "step " + std::to_string(lines.size() + 1);
    if (!cited.empty()) {
        line.label = line.label.str() + " from " + join(cited, " and ");
    }
    return lines.emplace_back(std::move(line)).margin;
}

class NumberedView final : public View {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& /*proof*/) const override {
        Figure list{.layout = Layout::Lines};
        addLines(tree, 0, list.nodes);
        return list;
    }

    /// So the window starts with it, and the report of `grade` uses it.
    [[nodiscard]] bool isBestFor(const Proof& /*proof*/) const override { return true; }
};

} // namespace

std::unique_ptr<View> makeNumberedView() {
    return std::make_unique<NumberedView>();
}

} // namespace worksheet
