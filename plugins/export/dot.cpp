#include "espalier/fitting.hpp"
#include "espalier/text.hpp"
#include "writers.hpp"

#include <fmt/core.h>

namespace espalier::exports {
namespace {

constexpr std::size_t nodeLineLength = 100;

/// Graphviz limits the length of a string, so each line is one, and `+` joins them.
std::string dotLabel(const std::vector<std::string>& lines) {
    std::vector<std::string> escaped;
    for (const std::string& line : lines) {
        std::string& text = escaped.emplace_back();
        for (const char c : toUtf8(charactersOf(line))) {
            text += c == '"' || c == '\\' ? std::string{'\\', c}
                    : c == '&'            ? "&amp;"
                                          : std::string{c};
        }
    }
    return "\"" + join(escaped, "\\n\" + \"") + "\"";
}

std::string dotStyle(const LineStyle& style) {
    return fmt::format(
        "{}{}{}{}", style.dashed ? ", style=\"rounded,dashed\"" : "",
        style.doubled ? ", peripheries=2" : "", style.heavy ? ", penwidth=3" : "",
        style.ink == Ink::Text ? "" : fmt::format(", color=\"#{:06X}\"", colourOf(style.ink)));
}

std::string dotNode(const Figure& figure, const FigureNode& inference) {
    std::vector<std::string> lines;
    if (!inference.caption().empty()) {
        lines.push_back("(" + inference.caption() + ")");
    }
    for (const std::vector<Piece>& line :
         wrap(figure.typeset(inference), nodeLineLength, figure.notation)) {
        lines.push_back(textOf(line));
    }
    return fmt::format("[label={}{}]", dotLabel(lines),
                       inference.hasLine ? dotStyle(lineStyleOf(inference.status)) : "");
}

} // namespace

std::string dotGraph(const Figures& figures) {
    std::string text = "digraph proof {\n"
                       "  graph [rankdir=BT, ordering=out, ranksep=0.3, fontname=serif];\n"
                       "  node [shape=box, style=rounded, fontname=serif];\n"
                       "  edge [dir=back];\n";
    std::size_t first = 0;
    for (const Figure& given : figures) {
        const Figure figure = withNames(given);
        std::vector<std::string> captions;
        captions.reserve(figure.legend.size() + figure.captions.size());
        for (const Abbreviation& entry : figure.legend) {
            captions.push_back(fmt::format("{} is {}", entry.name.str(), textOf(entry.meaning)));
        }
        for (const Caption& caption : figure.captions) {
            captions.push_back(caption.prose + textOf(caption.formula));
        }
        text +=
            fmt::format("  subgraph cluster{} {{\n    graph [label={}, labelloc=t, penwidth=0];\n",
                        first, dotLabel(captions));
        for (std::size_t i = 0; i < figure.nodes.size(); ++i) {
            const FigureNode& inference = figure.nodes[i];
            text += fmt::format("    n{} {};\n", first + i, dotNode(figure, inference));
            if (inference.parent >= 0) {
                text += fmt::format("    n{} -> n{};\n", first + inference.parent, first + i);
            }
        }
        text += "  }\n";
        first += figure.nodes.size();
    }
    return text + "}\n";
}

} // namespace espalier::exports
