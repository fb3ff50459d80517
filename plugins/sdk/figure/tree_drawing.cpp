#include "espalier/drawing.hpp"

#include "plugins/sdk/figure/tree_layout.hpp"

#include <cassert>
#include <cmath>
#include <utility>

namespace espalier {
namespace {

constexpr double lineAboveBaseline = 23;
constexpr double leading = 30;
constexpr double descent = 8;
constexpr double buttonSize = 20;
constexpr double hangingIndent = 14;
/// Between a bar and the one that follows it.
constexpr double barGap = 6;

double labelWidthOf(const PlacedNode& node) {
    return !node.hasLine ? 0 : node.label ? node.label->width * TreeDrawing::labelSize : buttonSize;
}

PlacedNode setNode(const Figure& figure, const FigureNode& node, Typesetter& typesetter,
                   const DrawingOptions& options) {
    PlacedNode placed{node.node,    node.parent,  node.status,
                      node.hasLine, node.isFalse, node.isSummary()};
    placed.hangs = figure.layout == Layout::Lines;
    placed.lines = typesetter.lines(figure, node, options.widestGoal);
    for (const SharedLine& line : placed.lines) {
        placed.width = std::max(placed.width,
                                line->width * TreeDrawing::goalSize +
                                    (placed.hangs && line != placed.lines[0] ? hangingIndent : 0));
    }
    if (node.status != NodeStatus::Hole || !options.holeButtons) {
        placed.label = typesetter.label(node);
    }
    placed.labelBeside = figure.layout != Layout::Upwards;
    if (!node.margin.empty()) {
        placed.margin = std::make_shared<const Line>(typesetter.words(node.margin, Face::Roman));
    }
    placed.ink = node.ink;
    placed.editable = node.editable;
    return placed;
}

} // namespace

Point PlacedNode::baseline(std::size_t line) const {
    const double middle = static_cast<double>(lines.size() - 1) / 2;
    return {hangs ? centre - width / 2 + (line > 0 ? hangingIndent : 0)
                  : centre - lines[line]->width * TreeDrawing::goalSize / 2,
            -(row + middle) * TreeDrawing::rowHeight +
                (static_cast<double>(line) - middle) * leading};
}

double PlacedNode::lineY() const {
    return -(row + static_cast<double>(lines.size()) - 1) * TreeDrawing::rowHeight -
           lineAboveBaseline;
}

Rect PlacedNode::goalBox() const {
    const double half = width / 2 + TreeDrawing::overhang;
    return {centre - half, lineY() + 3, centre + half, -row * TreeDrawing::rowHeight + descent};
}

std::vector<Rect> PlacedNode::partBoxes(int part) const {
    std::vector<Rect> boxes;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (const auto extent = lines[i]->extentOf(part)) {
            const Point start = baseline(i);
            boxes.push_back({start.x + extent->first * TreeDrawing::goalSize - 2.5,
                             start.y - lineAboveBaseline + 4,
                             start.x + extent->second * TreeDrawing::goalSize + 2.5,
                             start.y + descent - 1});
        }
    }
    return boxes;
}

const Run* PlacedNode::runAt(Point point) const {
    std::size_t line = 0;
    while (line + 1 < lines.size() && point.y > baseline(line).y + descent) {
        ++line;
    }
    return lines[line]->runAt((point.x - baseline(line).x) / TreeDrawing::goalSize);
}

Rect PlacedNode::labelBox() const {
    const double middle = labelBeside ? goalBox().centre().y + 1 : lineY();
    return Rect::at({lineRight + TreeDrawing::labelGap, middle - buttonSize / 2},
                    labelWidthOf(*this), buttonSize);
}

Rect PlacedNode::box() const {
    return {lineLeft, lineY() - buttonSize / 2, labelBox().right, goalBox().bottom};
}

TreeDrawing::TreeDrawing(const Figure& figure, Typesetter& typesetter,
                         const DrawingOptions& options)
    : layout_(figure.layout) {
    assert(!figure.nodes.empty() && figure.nodes.front().parent < 0);
    nodes_.reserve(figure.nodes.size());
    for (const FigureNode& node : figure.nodes) {
        if (!nodes_.emplace_back(setNode(figure, node, typesetter, options)).isSummary) {
            indexOfNode_.resize(std::max<std::size_t>(indexOfNode_.size(), node.node + 1), -1);
            int& index = indexOfNode_[node.node];
            // Of several for one node, the last with a label stands for it, or else the first.
            if (index < 0 || node.hasLine) {
                index = static_cast<int>(nodes_.size()) - 1;
            }
        }
    }
    // A view may have no line for the root's own step.
    indexOfNode_.resize(std::max<std::size_t>(indexOfNode_.size(), 1), -1);
    if (indexOfNode_[0] < 0) {
        indexOfNode_[0] = static_cast<int>(nodes_.size()) - 1;
    }
    if (layout_ == Layout::Lines) {
        layOutLines(figure);
    } else {
        layOut();
    }
    indexRows();
    // A tree that is being worked on grows sideways, and its legend stays under the root.
    const double middle = options.holeButtons ? 0 : bounds_.centre().x;
    legend_ =
        setLegend(figure, typesetter, std::max(bounds_.width(), options.widestGoal * goalSize));
    for (LegendLine& line : legend_) {
        line.baseline = line.baseline + Point{middle, descent};
        bounds_ = bounds_.joined(line.box());
    }
}

void TreeDrawing::layOut() {
    const bool down = layout_ == Layout::Downwards;
    std::vector<int> children(nodes_.size());
    for (const PlacedNode& node : nodes_) {
        if (node.parent >= 0) {
            ++children[node.parent];
        }
    }
    std::vector<TreeItem> sizes(nodes_.size());
    std::transform(nodes_.begin(), nodes_.end(), sizes.begin(), [&](const PlacedNode& node) {
        // A branch starts with an empty row, for the stroke that leads to it.
        const int lead = down && node.parent >= 0 && children[node.parent] > 1 ? 1 : 0;
        return TreeItem{node.parent, node.width + 2 * overhang,
                        (down ? 3 : 1) * labelGap + labelWidthOf(node),
                        static_cast<int>(node.lines.size()) + lead};
    });
    const TreeLayout layout = layOutTree(sizes, treeGap);
    bounds_ = {layout.left, 0, layout.right, descent};
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const PlacedItem& placed = layout.items[i];
        PlacedNode& node = nodes_[i];
        node.row = down ? layout.rows - placed.row - sizes[i].rows : placed.row;
        node.centre = placed.centre;
        node.lineLeft = down ? node.goalBox().left : placed.lineLeft;
        node.lineRight = down ? node.goalBox().right + 2 * labelGap : placed.lineRight;
    }
}

void TreeDrawing::layOutLines(const Figure& figure) {
    const bool hasMargin =
        std::ranges::any_of(nodes_, [](const PlacedNode& node) { return node.margin != nullptr; });
    const auto start = [&](int indent) {
        return (hasMargin ? marginWidth : overhang) + indent * figure.indentWidth * goalSize;
    };
    const double gap = figure.labelsFollow ? treeGap / 2 : treeGap;
    double column = 0;
    double labels = 0;
    double following = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const double end = start(figure.nodes[i].indent) + nodes_[i].width + gap;
        column = std::max(column, end);
        labels = std::max(labels, labelGap + labelWidthOf(nodes_[i]));
        following = std::max(following, end + labelGap + labelWidthOf(nodes_[i]));
    }
    const double width = figure.labelsFollow ? following : column + labels;
    bounds_ = {-width / 2, 0, width / 2, descent};
    int row = 0;
    for (std::size_t i = nodes_.size(); i-- > 0;) {
        PlacedNode& node = nodes_[i];
        node.row = std::exchange(row, row + static_cast<int>(node.lines.size()));
        node.lineLeft = bounds_.left;
        node.centre = bounds_.left + start(figure.nodes[i].indent) + node.width / 2;
        node.lineRight =
            figure.labelsFollow ? node.centre + node.width / 2 + gap : bounds_.left + column;
    }
    addBars(figure, bounds_.left + start(0));
}

/// `left` is where a line starts that is not indented.
void TreeDrawing::addBars(const Figure& figure, double left) {
    const auto bottomOf = [](const PlacedNode& node) {
        return node.lineY() + rowHeight * static_cast<double>(node.lines.size());
    };
    int deepestBox = 0;
    for (const Bar& bar : figure.bars) {
        deepestBox = std::max(deepestBox, bar.isBox ? bar.indent + 1 : 0);
    }
    const double right = bounds_.right;
    // Boxes that start or end on one line stand a little apart.
    constexpr double nesting = 2;
    for (const Bar& bar : figure.bars) {
        const double x = left + bar.indent * figure.indentWidth * goalSize;
        if (bar.isBox) {
            const int outside = deepestBox - bar.indent;
            const double out = std::min(outside - 1, 2) * nesting;
            const Rect box{x, nodes_[bar.first].lineY() + barGap - out - 1,
                           right + outside * barGap, bottomOf(nodes_[bar.last]) - barGap / 2 + out};
            bars_.insert(bars_.end(), {{x, box.top, x, box.bottom},
                                       {box.right, box.top, box.right, box.bottom},
                                       {x, box.top, box.right, box.top},
                                       {x, box.bottom, box.right, box.bottom}});
            bounds_ = bounds_.joined(box.grown(1));
            continue;
        }
        bars_.push_back({x, nodes_[bar.first].lineY() + barGap, x, bottomOf(nodes_[bar.last])});
        if (bar.underlines) {
            const PlacedNode& node = nodes_[*bar.underlines];
            bars_.push_back({x, bottomOf(node) - 1, node.goalBox().right, bottomOf(node) - 1});
        }
    }
}

void TreeDrawing::indexRows() {
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const PlacedNode& node = nodes_[i];
        rows_.resize(std::max(rows_.size(), node.row + node.lines.size()));
        for (std::size_t line = 0; line < node.lines.size(); ++line) {
            rows_[node.row + line].push_back(static_cast<int>(i));
        }
        bounds_.top = std::min(bounds_.top, node.hasLine ? node.box().top : node.goalBox().top);
    }
}

const PlacedNode* TreeDrawing::find(NodeId node) const {
    const int index = node >= 0 && node < std::ssize(indexOfNode_) ? indexOfNode_[node] : -1;
    return index >= 0 ? &nodes_[index] : nullptr;
}

void TreeDrawing::visit(const Rect& area, const std::function<void(const PlacedNode&)>& visitor,
                        int stride) const {
    const auto rowAt = [this](double y) {
        return static_cast<int>(std::clamp(-y / rowHeight, 0.0, static_cast<double>(rows_.size())));
    };
    const int first = rowAt(area.bottom) / stride * stride;
    const int last = std::min(rowAt(area.top) + 1, static_cast<int>(rows_.size()) - 1);
    for (int row = first; row <= last; row += stride) {
        auto next = std::partition_point(rows_[row].begin(), rows_[row].end(), [&](int index) {
            return nodes_[index].box().right < area.left;
        });
        for (; next != rows_[row].end() && nodes_[*next].lineLeft <= area.right; ++next) {
            const PlacedNode& node = nodes_[*next];
            if ((row == first || node.row > row - stride) && node.box().meets(area)) {
                visitor(node);
            }
        }
    }
}

} // namespace espalier
