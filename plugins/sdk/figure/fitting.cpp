#include "espalier/fitting.hpp"

#include "espalier/drawing.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/tree_layout.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

double widthOfFigure(const Figure& figure, const Measure& measure, double widestGoal) {
    std::vector<TreeItem> items;
    double widestLine = 0;
    for (const FigureNode& node : figure.nodes) {
        const double width =
            std::min(measure.text(figure.typeset(node)), widestGoal) + measure.overhang;
        items.push_back({node.parent, width, measure.label(node)});
        widestLine = std::max(widestLine,
                              node.indent * figure.indentWidth + width + items.back().labelWidth);
    }
    if (figure.layout == Layout::Lines) {
        return widestLine;
    }
    const TreeLayout layout = layOutTree(items, measure.gap);
    return layout.right - layout.left;
}

} // namespace

Measure measureOf(Typesetter& typesetter) {
    constexpr double em = TreeDrawing::goalSize;
    return {.text = [&typesetter](
                        const std::vector<Piece>& pieces) { return typesetter.set(pieces).width; },
            .label =
                [&typesetter](const FigureNode& node) {
                    const double width = node.hasLine ? typesetter.label(node)->width : 0;
                    return (TreeDrawing::labelGap + width * TreeDrawing::labelSize) / em;
                },
            .gap = TreeDrawing::treeGap / em,
            .overhang = 2 * TreeDrawing::overhang / em,
            .row = TreeDrawing::rowHeight / em,
            .leading = TreeDrawing::rowHeight / em,
            .packs = true};
}

Fitter::Fitter(Figure figure, Measure measure)
    : figure_(std::move(figure)), measure_(std::move(measure)) {}

const Figure& Fitter::withFirst(std::size_t count) {
    if (count == 0 && figure_.names.empty()) {
        return figure_;
    }
    const auto [known, isNew] = named_.try_emplace(count);
    if (isNew) {
        known->second = count == 0 ? withNames(figure_)
                                   : withNames(figure_, std::span(*worthNaming_).first(count));
    }
    return known->second;
}

const Figure& Fitter::cheapest(const std::function<double(const Figure&)>& costOf) {
    if (!worthNaming_) {
        worthNaming_ = partsWorthNaming(figure_);
    }
    std::size_t enough = worthNaming_->size();
    const double plain = enough == 0 ? 0 : costOf(withFirst(0));
    const double least = plain == 0 ? 0 : costOf(withFirst(enough));
    if (plain <= least) {
        return withFirst(0);
    }
    for (std::size_t tooFew = 0; tooFew + 1 < enough;) {
        const std::size_t count = (tooFew + enough) / 2;
        (costOf(withFirst(count)) <= least ? enough : tooFew) = count;
    }
    return withFirst(enough);
}

const Figure& Fitter::named(double width, double widestGoal) {
    const auto excess = [&](const Figure& figure) {
        return std::max(0.0, widthOfFigure(figure, measure_, widestGoal) - width);
    };
    // Most small proofs fit, and measuring one is quicker than looking for parts to name.
    constexpr std::size_t fewNodes = 40;
    const bool fits = figure_.nodes.size() <= fewNodes && excess(withFirst(0)) == 0;
    return fits ? withFirst(0) : cheapest(excess);
}

std::vector<Figure> Fitter::parts(const Room& room) {
    const Figure& best = cheapest([&](const Figure& figure) {
        // A part costs the reader more than any number of broken lines.
        constexpr double perPart = 1e6;
        double cost = -perPart;
        for (const Figure& part : cutToFit(figure, measure_, room)) {
            cost += perPart;
            for (const FigureNode& node : part.nodes) {
                cost += static_cast<double>(node.lines.size());
            }
        }
        return cost;
    });
    return cutToFit(best, measure_, room);
}

const std::vector<PaperSize>& paperSizes() {
    static const std::vector<PaperSize> sizes{{"a4", "A4", 595, 842},
                                              {"letter", "Letter", 612, 792},
                                              {"a3", "A3", 842, 1191},
                                              {"a5", "A5", 420, 595},
                                              {"legal", "Legal", 612, 1008}};
    return sizes;
}

std::vector<PaperSize> sheetsFor(const PageSetup& page) {
    std::vector<std::string> names;
    for (const PaperSize& size : paperSizes()) {
        if (names.emplace_back(size.name.str()) != lowered(page.paper.str())) {
            continue;
        }
        const PaperSize turned{size.name, size.label, size.height, size.width};
        return page.orientation == Orientation::Best
                   ? std::vector{size, turned}
                   : std::vector{page.orientation == Orientation::Portrait ? size : turned};
    }
    throw InputError(fmt::format("there is no paper “{}”; there are {}",
                                 shorten(page.paper.str(), 30), join(names, ", ")));
}

} // namespace espalier
