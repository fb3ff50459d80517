// The trees as they lie on the canvas, and the view of them.
#pragma once

#include "espalier/drawing.hpp"
#include "espalier/sketch_drawing.hpp"
#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

struct ShownTree {
    static constexpr double captionSize = 13;

    TreeDrawing drawing;
    /// Its name and status, and its countermodel, under the root.
    std::vector<Line> caption;
    Point position;
    /// All that it was made from.
    std::tuple<Stamp, int, bool, std::string, const Calculus*, Symbol, int> source;
    /// What its view adds to what a screen reader says of a node.
    std::unordered_map<NodeId, std::string> spoken;
    std::vector<Abbreviation> legend;
    /// The automatic names to go on with: the legend's, and any that the user's have displaced.
    std::vector<Abbreviation> automatic;
    /// The picture of its countermodel, under the caption.
    std::optional<SketchDrawing> sketch;

    /// On the canvas.
    [[nodiscard]] Rect captionBox() const;
    [[nodiscard]] Rect bounds() const;
    void paintCaption(Surface& surface, const Viewport& view) const;
};

struct Hit {
    enum class On : std::uint8_t { Nothing, Caption, Legend, Goal, Line, Label };

    On on = On::Nothing;
    NodeRef at;
    bool isHole = false;
    bool isSummary = false;
    /// On a goal: which of its parts, or -1, and whether on an unknown.
    int part = -1;
    bool onUnknown = false;
    /// Of a line that can be edited, its index.
    std::optional<std::size_t> line;
    /// On a short name, or on its line of the legend: its index in that legend. Otherwise -1.
    int name = -1;
};

/// It holds the selected tree and those detached from it, unless the user wants to see all.
class Scene {
public:
    Scene(Workspace& workspace, Typesetter& typesetter)
        : workspace_(workspace), typesetter_(typesetter) {}

    /// Lays out what has changed and finds room for it. The goal last edited stays where it is on
    /// the screen.
    void refresh();

    Viewport& view() { return view_; }
    [[nodiscard]] const Viewport& view() const { return view_; }
    [[nodiscard]] const std::map<TreeId, ShownTree>& trees() const { return trees_; }
    /// The node, or else the fold that hides it; null if its tree is not shown.
    [[nodiscard]] const PlacedNode* placed(NodeRef at) const;
    /// Empty, or a comma and what the tree's view says of the node.
    [[nodiscard]] std::string spokenAt(NodeRef at) const;
    /// From a tree's own coordinates to the screen's.
    [[nodiscard]] Rect onScreen(TreeId tree, const Rect& box) const;
    [[nodiscard]] Hit hitAt(Point screen) const;
    /// On the canvas: a tree with the others of its group, or for -1 all that are shown.
    [[nodiscard]] std::optional<Rect> boundsOf(TreeId tree) const;

    /// A proof as it would be shown in the place of that tree's.
    [[nodiscard]] ShownTree shownAs(TreeId tree, const Entry& entry) const;

    /// This is no edit.
    void moveTo(TreeId tree, Point position);
    void reveal(NodeRef at);
    /// Shows the whole tree if it can be read so, and otherwise the part around the node.
    void bringIntoView(NodeRef at);

private:
    [[nodiscard]] bool isShown(TreeId tree) const;
    [[nodiscard]] decltype(ShownTree::source) sourceOf(TreeId tree) const;
    [[nodiscard]] ShownTree show(TreeId tree) const {
        return shownAs(tree, workspace_.proofs[tree].entry);
    }
    /// In ems. A wider tree gets names; 0 if none does.
    [[nodiscard]] int roomForTree() const;
    [[nodiscard]] Figure withShortNames(Figure figure, const Entry& entry,
                                        const std::vector<Abbreviation>& before) const;
    void place(const std::vector<TreeId>& arrivals);
    void pushAside(TreeId grown, const std::optional<Rect>& before);

    Workspace& workspace_;
    Typesetter& typesetter_;
    Viewport view_;
    std::map<TreeId, ShownTree> trees_;
};

} // namespace espalier::workspace
