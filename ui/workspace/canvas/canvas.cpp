#include "ui/workspace/canvas/canvas.hpp"

#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/canvas/folding.hpp"

namespace espalier::workspace {

Canvas::Canvas(Workspace& workspace, Typesetter& typesetter, StepFlow& flow, LineEditor& lines,
               Solvers& solvers, Tutor& tutor)
    : workspace_(workspace), typesetter_(typesetter), flow_(flow), lines_(lines), solvers_(solvers),
      tutor_(tutor), scene_(workspace, typesetter) {}

void Canvas::refresh() {
    workspace_.followNotation();
    flow_.refresh();
    std::set<TreeId> known;
    for (const auto& [id, shown] : scene_.trees()) {
        known.insert(id);
    }
    scene_.refresh();
    followSelection();
    welcomeParts(known);
    if (drag_ && drag_->tree >= 0 && !scene_.trees().contains(drag_->tree)) {
        drag_.reset();
    }
    hover_ = pointer_ && !drag_ ? scene_.hitAt(*pointer_) : Hit();
}

bool Canvas::inSight(const Rect& onCanvas) const {
    const Rect room = scene_.view().screen.grown(-8);
    const Rect box = scene_.view().toScreen(onCanvas);
    return room.contains(box.corner()) && room.contains({box.right, box.bottom});
}

void Canvas::takeAsFollowed() {
    followed_ = workspace_.selection();
    followedStamp_ = workspace_.proofs[followed_.tree].stamp;
    followedGroup_ = workspace_.proofs[followed_.tree].group;
    followedRevision_ = workspace_.proof(followed_.tree).revision();
}

bool Canvas::arriveAt(NodeRef at) {
    const Tree& tree = workspace_.proofs[at.tree];
    if (workspace_.settings().showAllProofs) {
        leftViews_.clear();
        if (followed_ && inSight(scene_.trees().at(at.tree).bounds())) {
            return true;
        }
    } else if (viewMoved_) {
        leftViews_[followedGroup_] = {scene_.view(), followedStamp_};
    }
    const auto left = leftViews_.extract(tree.group);
    viewMoved_ = !left.empty();
    if (left.empty()) {
        scene_.bringIntoView(at);
        return false;
    }
    scene_.view().zoom = left.mapped().view.zoom;
    scene_.view().origin = left.mapped().view.origin;
    return left.mapped().stamp == tree.stamp;
}

void Canvas::followSelection() {
    const NodeRef at = workspace_.selection();
    if (!sized_ || !at) {
        return;
    }
    const Tree& tree = workspace_.proofs[at.tree];
    // Moving a tree changes none of its steps, and is no reason to move the view.
    const bool edited =
        at.tree == followed_.tree && tree.entry.proof.revision() != followedRevision_;
    if (tree.group != followedGroup_) {
        if (!arriveAt(at)) {
            scene_.reveal(at);
        }
    } else if (tree.stamp != followedStamp_ && !viewMoved_ && tree.entry.countermodel) {
        // Its picture stands under the root.
        scene_.view().reveal(scene_.trees().at(at.tree).bounds());
        scene_.reveal(at);
    } else if (edited || at != followed_) {
        justFitted_ = edited && !viewMoved_ && !inSight(scene_.trees().at(at.tree).bounds());
        if (justFitted_) {
            scene_.bringIntoView(at);
        }
        scene_.reveal(at);
    }
    takeAsFollowed();
    if (const bool all = workspace_.settings().showAllProofs;
        std::exchange(showedAll_, all) != all) {
        constexpr double leastUseful = 0.3;
        scene_.view().fit(*scene_.boundsOf(-1));
        viewMoved_ = false;
        if (!all || scene_.view().zoom < leastUseful) {
            scene_.bringIntoView(at);
        }
    }
}

/// Puts a part that has just been detached over the goal that it came from, and shows both.
void Canvas::welcomeParts(const std::set<TreeId>& known) {
    constexpr double gap = 50;
    const NodeRef at = workspace_.selection();
    if (!sized_ || !known.contains(at.tree)) {
        return;
    }
    for (const auto& [id, part] : scene_.trees()) {
        if (known.contains(id) || workspace_.proofs[id].group != workspace_.proofs[at.tree].group) {
            continue;
        }
        const Rect goal = scene_.placed(at)->goalBox().moved(scene_.trees().at(at.tree).position);
        if (!inSight(part.bounds())) {
            const Point own = part.position;
            double bottom = goal.top - gap;
            const Rect lane = part.bounds().moved({goal.centre().x - own.x, 0});
            for (const auto& [other, shown] : scene_.trees()) {
                const Rect box = shown.bounds();
                if (other != id && box.left < lane.right && lane.left < box.right) {
                    bottom = std::min(bottom, box.top - gap);
                }
            }
            scene_.moveTo(id, {goal.centre().x, own.y + bottom - lane.bottom});
        }
        scene_.view().reveal(part.bounds().joined(goal));
        scene_.reveal(at);
        scene_.reveal({id});
    }
}

void Canvas::resize(double width, double height) {
    constexpr double least = 100;
    Viewport& view = scene_.view();
    const Rect screen{0, 0, std::max(width, least), std::max(height, least)};
    if (sized_ && screen.right == view.screen.right && screen.bottom == view.screen.bottom) {
        return;
    }
    // The height alone changes with every prompt, and then the proof must stand still.
    const bool refits =
        !sized_ || (!viewMoved_ && (screen.right != view.screen.right ||
                                    (justFitted_ && screen.bottom > view.screen.bottom)));
    justFitted_ = false;
    const Rect before = std::exchange(view.screen, screen);
    view.origin.x += (screen.width() - before.width()) / 2;
    sized_ = true;
    if (refits) {
        followed_ = {};
        followedGroup_ = -1;
    }
    refresh();
    const NodeRef at = workspace_.selection();
    if (const PlacedNode* node = scene_.placed(at);
        node != nullptr && scene_.onScreen(at.tree, node->goalBox()).meets(before)) {
        scene_.reveal(at);
    }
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
    const NodeRef at = workspace_.selection();
    if (!at) {
        return;
    }
    if (const std::vector<NodeId> folds = foldsToFit(workspace_, scene_, at); !folds.empty()) {
        setFolds(workspace_, "Fold to Fit", at.tree, folds, true);
        refresh();
    }
    if (const std::optional<Rect> box = readableBox(scene_, scene_.trees().at(at.tree))) {
        scene_.view().fit(*box);
    } else {
        scene_.bringIntoView(workspace_.selection());
    }
    viewMoved_ = false;
}

std::pair<ScrollRange, ScrollRange> Canvas::scrollRanges() const {
    const Viewport& view = scene_.view();
    const std::optional<Rect> trees = scene_.boundsOf(-1);
    const Rect all = trees ? view.toScreen(*trees).grown(8).joined(view.screen) : view.screen;
    return {{-all.left, view.screen.width(), all.width()},
            {-all.top, view.screen.height(), all.height()}};
}

} // namespace espalier::workspace
