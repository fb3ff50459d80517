// A figure's tree, set in type and placed. The middle of the root's last baseline is at the origin.
#pragma once

#include "plugins/sdk/figure/typesetter.hpp"

namespace espalier {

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
    /// As in the figure's node. The number is null where it has none.
    SharedLine number;
    int depth = 0;
    bool opensBox = false;
    bool endsAssumptions = false;
    bool isAssertion = false;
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
    /// If this is the figure's proof, long goals show only what the steps beside them touch.
    const Proof* shortenBy = nullptr;
};

class TreeDrawing {
public:
    static constexpr double goalSize = 20;
    static constexpr double labelSize = 15;
    static constexpr double rowHeight = 35;
    /// In numbered lines: the width of the numbers, and between the bars of two subproofs.
    static constexpr double numberWidth = 44;
    static constexpr double barGap = 16;

    TreeDrawing(const Figure& figure, Typesetter& typesetter, const DrawingOptions& options = {});

    /// In the order of the figure's.
    [[nodiscard]] const std::vector<PlacedNode>& nodes() const { return nodes_; }
    [[nodiscard]] Layout layout() const { return layout_; }
    [[nodiscard]] const Rect& bounds() const { return bounds_; }
    /// Null if the node is folded away or gone.
    [[nodiscard]] const PlacedNode* find(NodeId node) const;
    /// The indices of the nodes that reach into a row, left to right.
    [[nodiscard]] std::span<const int> row(int row) const { return rows_.at(row); }
    /// Visits those whose box meets `area`, in every `stride`th row.
    void visit(const Rect& area, const std::function<void(const PlacedNode&)>& visitor,
               int stride = 1) const;

private:
    void layOut();
    void layOutLines();
    void indexRows();

    Layout layout_;

    std::vector<PlacedNode> nodes_;
    std::vector<int> indexOfNode_;
    std::vector<std::vector<int>> rows_;
    Rect bounds_;
};

} // namespace espalier
