// The canvas under the mouse: hovering, clicking, panning, and dragging a tree to a hole.
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/canvas/canvas.hpp"
#include "ui/workspace/steps/branch_lines.hpp"
#include "ui/workspace/steps/offers.hpp"

#include <cmath>

namespace espalier::workspace {
namespace {

constexpr double clickSlack = 4;

} // namespace

void Canvas::pointerMoved(Point at) {
    pointer_ = at;
    if (drag_) {
        if (!drag_->moving && std::hypot(at.x - drag_->from.x, at.y - drag_->from.y) > clickSlack) {
            beginDrag();
        }
        if (drag_->moving && drag_->tree < 0) {
            pan(at - drag_->now);
        }
        drag_->now = drag_->moving ? at : drag_->from;
        if (draggingTree()) {
            findDropTarget();
        }
    }
    refresh();
}

void Canvas::pointerLeft() {
    pointer_.reset();
    refresh();
}

void Canvas::pointerPressed(Point at, bool panning) {
    drag_.reset();
    pointerMoved(at);
    const Hit hit = panning ? Hit() : hover_;
    const bool choosing = flow_.builder() != nullptr || flow_.prompt() != nullptr;
    drag_ = Drag{hit, at, at, false, choosing ? -1 : hit.at.tree};
    refresh();
}

void Canvas::pointerReleased(Point at) {
    pointerMoved(at);
    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
        drag && !drag->moving) {
        click(drag->start);
    } else if (drag && drag->tree >= 0) {
        drop(*drag);
    }
    refresh();
}

void Canvas::doubleClicked(Point at) {
    refresh();
    const Hit hit = scene_.hitAt(at);
    if (hit.line && flow_.prompt() == nullptr && flow_.builder() == nullptr &&
        hit.at == workspace_.selection() && flow_.editLine(*hit.line)) {
        refresh();
    } else if (hit.at && hit.at == workspace_.selection() && hit.on != Hit::On::Caption &&
               hit.on != Hit::On::Legend && !hit.isHole && !hit.isSummary && !lines_.isActive() &&
               flow_.builder() == nullptr && flow_.prompt() == nullptr) {
        flow_.editValues();
        refresh();
    } else {
        pointerPressed(at);
    }
}

void Canvas::cancelDrag() {
    drag_.reset();
    refresh();
}

void Canvas::selectByPointer(NodeRef at) {
    workspace_.select(at);
    // What is under the pointer must not move away from it.
    takeAsFollowed();
    flow_.refresh();
}

void Canvas::selectAt(Point at) {
    refresh();
    const Hit hit = scene_.hitAt(at);
    menuIsForPaper_ = !hit.at;
    if (hit.at) {
        selectByPointer(hit.at);
        pointAt(hit);
    }
    workspace_.touch();
    refresh();
}

int Canvas::placeUnder(const Hit& hit) const {
    if (hit.at.tree == flow_.at().tree && showsBranches(workspace_, hit.at.tree)) {
        return placeOfLine(workspace_, flow_.at(), hit.part);
    }
    return hit.at == flow_.at() ? hit.part : -1;
}

/// Picks the line for the step in the making, or begins a step with it.
void Canvas::pointAt(const Hit& hit) {
    const Expr goal = workspace_.proof(hit.at.tree).goal(hit.at.node);
    Abbreviation part;
    if (hit.name >= 0) {
        part = scene_.trees().at(hit.at.tree).legend.at(hit.name);
    } else if (goal && hit.part >= 0 && hit.part < std::ssize(partsOf(goal))) {
        part.items = {partsOf(goal)[hit.part]};
    }
    pointed_ = {hit.at, workspace_.proofs[hit.at.tree].stamp, std::move(part)};
}

Abbreviation Canvas::pointedPart() const {
    const auto& [at, stamp, part] = pointed_;
    return at && at == workspace_.selection() && workspace_.proofs[at.tree].stamp == stamp
               ? part
               : Abbreviation();
}

void Canvas::clickBranchLine(const Hit& hit) {
    if (flow_.builder() != nullptr && hit.at.tree == flow_.at().tree) {
        flow_.pick(placeUnder(hit));
    } else if (const NodeRef branch = branchWithLine(workspace_, hit.at.tree, hit.part)) {
        selectByPointer(branch);
        flow_.pickFormula(placeOfLine(workspace_, branch, hit.part));
    } else {
        selectByPointer(hit.at);
    }
}

void Canvas::click(const Hit& hit) {
    StepFlow& flow = flow_;
    if (hit.part >= 0 && !hit.onUnknown && showsBranches(workspace_, hit.at.tree)) {
        clickBranchLine(hit);
        return;
    }
    if (flow.builder() != nullptr && hit.at == flow.at()) {
        flow.pick(hit.part);
        return;
    }
    if (!workspace_.has(hit.at)) {
        return;
    }
    selectByPointer(hit.at);
    pointAt(hit);
    const Entry& entry = workspace_.proofs[hit.at.tree].entry;
    const Expr goal = entry.proof.goal(hit.at.node);
    if (hit.on == Hit::On::Legend) {
        onLegend();
    } else if (hit.on == Hit::On::Caption) {
        if (entry.countermodel) {
            onCountermodel(hit.at.tree);
        }
    } else if (lines_.isActive() && flow.prompt() == nullptr) {
        lines_.edit(hit.on == Hit::On::Label ? LineEditor::Part::Reason
                                             : LineEditor::Part::Formula);
    } else if (hit.line && flow.prompt() == nullptr) {
        // A line with a step or a verdict of its own is selected first, so that these can be read.
        if (const PlacedNode& line = scene_.trees().at(hit.at.tree).drawing.nodes().at(*hit.line);
            !line.hasLine) {
            flow.editLine(*hit.line);
        }
    } else if (hit.isSummary) {
        toggleFold(workspace_, hit.at);
    } else if (hit.onUnknown && flow.prompt() == nullptr) {
        const std::vector<Expr> unknowns = collect(
            hit.part < 0 || showsBranches(workspace_, hit.at.tree) ? goal : partsOf(goal)[hit.part],
            [](Expr part) { return part.kind() == Kind::Unknown; });
        flow.askForUnknowns(unknowns.empty() ? Symbol() : unknowns.front().head());
    } else if (goal) {
        const bool onFormula = hit.part >= 0 && hit.part < std::ssize(formulasOf(goal));
        flow.pickFormula(onFormula ? std::optional(hit.part) : std::nullopt);
    }
}

void Canvas::beginDrag() {
    // Each hole that matches is tried on a copy of its proof, so there is a limit.
    constexpr std::size_t mostLit = 40;
    drag_->moving = true;
    for (const auto& [id, shown] : scene_.trees()) {
        for (const PlacedNode& node : shown.drawing.nodes()) {
            if (drag_->tree >= 0 && id != drag_->tree && node.status == NodeStatus::Hole &&
                !node.isSummary && drag_->fitting.size() < mostLit &&
                fits(workspace_, drag_->tree, {id, node.node})) {
                drag_->fitting.push_back({id, node.node});
            }
        }
    }
}

std::vector<NodeRef> Canvas::litHoles() const {
    return draggingTree() ? drag_->fitting : std::vector<NodeRef>();
}

/// The hole under the pointer or under the dragged tree's root; one that fits before the nearest.
void Canvas::findDropTarget() {
    const Rect root =
        scene_.onScreen(drag_->tree, scene_.placed({drag_->tree})->goalBox()).moved(dragOffset());
    NodeRef target;
    std::pair<bool, double> best;
    for (const auto& entry : scene_.trees()) {
        const auto consider = [&](const PlacedNode& node) {
            const NodeRef hole{entry.first, node.node};
            const Point offset = scene_.onScreen(hole.tree, node.box()).centre() - root.centre();
            const std::pair rank(std::find(drag_->fitting.begin(), drag_->fitting.end(), hole) ==
                                     drag_->fitting.end(),
                                 std::hypot(offset.x, offset.y));
            if (node.status == NodeStatus::Hole && !node.isSummary && hole.tree != drag_->tree &&
                (!target || rank < best)) {
                target = hole;
                best = rank;
            }
        };
        for (const Rect& area : {root, Rect::around(drag_->now, clickSlack)}) {
            entry.second.drawing.visit(
                scene_.view().toCanvas(area).moved(entry.second.position * -1), consider);
        }
    }
    if (target != drag_->over) {
        drag_->over = target;
        drag_->objection = target ? objectionToAttaching(workspace_, drag_->tree, target) : "";
    }
}

void Canvas::drop(const Drag& drag) {
    if (drag.over && workspace_.has(drag.over)) {
        attach(workspace_, drag.tree, drag.over);
    } else {
        const Point to = scene_.trees().at(drag.tree).position +
                         (drag.now - drag.from) * (1 / scene_.view().zoom);
        moveTree(workspace_, drag.tree, {std::round(to.x), std::round(to.y)});
        takeAsFollowed();
    }
    viewMoved_ = true;
}

std::string Canvas::dragAdvice() const {
    return !draggingTree() || !drag_->over ? ""
           : drag_->objection.empty()      ? "Drop it to attach it here."
                                           : drag_->objection;
}

Cursor Canvas::cursor() const {
    if (drag_ && drag_->moving) {
        return Cursor::Move;
    }
    if (const MoveBuilder* builder = flow_.builder()) {
        const std::vector<int>& options = builder->options();
        return std::ranges::count(options, placeUnder(hover_)) > 0 ? Cursor::Hand : Cursor::Arrow;
    }
    return hover_.line || hover_.onUnknown || hover_.isSummary || hover_.isHole ||
                   hover_.on == Hit::On::Label || hover_.on == Hit::On::Legend
               ? Cursor::Hand
               : Cursor::Arrow;
}

} // namespace espalier::workspace
