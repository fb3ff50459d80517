// Slides on which a proof grows by one step each. What is still to come is set as a phantom, so
// that nothing moves from one slide to the next.
#include "espalier/slides.hpp"
#include "espalier/text.hpp"
#include "tex_lines.hpp"
#include "tex_tree.hpp"
#include "writers.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

/// Under the title of a frame of 16 by 9 cm, in ems.
constexpr Room slideRoom{42, 21};
/// A longer legend gets slides of its own.
constexpr double tallestLegend = 8.5;
constexpr std::size_t mostSlides = 2'000;

constexpr std::string_view beamerPreamble = R"(\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\insertframenumber\kern2mm\vskip2mm}
\setbeamersize{text margin left=5mm,text margin right=5mm}
\setbeamerfont{frametitle}{size=\normalsize}
\usefonttheme[onlymath]{serif}
% Sets its contents in the middle, and smaller if they would not fit the slide.
\newsavebox\slidebox
\newenvironment{fitted}{\begin{lrbox}{\slidebox}\begin{tabular}[b]{@{}c@{}}}{%
  \end{tabular}\end{lrbox}%
  \ifdim\wd\slidebox>\linewidth\sbox\slidebox{\resizebox{\linewidth}{!}{\usebox\slidebox}}\fi
  \ifdim\dimexpr\ht\slidebox+\dp\slidebox>210pt
    \sbox\slidebox{\resizebox*{!}{210pt}{\usebox\slidebox}}\fi
  \centerline{\usebox\slidebox}}
)";

/// The lines up to `last`, or as many of the latest as come to `rows`.
Figure linesUpTo(const Figure& figure, int last, std::size_t rows) {
    int first = last;
    const auto rowsOf = [&](int line) {
        return std::max<std::size_t>(1, figure.nodes[line].lines.size());
    };
    for (std::size_t used = rowsOf(last); first > 0 && used + rowsOf(first - 1) <= rows;) {
        used += rowsOf(--first);
    }
    Figure part{.calculus = figure.calculus,
                .notation = figure.notation,
                .nodes = {figure.nodes.begin() + first, figure.nodes.begin() + last + 1},
                .layout = figure.layout,
                .indentWidth = figure.indentWidth,
                .labelsFollow = figure.labelsFollow};
    for (Bar bar : figure.bars) {
        if (bar.last >= first && bar.first <= last) {
            if (bar.underlines) {
                bar.underlines = *bar.underlines - first;
            }
            bar.first = std::max(bar.first, first) - first;
            bar.last = std::min(bar.last, last) - first;
            part.bars.push_back(bar);
        }
    }
    return part;
}

/// From the left, since in the middle they would move whenever a longer line came.
std::string linesOn(const Figure& lines, Tex& tex) {
    return fmt::format("\\hbox to\\linewidth{{{}\\hss}}\n",
                       linesLatex(lines, tex, slideRoom.width * pointsPerEm, false));
}

class SlideDeck {
public:
    void add(const Figure& figure) {
        TexText tex(*figure.calculus, definitions_, packages_);
        const TexTrees trees(bussproofs(), tex, definitions_);
        const Fit fit = bestFit(figure, trees);
        const std::string legend = join(fit.legend, "\\\\\n");
        const bool repeats = fit.legendHeight <= tallestLegend;
        for (const std::string& table : repeats ? std::vector<std::string>() : fit.legend) {
            addFrame("Names", "c", fit.size, table);
        }
        const std::string below =
            repeats && !legend.empty() ? "\\\\\\noalign{\\medskip}\n" + legend : "";
        for (const Figure& part : fit.parts) {
            const Slides slides(part);
            const std::string name =
                part.part.empty()
                    ? ""
                    : fmt::format("${}$: ",
                                  tex.formula({{Piece::Role::Name, part.part.str()}}).latex);
            for (std::size_t slide = 0; slide < slides.count(); ++slide) {
                const int node = slides.newOn(slide);
                const std::string label =
                    slides.showsStep(slide, node) ? texLabel(part.nodes[node], tex).latex : "";
                const std::string body = part.layout == Layout::Lines
                                             ? linesOn(linesUpTo(part, node, fit.rows), tex)
                                             : treeOn(slide, part, slides, trees);
                addFrame(name + (label.empty() && slide == 0 ? "The goal" : label),
                         part.layout == Layout::Upwards ? "c" : "t", fit.size, body + below);
            }
        }
        std::vector<std::string> captions;
        captions.reserve(figure.captions.size());
        for (const Caption& caption : figure.captions) {
            captions.push_back(
                tex.coloured(caption.ink, fmt::format("{}${{}}{}$", tex.prose(caption.prose).latex,
                                                      tex.formula(caption.formula).latex)));
        }
        if (!captions.empty()) {
            addFrame("Remarks", "c", "", "{}" + join(captions, "\\\\\n{}") + "\n");
        }
    }

    [[nodiscard]] std::string document() const {
        std::vector<std::string> names{"amsmath", "amssymb", bussproofs().name};
        names.insert(names.end(), packages_.begin(), packages_.end());
        std::string text =
            fmt::format("\\documentclass[aspectratio=169,10pt]{{beamer}}\n\\usepackage{{{}}}\n{}",
                        join(names, ","), beamerPreamble);
        for (const auto& [name, definition] : definitions_) {
            text.append(definition).append("\n");
        }
        return fmt::format("{}\\begin{{document}}\n{}\\end{{document}}\n", text, frames_);
    }

private:
    struct Fit {
        std::string_view size;
        std::vector<Figure> parts;
        std::vector<std::string> legend;
        double legendHeight = 0;
        /// Of lines on one slide.
        std::size_t rows = 0;
    };

    static Fit fitAt(const Figure& figure, const TexTrees& trees, double scale,
                     std::string_view size) {
        constexpr double lineHeight = 1.45;
        Fitter fitter(figure, trees.measure(scale));
        Fit fit{size};
        double height = slideRoom.height;
        // The names decide how much room is left, and the room decides the names.
        for (int round = 0; round < 2; ++round) {
            fit.parts = fitter.parts({slideRoom.width, height});
            fit.legend = trees.legend(fit.parts.back(), slideRoom.width / scale);
            fit.legendHeight = 0;
            for (const std::string& table : fit.legend) {
                fit.legendHeight +=
                    1.2 * scale * static_cast<double>(std::ranges::count(table, '\n') - 2);
            }
            if (fit.legend.empty() || fit.legendHeight > tallestLegend) {
                break;
            }
            height = slideRoom.height - fit.legendHeight - 1;
        }
        fit.rows = static_cast<std::size_t>(height / lineHeight);
        return fit;
    }

    /// Letters get smaller only to keep more of a tree on one slide.
    static Fit bestFit(const Figure& figure, const TexTrees& trees) {
        constexpr std::array<std::pair<double, std::string_view>, 2> smaller{
            {{0.93, "\\small"}, {0.86, "\\footnotesize"}}};
        Fit best = fitAt(figure, trees, 1, "");
        for (const auto& [scale, size] : smaller) {
            if (best.parts.size() == 1) {
                break;
            }
            if (Fit other = fitAt(figure, trees, scale, size);
                other.parts.size() < best.parts.size()) {
                best = std::move(other);
            }
        }
        return best;
    }

    static std::string treeOn(std::size_t slide, const Figure& part, const Slides& slides,
                              const TexTrees& trees) {
        const TexPackage& package = bussproofs();
        const std::string tree =
            package.beginBox +
            trees.tree(part, {[&](int node) { return slides.showsGoal(slide, node); },
                              [&](int node) { return slides.showsStep(slide, node); }}) +
            package.endBox;
        return part.layout == Layout::Downwards
                   ? fmt::format("{{{}\n{}{}}}\n", package.beginDownwards, tree,
                                 package.endDownwards)
                   : tree;
    }

    void addFrame(const std::string& title, std::string_view place, std::string_view size,
                  const std::string& body) {
        if (++count_ > mostSlides) {
            throw LimitError(
                fmt::format("this would take more than {} slides; detach a part of the "
                            "proof, and export that",
                            mostSlides));
        }
        frames_ += fmt::format(
            "\n\\begin{{frame}}[{}]{{\\strut {}}}{}\n\\begin{{fitted}}\n{}\\end{{fitted}}\n"
            "\\end{{frame}}\n",
            place, title, size, body);
    }

    TexDefinitions definitions_;
    std::set<std::string> packages_;
    std::string frames_;
    std::size_t count_ = 0;
};

} // namespace

std::string beamerSlides(const Figures& figures) {
    SlideDeck deck;
    for (const Figure& figure : figures) {
        deck.add(figure);
    }
    return deck.document();
}

} // namespace espalier::exports
