// The main area of the window. It paints the proofs and nothing else.
#pragma once

#include "ui/workspace/actions/line_editor.hpp"
#include "ui/workspace/actions/step_flow.hpp"
#include "ui/workspace/actions/tutor.hpp"
#include "ui/workspace/canvas/scene.hpp"
#include "ui/workspace/frontend/input.hpp"

namespace espalier::workspace {

class Canvas {
public:
    Canvas(Workspace& workspace, Typesetter& typesetter, StepFlow& flow, LineEditor& lines,
           Solvers& solvers, Tutor& tutor);

    /// Called when the caption of a tree with a countermodel is clicked.
    std::function<void(TreeId)> onCountermodel;
    /// Called when a line of a legend is clicked.
    std::function<void()> onLegend;

    Scene& scene() { return scene_; }
    /// Catches up with the workspace. Every input below ends with it.
    void refresh();
    void resize(double width, double height);
    void paint(Surface& surface) const;
    [[nodiscard]] Cursor cursor() const;
    /// While a tree is dragged over a hole: whether it can be attached there, or why not.
    [[nodiscard]] std::string dragAdvice() const;

    // The view.
    void pan(Point by);
    void zoomAbout(Point pivot, double factor);
    /// About the selected goal.
    void zoom(double factor);
    /// Shows all of the selected proof, and folds what it must for that to be readable.
    void fit();
    /// Across, then down.
    [[nodiscard]] std::pair<ScrollRange, ScrollRange> scrollRanges() const;

    // The keyboard (keys.cpp). Keys in the outline come here too.
    void press(Key key, Modifier modifier = Modifier::None);
    void type(std::string_view text);

    // The pointer (pointer.cpp).
    void pointerMoved(Point at);
    void pointerLeft();
    /// With `panning`, a drag moves the view wherever it starts.
    void pointerPressed(Point at, bool panning = false);
    void pointerReleased(Point at);
    void doubleClicked(Point at);
    /// Before a context menu.
    void selectAt(Point at);
    /// That point was on no proof.
    [[nodiscard]] bool menuIsForPaper() const { return menuIsForPaper_; }
    /// The name or the formula of the selected goal that was last clicked. It may have no items.
    [[nodiscard]] Abbreviation pointedPart() const;
    /// Ends a drag with no effect, as when a second finger comes down.
    void cancelDrag();
    /// While a tree is dragged, the holes that it fits.
    [[nodiscard]] std::vector<NodeRef> litHoles() const;

private:
    struct Drag {
        Hit start;
        Point from;
        Point now;
        bool moving = false;
        /// -1 when the view is dragged.
        TreeId tree = -1;
        std::vector<NodeRef> fitting;
        NodeRef over;
        std::string objection;
    };

    [[nodiscard]] bool draggingTree() const { return drag_ && drag_->moving && drag_->tree >= 0; }
    [[nodiscard]] Point dragOffset() const { return drag_->now - drag_->from; }

    /// Where the user had put the view of a group, when they left it in that state.
    struct LeftView {
        Viewport view;
        Stamp stamp;
    };

    void followSelection();
    [[nodiscard]] bool inSight(const Rect& onCanvas) const;
    /// True if the view is back where the user left it.
    bool arriveAt(NodeRef at);
    void welcomeParts(const std::set<TreeId>& known);
    /// The view need not move for the selection as it is now.
    void takeAsFollowed();
    void moveSelection(Key key);
    void moveByArrow(Key key, Modifier modifier);
    void selectByPointer(NodeRef at);
    void pointAt(const Hit& hit);
    void beginDrag();
    void findDropTarget();
    void drop(const Drag& drag);
    void click(const Hit& hit);
    void clickBranchLine(const Hit& hit);
    /// Of the formula that was hit, in the goal of the step in the making; -1 if it has none there.
    [[nodiscard]] int placeUnder(const Hit& hit) const;

    // Drawing (painting.cpp).
    void wash(Surface& surface, NodeRef at, std::optional<int> part, Ink ink, bool framed) const;
    void paintWashes(Surface& surface) const;
    void paintChoiceNumbers(Surface& surface) const;
    void paintMeaning(Surface& surface) const;
    void paintTitle(Surface& surface) const;

    Workspace& workspace_;
    Typesetter& typesetter_;
    StepFlow& flow_;
    LineEditor& lines_;
    Solvers& solvers_;
    Tutor& tutor_;
    Scene scene_;
    std::optional<Point> pointer_;
    Hit hover_;
    /// What `pointedPart` gives, while that node is selected in that state of its tree.
    std::tuple<NodeRef, Stamp, Abbreviation> pointed_;
    std::optional<Drag> drag_;
    /// The selection that the view has last been moved to show, with its tree's state and group.
    NodeRef followed_;
    Stamp followedStamp_ = 0;
    int followedGroup_ = -1;
    std::size_t followedRevision_ = 0;
    std::map<int, LeftView> leftViews_;
    /// The last edit has moved the view, perhaps while its prompt still took up room.
    bool justFitted_ = false;
    bool showedAll_ = false;
    bool menuIsForPaper_ = false;
    bool sized_ = false;
    /// The user has moved the view, so it no longer follows the tree as that grows.
    bool viewMoved_ = false;
};

} // namespace espalier::workspace
