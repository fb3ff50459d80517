#include "ui/workspace/canvas/canvas.hpp"

namespace espalier::workspace {

Canvas::Canvas(Workspace& workspace, Typesetter& typesetter, StepFlow& flow, Solvers& solvers,
               Tutor& tutor)
    : workspace_(workspace), typesetter_(typesetter), flow_(flow), solvers_(solvers), tutor_(tutor),
      scene_(workspace, typesetter) {}

void Canvas::refresh() {
    workspace_.followNotation();
    flow_.refresh();
    scene_.refresh();
    followSelection();
    if (drag_ && drag_->tree >= 0 && !scene_.trees().contains(drag_->tree)) {
        drag_.reset();
    }
    hover_ = pointer_ && !drag_ ? scene_.hitAt(*pointer_) : Hit();
}

void Canvas::followSelection() {
    const NodeRef at = workspace_.selection();
    if (!sized_ || !at || (at == followed_ && workspace_.proofs[at.tree].stamp == followedStamp_)) {
        return;
    }
    const Rect room = scene_.view().screen.grown(-8);
    const Rect tree = scene_.view().toScreen(scene_.trees().at(at.tree).bounds());
    const bool inSight = room.contains(tree.corner()) && room.contains({tree.right, tree.bottom});
    const bool arrived = std::exchange(followedGroup_, workspace_.proofs[at.tree].group) !=
                         workspace_.proofs[at.tree].group;
    const bool edited = std::exchange(followedStamp_, workspace_.proofs[at.tree].stamp) !=
                        workspace_.proofs[at.tree].stamp;
    if ((arrived && !(inSight && workspace_.settings().showAllProofs && followed_)) ||
        (edited && !inSight && !viewMoved_)) {
        scene_.bringIntoView(at);
        viewMoved_ = false;
    }
    scene_.reveal(at);
    followed_ = at;
}

void Canvas::resize(double width, double height) {
    constexpr double least = 100;
    Viewport& view = scene_.view();
    const Rect screen{0, 0, std::max(width, least), std::max(height, least)};
    if (sized_ && screen.right == view.screen.right && screen.bottom == view.screen.bottom) {
        return;
    }
    view.origin.x += (screen.width() - view.screen.width()) / 2;
    view.screen = screen;
    sized_ = true;
    followed_ = {};
    if (!viewMoved_) {
        followedGroup_ = -1;
    }
    refresh();
}

void Canvas::pan(Point by) {
    scene_.view().origin = scene_.view().origin + by;
    viewMoved_ = true;
    refresh();
}

void Canvas::zoomAbout(Point pivot, double factor) {
    if (!draggingTree()) {
        scene_.view().zoomAbout(pivot, factor);
        viewMoved_ = true;
        refresh();
    }
}

void Canvas::zoom(double factor) {
    const NodeRef at = workspace_.selection();
    const Rect& screen = scene_.view().screen;
    const PlacedNode* node = scene_.placed(at);
    const Point pivot =
        node == nullptr ? screen.centre() : scene_.onScreen(at.tree, node->goalBox()).centre();
    zoomAbout(screen.contains(pivot) ? pivot : screen.centre(), factor);
}

void Canvas::fit() {
    refresh();
    if (const NodeRef at = workspace_.selection()) {
        scene_.view().fit(scene_.trees().at(at.tree).bounds());
        viewMoved_ = false;
    }
}

std::pair<ScrollRange, ScrollRange> Canvas::scrollRanges() const {
    const Viewport& view = scene_.view();
    const std::optional<Rect> trees = scene_.boundsOf(-1);
    const Rect all = trees ? view.toScreen(*trees).grown(8).joined(view.screen) : view.screen;
    return {{-all.left, view.screen.width(), all.width()},
            {-all.top, view.screen.height(), all.height()}};
}

} // namespace espalier::workspace
