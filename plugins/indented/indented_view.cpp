// A tree that is too wide for any page is narrow this way, and a page may end after any line.
#include "espalier/fitting.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"

#include <fmt/core.h>

namespace espalier::indented {
namespace {

double lengthOf(const std::vector<Piece>& pieces) {
    return static_cast<double>(countCharacters(textOf(pieces)));
}

class IndentedView final : public View {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& /*proof*/) const override {
        Figure lines{.nodes = tree.nodes, .layout = Layout::Lines, .labelsFollow = true};
        // For each node, the last line of its subtree.
        std::vector<int> ends(tree.nodes.size());
        for (int index = static_cast<int>(ends.size()); index-- > 0;) {
            const std::vector<int>& premises = tree.nodes[index].premises;
            ends[index] = premises.empty() ? index : ends[premises.back()];
        }
        for (int index = 0; index < std::ssize(ends); ++index) {
            FigureNode& line = lines.nodes[index];
            line.indent = line.parent < 0 ? 0 : lines.nodes[line.parent].indent + 1;
            line.label = std::string(trim("by " + line.label.str()));
            // It leads the eye from one premise to the next.
            if (line.premises.size() > 1) {
                lines.bars.push_back({index + 1, ends[index], line.indent});
            }
            line.parent = -1;
            line.premises.clear();
        }
        return lines;
    }

    [[nodiscard]] std::string text(const Figure& whole) const override {
        constexpr double width = 100;
        Figure spaced = whole;
        spaced.indentWidth = 2;
        Fitter fitter(std::move(spaced),
                      {lengthOf, [](const FigureNode& line) {
                           return static_cast<double>(countCharacters(line.caption()) + 2);
                       }});
        const Figure& named = fitter.named(width);
        std::string out;
        for (const FigureNode& line : named.nodes) {
            out.append(std::size_t{2} * line.indent, ' ').append(textOf(named.typeset(line)));
            out.append(line.hasLine ? "  " : "").append(line.caption()).append("\n");
        }
        for (const Abbreviation& entry : named.legend) {
            out += fmt::format("{} {} is {}\n", &entry == named.legend.data() ? "where" : "     ",
                               entry.name.str(), textOf(entry.meaning));
        }
        for (const Caption& caption : named.captions) {
            out.append(caption.prose).append(textOf(caption.formula)).append("\n");
        }
        return out;
    }
};

} // namespace
} // namespace espalier::indented

ESPALIER_PLUGIN(host, extensions) {
    extensions["indented"] = std::make_unique<espalier::indented::IndentedView>();
}
