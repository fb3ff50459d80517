// From the leaves down, a subtree is cut off only when the step below it would not fit, and then
// the one that gains the most. A later cut leaves less behind, so this makes few parts.
#include "espalier/fitting.hpp"
#include "plugins/sdk/figure/tree_layout.hpp"

#include <numeric>
#include <set>
#include <utility>

namespace espalier {
namespace {

/// In ems. No goal is broken into narrower lines.
constexpr double narrowestLine = 6;
constexpr double partNameWidth = 1.6;

/// What a subtree takes up, and where in it the conclusion stands.
struct Extent {
    double width = 0;
    double height = 0;
    double text = 0;
    double start = 0;
    double end = 0;
};

FigureNode partName(const FigureNode& of, Symbol name) {
    return {.node = of.node, .hasLine = false, .pieces = {{Piece::Role::Name, name.str()}}};
}

class TreeCutter {
public:
    TreeCutter(Figure figure, const Measure& measure, const Room& room)
        : figure_(std::move(figure)), nodes_(figure_.nodes), measure_(measure), room_(room),
          sizes_(nodes_.size()), cuts_(nodes_.size(), Cut::None), extents_(nodes_.size()) {}

    std::vector<Figure> run() && {
        // A step's line and label cost about as much as this much text.
        constexpr double textOfStep = 12;
        std::set<Symbol> shared;
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            FigureNode& node = nodes_[i];
            // A view may have left out what a leaf cites.
            if (!node.cites.empty() && !shared.contains(node.cites)) {
                node.note = node.afterLabel();
                node.cites = {};
            }
            if (i > 0 && !node.name.empty()) {
                cuts_[i] = Cut::Shared;
                shared.insert(node.name);
            }
            sizes_[i] = {0, measure_.label(node), textOfStep};
            for (const std::vector<Piece>& line : figure_.linesOf(node)) {
                const double width = measure_.text(line);
                sizes_[i].width = std::max(sizes_[i].width, width);
                sizes_[i].text += width;
            }
        }
        breakGoal(0, room_.width);
        for (const FigureNode& node : nodes_) {
            breakPremises(node.premises, sizes_[&node - nodes_.data()].label);
        }
        cut();
        if (measure_.packs) {
            joinWhatFits();
        }
        return parts();
    }

private:
    enum class Cut : std::uint8_t {
        None,
        /// Its name stands over its conclusion.
        Part,
        Shared,
        /// There is room for its name alone.
        Bare,
    };

    struct Size {
        double width = 0;
        double label = 0;
        double text = 0;
    };

    [[nodiscard]] int rowsOf(int index) const {
        return std::max(1, static_cast<int>(nodes_[index].lines.size()));
    }

    [[nodiscard]] bool branchesOff(int index) const {
        const int parent = nodes_[index].parent;
        return figure_.layout == Layout::Downwards && parent >= 0 &&
               nodes_[parent].premises.size() > 1;
    }

    void breakGoal(int index, double wanted) {
        FigureNode& node = nodes_[index];
        Size& size = sizes_[index];
        const double label = std::max(size.label, sizes_[std::max(node.parent, 0)].label);
        const double most = std::max(narrowestLine, room_.width - label - measure_.overhang);
        if (size.width <= std::min(wanted, most) || (!node.goal && node.pieces.empty())) {
            return;
        }
        node.lines = breakLines(figure_.typeset(node), figure_.notation, measure_.text,
                                std::clamp(wanted, narrowestLine, most), most);
        size.width = 0;
        for (const std::vector<Piece>& line : node.lines) {
            size.width = std::max(size.width, measure_.text(line));
        }
    }

    /// Premises must fit side by side. The narrow ones leave their share to the others.
    void breakPremises(std::vector<int> premises, double label) {
        double width = room_.width - label;
        for (const int premise : premises) {
            const bool keepsLabel =
                nodes_[premise].premises.empty() || figure_.layout == Layout::Downwards;
            // The last label stands over the step's own.
            const double own = keepsLabel ? sizes_[premise].label : 0;
            width -= measure_.overhang +
                     (premise == premises.back() ? std::max(0.0, own - label) : own + measure_.gap);
        }
        std::ranges::stable_sort(premises, {},
                                 [this](int premise) { return sizes_[premise].width; });
        for (std::size_t i = 0; i < premises.size(); ++i) {
            breakGoal(premises[i], width / static_cast<double>(premises.size() - i));
            width -= sizes_[premises[i]].width;
        }
    }

    /// As TeX does it: the premises side by side, and the conclusion centred under theirs.
    [[nodiscard]] Extent stacked(int index, const std::vector<Extent>& premises,
                                 double label) const {
        Extent above;
        for (const Extent& premise : premises) {
            if (&premise == premises.data()) {
                above.start = premise.start;
            } else {
                above.width += measure_.gap;
            }
            above.end = above.width + premise.end;
            above.width += premise.width;
            above.height = std::max(above.height, premise.height);
            above.text += premise.text;
        }
        const double width = sizes_[index].width + measure_.overhang;
        const double start = (above.start + above.end - width) / 2;
        const double shift = std::max(0.0, -start);
        return {shift + std::max(above.width, std::max(above.end, start + width) + label),
                above.height + measure_.row * (branchesOff(index) ? 2 : 1) +
                    measure_.leading * (rowsOf(index) - 1),
                above.text + sizes_[index].text, shift + start, shift + start + width};
    }

    /// What stands in the place of a subtree that is cut off.
    [[nodiscard]] Extent remainderOf(int index, Cut how) const {
        const double width = partNameWidth + measure_.overhang;
        const Extent name{width, measure_.row, 0, 0, width};
        return how == Cut::Bare
                   ? name
                   : stacked(index, {name},
                             figure_.layout == Layout::Downwards ? sizes_[index].label : 0);
    }

    /// The share of the nearest limit that `extent` takes.
    [[nodiscard]] double strainOf(const Extent& extent) const {
        return std::max(
            {extent.width / room_.width, extent.height / room_.height, extent.text / room_.text});
    }

    /// Cuts off the premise that leaves the least. False if that would not help.
    bool cutOne(int index, std::vector<Extent>& above, Cut how, bool cutsLeaves) {
        const std::vector<int>& premises = nodes_[index].premises;
        // Two premises may be equally high, so that neither cut helps without the other.
        const auto burden = [&] {
            return std::accumulate(
                above.begin(), above.end(), strainOf(stacked(index, above, sizes_[index].label)),
                [this](double sum, const Extent& each) { return sum + strainOf(each) / 1000; });
        };
        double least = burden();
        std::optional<std::size_t> best;
        for (std::size_t i = 0; i < premises.size(); ++i) {
            const bool isLeaf = nodes_[premises[i]].premises.empty();
            if (cuts_[premises[i]] >= how || nodes_[premises[i]].isSummary() ||
                (isLeaf && (!cutsLeaves || premises.size() == 1))) {
                continue;
            }
            const Extent whole = std::exchange(above[i], remainderOf(premises[i], how));
            if (const double left = burden(); left < least) {
                least = left;
                best = i;
            }
            above[i] = whole;
        }
        if (best) {
            cuts_[premises[*best]] = how;
            above[*best] = remainderOf(premises[*best], how);
        }
        return best.has_value();
    }

    [[nodiscard]] std::vector<Extent> extentsAbove(int index) const {
        std::vector<Extent> above;
        above.reserve(nodes_[index].premises.size());
        for (const int premise : nodes_[index].premises) {
            const bool stays = cuts_[premise] == Cut::None && nodes_[premise].cites.empty();
            above.push_back(stays ? extents_[premise]
                                  : remainderOf(premise, std::max(cuts_[premise], Cut::Part)));
        }
        return above;
    }

    /// A goal that was broken to stand beside its neighbours has more room in its own part.
    void widenConclusion(int root) {
        if (nodes_[root].lines.size() < 2 || nodes_[root].parent < 0) {
            return;
        }
        auto narrow = std::exchange(nodes_[root].lines, {});
        sizes_[root].width = measure_.text(figure_.typeset(nodes_[root]));
        breakGoal(root, room_.width);
        if (measure_.packs ? !fitsPacked(root)
                           : strainOf(stacked(root, extentsAbove(root), sizes_[root].label)) > 1) {
            nodes_[root].lines = std::move(narrow);
        }
    }

    void cut() {
        constexpr double exactFit = 1.0001;
        for (int index = static_cast<int>(nodes_.size()); index-- > 0;) {
            std::vector<Extent> above = extentsAbove(index);
            do {
                extents_[index] = stacked(index, above, sizes_[index].label);
            } while (strainOf(extents_[index]) > exactFit &&
                     (cutOne(index, above, Cut::Part, false) ||
                      cutOne(index, above, Cut::Part, true) ||
                      cutOne(index, above, Cut::Bare, true)));
        }
    }

    /// Visits a part's nodes, each with the number of its conclusion among those visited.
    template <class Visit> void walk(int root, const Visit& visit) const {
        for (std::vector<std::pair<int, int>> waiting{{root, -1}}; !waiting.empty();) {
            const auto [index, parent] = waiting.back();
            waiting.pop_back();
            const Cut how = index == root                  ? Cut::None
                            : !nodes_[index].cites.empty() ? Cut::Shared
                                                           : cuts_[index];
            const int own = visit(index, parent, how);
            const std::vector<int>& premises = nodes_[index].premises;
            for (auto premise = premises.rbegin(); how == Cut::None && premise != premises.rend();
                 ++premise) {
                waiting.emplace_back(*premise, own);
            }
        }
    }

    [[nodiscard]] bool fitsPacked(int root) const {
        std::vector<TreeItem> items;
        walk(root, [&](int index, int parent, Cut how) {
            const auto own = static_cast<int>(items.size());
            const bool labelled = how == Cut::None || figure_.layout == Layout::Downwards;
            items.push_back(
                {parent,
                 (how == Cut::Bare ? partNameWidth : sizes_[index].width) + measure_.overhang,
                 labelled ? sizes_[index].label : 0, rowsOf(index) + (branchesOff(index) ? 1 : 0)});
            if (how != Cut::None) {
                items.push_back({own, partNameWidth});
            }
            return own;
        });
        const TreeLayout layout = layOutTree(items, measure_.gap);
        return strainOf({layout.right - layout.left, layout.rows * measure_.row}) <= 1;
    }

    /// Packed subtrees take less room than their boxes, so some cuts prove needless.
    void joinWhatFits() {
        for (int index = 1; index < std::ssize(nodes_); ++index) {
            if (cuts_[index] == Cut::None || !nodes_[index].name.empty()) {
                continue;
            }
            const Cut how = std::exchange(cuts_[index], Cut::None);
            int root = index;
            while (root > 0 && cuts_[root] == Cut::None) {
                root = nodes_[root].parent;
            }
            cuts_[index] = fitsPacked(root) ? Cut::None : how;
        }
    }

    [[nodiscard]] Figure partAt(int root, const std::vector<Symbol>& names,
                                const std::map<Symbol, Symbol>& renamed) const {
        Figure part{.calculus = figure_.calculus,
                    .notation = figure_.notation,
                    .layout = figure_.layout,
                    .view = figure_.view,
                    .part = names[root],
                    .page = figure_.page};
        const auto add = [&part](FigureNode node, int parent) {
            const auto own = static_cast<int>(part.nodes.size());
            if (parent >= 0) {
                part.nodes[parent].premises.push_back(own);
            }
            node.parent = parent;
            node.premises.clear();
            node.name = node.cites = {};
            part.nodes.push_back(std::move(node));
            return own;
        };
        walk(root, [&](int index, int parent, Cut how) {
            const FigureNode& node = nodes_[index];
            const Symbol name = node.cites.empty() ? names[index] : renamed.at(node.cites);
            const int own = add(how == Cut::Bare ? partName(node, name) : node, parent);
            if (how == Cut::Part || how == Cut::Shared) {
                if (figure_.layout == Layout::Upwards) {
                    part.nodes[own].hasLine = false;
                }
                add(partName(node, name), own);
            }
            return own;
        });
        return part;
    }

    std::vector<Figure> parts() {
        std::vector<int> roots{0};
        std::vector<Symbol> names(nodes_.size());
        std::map<Symbol, Symbol> renamed;
        for (int index = 1; index < std::ssize(nodes_); ++index) {
            if (cuts_[index] != Cut::None) {
                renamed[nodes_[index].name] = names[index] = numberedName("𝒟", roots.size());
                roots.push_back(index);
            }
        }
        std::vector<Figure> all;
        all.reserve(roots.size());
        for (const int root : roots) {
            widenConclusion(root);
            all.push_back(partAt(root, names, renamed));
        }
        all.back().legend = figure_.legend;
        all.back().captions = figure_.captions;
        all.back().sketch = figure_.sketch;
        return all;
    }

    Figure figure_;
    std::vector<FigureNode>& nodes_;
    const Measure& measure_;
    Room room_;
    std::vector<Size> sizes_;
    std::vector<Cut> cuts_;
    std::vector<Extent> extents_;
};

/// Deep indentation is narrowed, so that it leaves most of a line to the text.
Figure withLinesBroken(Figure figure, const Measure& measure, double width) {
    constexpr double margin = 2.4;
    constexpr double hangingAndGap = 2.2;
    constexpr double shareOfIndent = 0.35;
    int deepest = 1;
    double labels = 0;
    bool hasMargin = false;
    for (const FigureNode& node : figure.nodes) {
        deepest = std::max(deepest, node.indent);
        labels = std::max(labels, measure.label(node));
        hasMargin = hasMargin || !node.margin.empty();
    }
    figure.indentWidth = std::min(figure.indentWidth, width * shareOfIndent / deepest);
    for (FigureNode& node : figure.nodes) {
        const double room =
            std::max(narrowestLine, width - (hasMargin ? margin : 0) - hangingAndGap -
                                        node.indent * figure.indentWidth -
                                        (figure.labelsFollow ? measure.label(node) : labels));
        auto lines = breakLines(figure.typeset(node), figure.notation, measure.text, room, room);
        if (lines.size() > 1 && !node.isSummary()) {
            node.lines = std::move(lines);
        }
    }
    return figure;
}

} // namespace

std::vector<Figure> cutToFit(const Figure& figure, const Measure& measure, const Room& room) {
    if (figure.layout == Layout::Lines) {
        return {withLinesBroken(figure, measure, room.width)};
    }
    return TreeCutter(figure, measure, room).run();
}

} // namespace espalier
