#include "tex_lines.hpp"

#include <fmt/core.h>
#include <utility>

namespace espalier::exports {
namespace {

constexpr double perLevel = 12;
constexpr double hanging = 8;
constexpr double marginWidth = 24;
constexpr int deepestIndent = 10;
/// A page of its own is one box, and TeX's largest is about 1,200 lines high.
constexpr std::size_t mostLines = 1'100;

/// Breaks the pieces into as few lines as fit.
std::vector<TexLine> fitted(const std::vector<Piece>& pieces, const Notation& notation, Tex& tex,
                            double room) {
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

/// An empty box for each step of indent, with a rule where a bar stands.
std::string indentation(int steps, const std::vector<const Bar*>& bars) {
    std::string text;
    for (int step = 0; step < steps; ++step) {
        const bool hasBar = std::ranges::count(bars, step, &Bar::indent) > 0;
        text +=
            fmt::format("\\hbox to{:.0f}pt{{{}\\hss}}", perLevel, hasBar ? "\\strut\\vrule" : "");
    }
    return text;
}

/// What stands in each box of one node. `room` is what the margin leaves.
std::vector<std::string> rowsOf(const Figure& figure, const FigureNode& node,
                                const std::vector<const Bar*>& bars, Tex& tex, double room) {
    const TexLine label = tex.prose(node.caption());
    const int steps = std::min(node.indent, deepestIndent);
    const Ink statusInk = lineStyleOf(node.status).ink;
    const Ink ink = node.ink != Ink::Text && isRight(node.status) ? node.ink : statusInk;
    const bool underlined = std::ranges::any_of(
        bars, [&](const Bar* bar) { return bar->underlines == &node - figure.nodes.data(); });
    std::vector<std::string> rows;
    for (const TexLine& line : fitted(figure.typeset(node), figure.notation, tex,
                                      room - perLevel * steps - hanging - label.width)) {
        const std::string math = underlined ? "\\underline{" + line.latex + "}" : line.latex;
        std::string row = indentation(steps, bars);
        if (!rows.empty()) {
            row += fmt::format("\\hskip{:.0f}pt", hanging) + tex.coloured(ink, "${}" + math + "$") +
                   "\\hss";
        } else {
            row += tex.coloured(ink, "$" + math + "$") + "\\hss";
            row += label.latex.empty()
                       ? ""
                       : "{\\footnotesize " + tex.coloured(statusInk, label.latex) + "}";
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

} // namespace

std::string linesLatex(const Figure& figure, Tex& tex, double width, bool fragment) {
    const bool hasMargin = std::ranges::any_of(
        figure.nodes, [](const FigureNode& node) { return !node.margin.empty(); });
    const std::string measure = fragment ? "\\linewidth" : fmt::format("{:.0f}pt", width);
    const std::vector<std::vector<const Bar*>> bars = figure.barsByNode();
    std::string text;
    std::size_t count = 0;
    for (std::size_t i = 0; i < figure.nodes.size(); ++i) {
        std::string margin = tex.prose(figure.nodes[i].margin).latex;
        for (const std::string& row : rowsOf(figure, figure.nodes[i], bars[i], tex,
                                             hasMargin ? width - marginWidth : width)) {
            text += "\\hbox to " + measure + "{\\strut";
            if (hasMargin) {
                text += fmt::format("\\hbox to{:.0f}pt{{\\hss\\footnotesize {}\\enspace}}",
                                    marginWidth, std::exchange(margin, {}));
            }
            text += row + "}\n";
            ++count;
        }
    }
    if (!fragment && count > mostLines) {
        throw LimitError(fmt::format("a page can hold at most {} lines; export a fragment, which "
                                     "breaks across pages",
                                     mostLines));
    }
    return fragment ? "\\par\n" + text : "\\vbox{\n" + text + "}\n";
}

} // namespace espalier::exports
