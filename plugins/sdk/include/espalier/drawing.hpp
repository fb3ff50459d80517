// A figure's tree, set in type and placed. The middle of the root's last baseline is at the origin.
#pragma once

#include "espalier/figure.hpp"
#include "espalier/typesetter.hpp"

namespace espalier {

/// Which part of a canvas is on the screen, and how large.
struct Viewport {
    static constexpr double leastZoom = 0.00002;
    static constexpr double mostZoom = 5;

    /// The screen, with its corner at (0, 0).
    Rect screen{0, 0, 800, 600};
    double zoom = 1;
    /// Where the canvas's origin is on the screen.
    Point origin;

    [[nodiscard]] Point toScreen(Point point) const { return point * zoom + origin; }
    [[nodiscard]] Rect toScreen(const Rect& box) const { return box.scaled(zoom).moved(origin); }
    [[nodiscard]] Point toCanvas(Point point) const { return (point - origin) * (1 / zoom); }
    [[nodiscard]] Rect toCanvas(const Rect& box) const {
        return box.moved(origin * -1).scaled(1 / zoom);
    }

    /// What is under `pivot` stays there.
    void zoomAbout(Point pivot, double factor) {
        const Point under = toCanvas(pivot);
        zoom = std::clamp(zoom * factor, leastZoom, mostZoom);
        origin = pivot - under * zoom;
    }

    /// Pans as little as brings `box` of the canvas onto the screen; its top left if not all.
    void reveal(const Rect& box) {
        const Rect shown = toScreen(box);
        const Rect room = screen.grown(-std::min(30.0, screen.height() / 8));
        origin.x += std::max(std::min(0.0, room.right - shown.right), room.left - shown.left);
        origin.y += std::max(std::min(0.0, room.bottom - shown.bottom), room.top - shown.top);
    }

    /// Shows all of `box`, no larger than life, and low down to leave it room to grow.
    void fit(const Rect& box) {
        const Rect room = screen.grown(-std::min(36.0, screen.height() / 8));
        zoom = std::clamp(std::min(room.width() / box.width(), room.height() / box.height()),
                          leastZoom, 1.0);
        const double spare = room.height() - box.height() * zoom;
        origin = {room.centre().x - box.centre().x * zoom,
                  room.top + spare * 0.74 - box.top * zoom};
    }
};

struct PlacedNode {
    NodeId node = Proof::root;
    /// An index of the drawing's nodes; -1 for the root.
    int parent = -1;
    NodeStatus status = NodeStatus::Step;
    bool hasLine = true;
    bool isFalse = false;
    /// It stands for what is folded away above `node`.
    bool isSummary = false;
    /// The goal, from its top line down.
    std::vector<SharedLine> lines;
    /// Null where a hole has a button instead.
    SharedLine label;
    int row = 0;
    double width = 0;
    double centre = 0;
    double lineLeft = 0;
    double lineRight = 0;
    /// The label stands beside the goal, and no line over it.
    bool labelBeside = false;
    /// As in the figure's node. The margin is null where it has none.
    SharedLine margin;
    Ink ink = Ink::Text;
    bool editable = false;
    /// Its lines start at the left, and all but the first a little further in.
    bool hangs = false;

    [[nodiscard]] Point baseline(std::size_t line) const;
    [[nodiscard]] double lineY() const;
    [[nodiscard]] Rect goalBox() const;
    /// One for each line that shows some of that part of the goal.
    [[nodiscard]] std::vector<Rect> partBoxes(int part) const;
    /// Null where there is no text.
    [[nodiscard]] const Run* runAt(Point point) const;
    /// The rule's label, or a hole's button.
    [[nodiscard]] Rect labelBox() const;
    /// All of these, and the line.
    [[nodiscard]] Rect box() const;
};

struct DrawingOptions {
    /// In ems. A longer goal is broken over lines.
    double widestGoal = 48;
    bool holeButtons = false;
};

/// A line of the legend under a tree.
struct LegendLine {
    Line line;
    Point baseline;
    /// The index in the figure's legend of the name that it explains, or -1.
    int name = -1;

    [[nodiscard]] Rect box() const;
};

/// Centred under y = 0, in as many columns as fit in `width`.
std::vector<LegendLine> setLegend(const Figure& figure, Typesetter& typesetter, double width);

class TreeDrawing {
public:
    static constexpr double goalSize = 20;
    static constexpr double labelSize = 15;
    static constexpr double rowHeight = 35;
    static constexpr double legendSize = 18;
    /// Between neighbouring subtrees, and by which a line is wider than its goal on each side.
    static constexpr double treeGap = 26;
    static constexpr double overhang = 4;
    static constexpr double labelGap = 5;
    /// Of the margin of lines that have one.
    static constexpr double marginWidth = 44;

    TreeDrawing(const Figure& figure, Typesetter& typesetter, const DrawingOptions& options = {});

    /// In the order of the figure's.
    [[nodiscard]] const std::vector<PlacedNode>& nodes() const { return nodes_; }
    [[nodiscard]] Layout layout() const { return layout_; }
    [[nodiscard]] const Rect& bounds() const { return bounds_; }
    /// Each has no width, or no height.
    [[nodiscard]] const std::vector<Rect>& bars() const { return bars_; }
    /// It lies within the bounds.
    [[nodiscard]] const std::vector<LegendLine>& legend() const { return legend_; }
    /// Null if the node is folded away or gone.
    [[nodiscard]] const PlacedNode* find(NodeId node) const;
    /// The indices of the nodes that reach into a row, left to right.
    [[nodiscard]] std::span<const int> row(int row) const { return rows_.at(row); }
    /// Visits those whose box meets `area`, in every `stride`th row.
    void visit(const Rect& area, const std::function<void(const PlacedNode&)>& visitor,
               int stride = 1) const;

private:
    void layOut();
    void layOutLines(const Figure& figure);
    void addBars(const Figure& figure, double left);
    void indexRows();

    Layout layout_;

    std::vector<PlacedNode> nodes_;
    std::vector<int> indexOfNode_;
    std::vector<std::vector<int>> rows_;
    std::vector<Rect> bars_;
    std::vector<LegendLine> legend_;
    Rect bounds_;
};

/// Draws what `view` shows of a tree. `labels` is the ink for the labels of right steps.
void paintTree(Surface& surface, const TreeDrawing& tree, const Viewport& view, Ink labels);

/// What belongs to no node: its bars, its legend, and the strokes where a tree that grows downwards
/// branches.
void paintStrokes(Surface& surface, const TreeDrawing& tree, const Viewport& view);

/// Its line, its goal and its label.
void paintNode(Surface& surface, const PlacedNode& node, const Viewport& view, Ink labels);

/// The parts of a step's conclusion that it works on, and for each premise what they became.
struct Changes {
    std::vector<int> used;
    std::vector<std::vector<int>> made;
};

Changes changesAt(const Proof& proof, NodeId node);

/// Lets each long goal of a figure of `proof` show only what the steps beside it touch.
void shortenGoals(Figure& figure, const Proof& proof);

} // namespace espalier
