#include "tex_tree.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>
#include <utility>

namespace espalier::exports {

TexLine texLabel(const FigureNode& node, Tex& tex) {
    const std::vector<Piece> note = node.afterLabel();
    // The note under the tree says what a solver's line means.
    TexLine label = tex.prose(node.status == NodeStatus::Oracle ? node.label.str()
                              : note.empty()                    ? node.caption()
                                                                : node.label.str() + " ");
    if (!note.empty() && node.status != NodeStatus::Oracle) {
        const TexLine term = tex.formula(note);
        const TexLine remark = tex.prose(node.remark.empty() ? "" : " " + node.remark.str());
        label = {label.latex + "$" + term.latex + "$" + remark.latex,
                 label.width + term.width + remark.width};
    }
    if (!node.hasLine || label.latex.empty()) {
        return {};
    }
    // It is set at 8 pt.
    constexpr double scale = 0.86;
    return {tex.coloured(lineStyleOf(node.status).ink, label.latex), label.width * scale};
}

Measure TexTrees::measure(double scale) const {
    return {.text =
                [&tex = tex_, scale](const std::vector<Piece>& pieces) {
                    return tex.formula(pieces).width * scale / pointsPerEm;
                },
            .label =
                [&tex = tex_](const FigureNode& node) {
                    constexpr double gap = 0.55;
                    const double width = texLabel(node, tex).width / pointsPerEm;
                    return width > 0 ? width + gap : 0;
                },
            .gap = 1.5,
            .overhang = 0.8,
            .row = 0.45 + scale,
            .leading = 1.2 * scale};
}

std::string TexTrees::judgement(const Figure& figure, const FigureNode& node) const {
    std::vector<std::string> lines;
    for (const std::vector<Piece>& pieces : figure.linesOf(node)) {
        lines.push_back(node.isSummary()
                            ? "\\mbox{\\footnotesize " + tex_.prose(node.remark.str()).latex + "}"
                            : tex_.formula(pieces).latex);
    }
    std::string math = lines.size() == 1 ? lines.front()
                                         : "\\begin{array}[b]{@{}c@{}}\n{}" +
                                               join(lines, "\\\\\n{}") + "\\end{array}";
    // Downwards there is no line for the label to stand by.
    if (const TexLine label = figure.layout == Layout::Downwards ? texLabel(node, tex_) : TexLine();
        !label.latex.empty()) {
        math += "\\enspace\\mbox{\\footnotesize " + label.latex + "}";
    }
    return math;
}

std::string TexTrees::tree(const Figure& figure, const Visibility& seen) const {
    if (package_.whole != nullptr) {
        return package_.whole(figure, tex_);
    }
    struct Visit {
        int index = 0;
        std::size_t next = 0;
        /// The trees of its premises that are not yet joined.
        std::size_t pending = 0;
    };
    const bool downwards = figure.layout == Layout::Downwards;
    std::string text;
    for (std::vector<Visit> path(1); !path.empty();) {
        Visit& visit = path.back();
        const FigureNode& node = figure.nodes[visit.index];
        if (visit.next < node.premises.size()) {
            if (visit.pending == package_.maxPremises) {
                text += package_.infer(std::exchange(visit.pending, 1), std::nullopt, {}, "\\cdots",
                                       definitions_);
            }
            ++visit.pending;
            path.push_back({node.premises[visit.next++]});
            continue;
        }
        std::string math = judgement(figure, node);
        if (!seen.goal(visit.index)) {
            math = fmt::format("\\phantom{{{}}}", math);
        }
        if (node.premises.empty() && (downwards || !node.hasLine)) {
            text += package_.leaf(math);
        } else if (downwards ? node.premises.size() == 1 || !seen.goal(node.premises[0])
                             : !node.hasLine) {
            text += package_.infer(visit.pending, std::nullopt, {}, math, definitions_);
        } else if (!seen.step(visit.index)) {
            text += package_.infer(visit.pending, std::nullopt,
                                   fmt::format("\\phantom{{{}}}", texLabel(node, tex_).latex), math,
                                   definitions_);
        } else {
            text += package_.infer(visit.pending, node.status,
                                   downwards ? "" : texLabel(node, tex_).latex, math, definitions_);
        }
        path.pop_back();
    }
    return text;
}

std::vector<std::string> TexTrees::legend(const Figure& figure, double width) const {
    constexpr std::size_t mostRows = 16;
    // The words “where” and “is”, and the spaces round them.
    constexpr double words = 5;
    const WidthOf widthOf = measure().text;
    double room = width - words;
    for (const Abbreviation& entry : figure.legend) {
        room = std::min(room, width - words - widthOf({{Piece::Role::Name, entry.name.str()}}));
    }
    std::vector<std::string> rows;
    for (const Abbreviation& entry : figure.legend) {
        std::string lead = fmt::format("{} & ${}$ & is", rows.empty() ? "where" : "",
                                       tex_.formula({{Piece::Role::Name, entry.name.str()}}).latex);
        for (const auto& line : breakLines(entry.meaning, figure.notation, widthOf, room, room)) {
            rows.push_back(fmt::format("{} & ${{}}{}$", std::exchange(lead, " & &"),
                                       tex_.formula(line).latex));
        }
    }
    std::vector<std::string> tables;
    for (std::size_t first = 0; first < rows.size(); first += mostRows) {
        const auto begin = rows.begin() + static_cast<std::ptrdiff_t>(first);
        const auto count = static_cast<std::ptrdiff_t>(std::min(mostRows, rows.size() - first));
        tables.push_back(fmt::format("\\begin{{tabular}}{{@{{}}l@{{\\ }}r@{{\\ \\ }}c@{{\\ \\ "
                                     "}}l@{{}}}}\n{}\n\\end{{tabular}}\n",
                                     join({begin, begin + count}, "\\\\\n")));
    }
    return tables;
}

} // namespace espalier::exports
