#include "views.hpp"

#include <fmt/core.h>

namespace espalier::deduction {
namespace {

/// The package sets a proof as one box, and opens several of TeX's 255 groups for each subproof.
void requireRoomInTex(const Figure& figure) {
    constexpr std::size_t mostLines = 600;
    constexpr int deepest = 20;
    if (figure.nodes.size() > mostLines ||
        std::ranges::any_of(figure.bars, [](const Bar& bar) { return bar.indent > deepest; })) {
        throw LimitError(fmt::format("LaTeX can set at most {} Fitch lines, in at most {} "
                                     "nested subproofs; choose a paper, or export a fragment",
                                     mostLines, deepest));
    }
}

} // namespace

std::optional<std::string> fitchLatex(const Figure& figure, Tex& tex, bool fragment) {
    constexpr double widest = 1200;
    constexpr double perSubproof = 14;
    // The export's own lines can be broken, and go on over a page's end. The package's cannot.
    constexpr std::size_t mostOnAPage = 30;
    if (fragment && (figure.nodes.size() > mostOnAPage ||
                     std::ranges::any_of(figure.nodes, [](const FigureNode& line) {
                         return !line.lines.empty();
                     }))) {
        return std::nullopt;
    }
    requireRoomInTex(figure);
    tex.usePackage("lplfitch");
    const std::vector<std::vector<const Bar*>> bars = figure.barsByNode();
    // A proof and a subproof each take two arguments: the assumptions, and the other lines.
    std::string text = figure.bars.front().underlines ? "" : "}{\n";
    double width = 0;
    double reasons = 0;
    int indent = 1;
    for (int index = 0; index < std::ssize(figure.nodes); ++index) {
        const FigureNode& line = figure.nodes[index];
        const Bar& box = *bars[index].back();
        const bool opensSubproof = box.first == index && box.indent > 0;
        if (const int closed = indent - line.indent + (opensSubproof ? 1 : 0); closed > 0) {
            text += std::string(closed, '}') + "\n";
        } else if (!text.empty() && !text.ends_with("{\n")) {
            text += "\\\\\n";
        }
        indent = line.indent;
        const TexLine formula = tex.formula(figure.typeset(line));
        const TexLine reason = tex.prose(line.caption());
        text += fmt::format("{}\\pline[{}.]{{{}}}[{{{}}}]{}", opensSubproof ? "\\subproof{" : "",
                            line.margin, formula.latex,
                            tex.coloured(lineStyleOf(line.status).ink, reason.latex),
                            box.underlines == index ? "}{\n" : "");
        width = std::max(width, formula.width + perSubproof * (indent + 1));
        reasons = std::max(reasons, reason.width);
    }
    // The package lets a subproof's reasons stick out of their cell, which TeX would report.
    return fmt::format(
        "{{\\renewcommand{{\\formula}}[1]{{\\ensuremath{{#1}}}}%\n"
        "\\renewcommand{{\\subproof}}[2]{{&\\rlap{{\\fitchprf{{#1}}{{#2}}}}\\\\}}%\n"
        "\\setlength{{\\fitchprfwidth}}{{{:.0f}pt}}{}%\n\\fitchprf{{{}}}{}}}\n",
        std::min(width, widest),
        fragment ? R"(\ifdim\fitchprfwidth>.7\linewidth\setlength{\fitchprfwidth}{.7\linewidth}\fi)"
                 : "",
        text, fragment ? "" : fmt::format("\\hspace{{{:.0f}pt}}", reasons / 2));
}

} // namespace espalier::deduction
