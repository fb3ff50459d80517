#include "tex_outline.hpp"

#include "tex_packages.hpp"

#include <fmt/core.h>

namespace espalier::exports {
namespace {

constexpr double perLevel = 12;
constexpr double hanging = 8;
constexpr int deepestIndent = 10;
/// A page of its own is one box, and TeX's largest is about 1,200 lines high.
constexpr std::size_t mostLines = 1'100;

/// Breaks the pieces into as few lines as fit.
std::vector<TexLine> fitted(const std::vector<Piece>& pieces, const Notation& notation,
                            TexText& tex, double room) {
    constexpr std::size_t shortest = 12;
    for (std::size_t length = 96;; length -= 4) {
        std::vector<TexLine> lines;
        for (const std::vector<Piece>& part : wrap(pieces, length, notation)) {
            lines.push_back(tex.formula(part));
        }
        if (length <= shortest ||
            std::all_of(lines.begin(), lines.end(),
                        [room](const TexLine& line) { return line.width <= room; })) {
            return lines;
        }
    }
}

} // namespace

std::string outlineLatex(const Figure& figure, TexText& tex, TexDefinitions& definitions,
                         double width, bool fragment) {
    std::string text;
    std::size_t count = 0;
    for (const FigureNode& node : figure.nodes) {
        const TexLine label = tex.prose(node.caption());
        const double indent = perLevel * std::min(node.depth, deepestIndent);
        const std::vector<TexLine> lines =
            fitted(node.pieces, figure.notation, tex, width - indent - hanging - label.width);
        const Ink ink = lineStyleOf(node.status).ink;
        for (const TexLine& line : lines) {
            const bool first = &line == lines.data();
            const std::string formula = inColour(
                node.isAssertion && (ink == Ink::Text || ink == Ink::Good) ? Ink::Accent : ink,
                (first ? "$" : "${}") + line.latex + "$", definitions);
            text +=
                fmt::format("\\hbox to {}{{\\strut\\hskip{:.0f}pt{}\\hss{}}}\n",
                            fragment ? "\\linewidth" : fmt::format("{:.0f}pt", width),
                            indent + (first ? 0 : hanging), formula,
                            first && !label.latex.empty()
                                ? "{\\footnotesize " + inColour(ink, label.latex, definitions) + "}"
                                : "");
        }
        count += lines.size();
    }
    if (!fragment && count > mostLines) {
        throw LimitError(fmt::format("a page can hold an outline of at most {} lines; export a "
                                     "fragment, which breaks across pages",
                                     mostLines));
    }
    return fragment ? "\\par\n" + text : "\\vbox{\n" + text + "}\n";
}

} // namespace espalier::exports
