// Tableaux for the package forest. The lines between two forks are one node, set as a table with
// the reasons in a column of their own.
#include "espalier/text.hpp"
#include "tex_tree.hpp"

#include <fmt/core.h>

namespace espalier::exports {
namespace {

std::string forestRows(const Figure& figure, const FigureNode& node, TexText& tex) {
    std::vector<std::string> rows;
    for (const std::vector<Piece>& pieces : figure.linesOf(node)) {
        // The end of a branch has no number, and stands under the middle of its formulas.
        rows.push_back(fmt::format(fmt::runtime(node.premises.empty() ? "\\hfil${}$" : "${}$"),
                                   tex.formula(pieces).latex));
    }
    return fmt::format("{} & \\footnotesize {}", join(rows, "\\\\\n"), texLabel(node, tex).latex);
}

std::string forestTree(const Figure& figure, TexText& tex) {
    if (figure.layout != Layout::Downwards) {
        throw InputError("the package forest is used for tableaux only; choose the view “tableau”, "
                         "or the format “latex”");
    }
    std::string text;
    // A negative index closes a bracket.
    for (std::vector<int> waiting{0}; !waiting.empty();) {
        const int first = waiting.back();
        waiting.pop_back();
        if (first < 0) {
            text += "]\n";
            continue;
        }
        const FigureNode* last = &figure.nodes[first];
        std::vector<std::string> rows{forestRows(figure, *last, tex)};
        while (last->premises.size() == 1) {
            last = &figure.nodes[last->premises[0]];
            rows.push_back(forestRows(figure, *last, tex));
        }
        text += fmt::format(
            "[{{\\begin{{tabular}}{{@{{}}l@{{\\ \\ }}l@{{}}}}\n{}\n\\end{{tabular}}}}\n",
            join(rows, "\\\\\n"));
        waiting.push_back(-1);
        waiting.insert(waiting.end(), last->premises.rbegin(), last->premises.rend());
    }
    return "for tree={anchor=north, parent anchor=south, child anchor=north, inner sep=1pt, l=0, "
           "l sep=12pt, s sep=10pt}\n" +
           text;
}

} // namespace

const TexPackage& forest() {
    static const TexPackage package{.name = "forest",
                                    .beginDisplay = "\\begin{center}\\begin{forest}\n",
                                    .endDisplay = "\\end{forest}\\end{center}\n",
                                    .beginBox = "\\begin{forest}\n",
                                    .endBox = "\\end{forest}\n",
                                    .beginDownwards = "",
                                    .endDownwards = "",
                                    .tighten = "",
                                    .whole = forestTree};
    return package;
}

} // namespace espalier::exports
