// Each row is a box of its own, with the stretch of every bar that passes it. The rows touch, so
// the bars are unbroken, and a page may end between any two.
#include "tex_lines.hpp"

#include "tex_tree.hpp"

#include <fmt/core.h>
#include <utility>

namespace espalier::exports {
namespace {

/// A page of its own is one box, and TeX's largest is about 1,150 rows high.
constexpr std::size_t mostLines = 1'100;
// In points.
constexpr double marginWidth = 24;
constexpr double hanging = 8;
constexpr double boxGap = 3;

class TexRows {
public:
    TexRows(const Figure& figure, Tex& tex, double width, bool fragment)
        : figure_(figure), tex_(tex), step_(figure.indentWidth * pointsPerEm),
          hasMargin_(std::ranges::any_of(
              figure.nodes, [](const FigureNode& node) { return !node.margin.empty(); })) {
        for (const Bar& bar : figure.bars) {
            boxes_ = std::max(boxes_, bar.isBox ? bar.indent + 1 : 0);
        }
        double labels = 0;
        for (const FigureNode& node : figure.nodes) {
            labels = std::max(labels, texLabel(node, tex).width);
            for (const std::vector<Piece>& line : figure.linesOf(node)) {
                column_ =
                    std::max(column_, node.indent * step_ + hanging + tex.formula(line).width);
            }
        }
        const double beside =
            (hasMargin_ ? marginWidth : 0) + pointsPerEm + labels + boxGap * boxes_;
        width = figure.labelsFollow ? width : std::min(width, column_ + beside);
        column_ = width - beside;
        measure_ = fragment && boxes_ == 0 ? "\\linewidth" : fmt::format("{:.0f}pt", width);
    }

    void add(int index, const std::vector<const Bar*>& bars) {
        const FigureNode& node = figure_.nodes[index];
        std::vector<const Bar*> open;
        for (const Bar* bar : bars) {
            if (bar->first == index) {
                addRow(open, bar->indent, "height2pt", "\\hfill");
                if (bar->isBox) {
                    addEdge(open, *bar);
                }
            }
            open.push_back(bar);
        }
        addText(node, bars);
        for (const Bar* bar : bars) {
            if (bar->underlines == index && !bar->isBox) {
                addRow(bars, bar->indent, "height1pt depth1pt",
                       "\\vrule height.4pt depth0pt width2.5em\\hfill");
            }
        }
        for (; !open.empty() && open.back()->last == index;) {
            const Bar* bar = open.back();
            open.pop_back();
            if (bar->isBox) {
                addEdge(open, *bar);
                addRow(open, bar->indent, "height2pt", "\\hfill");
            }
        }
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    void addEdge(const std::vector<const Bar*>& outer, const Bar& box) {
        addRow(outer, box.indent, "height.4pt", "\\leaders\\hrule\\hfill", {}, box.indent);
    }

    void addText(const FigureNode& node, const std::vector<const Bar*>& bars) {
        const Ink ink =
            node.ink != Ink::Text && isRight(node.status) ? node.ink : lineStyleOf(node.status).ink;
        const std::vector<std::vector<Piece>> lines = figure_.linesOf(node);
        const std::string label = texLabel(node, tex_).latex;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const std::string line =
                node.isSummary() ? tex_.prose(node.remark.str()).latex
                                 : (i == 0 ? "$" : fmt::format("\\hskip{}pt${{}}", hanging)) +
                                       tex_.formula(lines[i]).latex + "$";
            const bool labelled =
                !label.empty() && i == (figure_.labelsFollow ? lines.size() - 1 : 0);
            const std::string reason = labelled ? "\\quad{\\footnotesize " + label + "}" : "";
            const std::string box =
                figure_.labelsFollow
                    ? "\\hbox"
                    : fmt::format("\\hbox to{:.1f}pt", column_ - node.indent * step_);
            addRow(bars, node.indent, "height9.5pt depth4pt",
                   fmt::format(R"({}{{{}\hss}}{}\hss)", box, tex_.coloured(ink, line), reason),
                   i == 0 ? tex_.prose(node.margin).latex : "");
        }
    }

    /// With `edgeOf`, the content runs on to the right side of the box with that indent.
    void addRow(const std::vector<const Bar*>& bars, int indent, std::string_view size,
                std::string_view content, std::string_view margin = {},
                std::optional<int> edgeOf = {}) {
        constexpr const char* rule = "\\vrule\\kern-.4pt";
        text_ += fmt::format("\\hbox to{}{{\\vrule {} width0pt", measure_, size);
        if (hasMargin_) {
            text_ += fmt::format("\\hbox to{}pt{{\\hss\\footnotesize {}\\enspace}}", marginWidth,
                                 margin);
        }
        int reached = 0;
        const auto moveTo = [&](int next) {
            text_ += next > reached ? fmt::format("\\kern{:.2f}pt", (next - reached) * step_) : "";
            reached = std::max(reached, next);
        };
        for (const Bar* bar : bars) {
            moveTo(bar->indent);
            text_ += rule;
        }
        moveTo(indent);
        text_.append("{}").append(content);
        for (int level = edgeOf.value_or(boxes_ - 1); level >= 0; --level) {
            const bool passes = std::ranges::any_of(
                bars, [level](const Bar* bar) { return bar->isBox && bar->indent == level; });
            text_ += fmt::format("{}\\kern{}pt", passes ? "\\kern-.4pt\\vrule" : "", boxGap);
        }
        text_ += "}\n";
    }

    const Figure& figure_;
    Tex& tex_;
    std::string measure_;
    /// Where the labels start, from the margin.
    double column_ = 0;
    double step_;
    bool hasMargin_;
    /// One more than the greatest indent of a box.
    int boxes_ = 0;
    std::string text_;
};

} // namespace

std::string linesLatex(const Figure& figure, Tex& tex, double width, bool fragment) {
    const std::vector<std::vector<const Bar*>> bars = figure.barsByNode();
    TexRows rows(figure, tex, width, fragment);
    std::size_t count = 0;
    for (int index = 0; index < std::ssize(figure.nodes); ++index) {
        std::vector<const Bar*> outerFirst = bars[index];
        std::ranges::stable_sort(outerFirst, {}, &Bar::indent);
        rows.add(index, outerFirst);
        count += std::max<std::size_t>(1, figure.nodes[index].lines.size());
    }
    if (!fragment && count > mostLines) {
        throw LimitError(
            fmt::format("a page can hold at most {} lines; choose a paper, or export a "
                        "fragment, and they break across pages",
                        mostLines));
    }
    return (fragment ? "\\par{" : "\\vbox{") + ("\\offinterlineskip\n" + rows.text()) + "}\n";
}

} // namespace espalier::exports
