// Draws the canvas: first the washes, and then the trees.
#include "espalier/drawing.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/canvas/canvas.hpp"

#include "ui/workspace/steps/branch_lines.hpp"
#include <cmath>

namespace espalier::workspace {

/// Tints a goal, or one of its parts.
void Canvas::wash(Surface& surface, NodeRef at, std::optional<int> part, Ink ink,
                  bool framed) const {
    const PlacedNode* node = scene_.placed(at);
    const bool inBranch = part && showsBranches(workspace_, at.tree);
    if (node == nullptr || (part && !inBranch && node->node != at.node) ||
        (draggingTree() && drag_->tree == at.tree)) {
        return;
    }
    if (inBranch) {
        // The formula is a line further up the branch.
        part = lineNumbersAt(workspace_, at).at(*part);
        const std::vector<PlacedNode>& lines = scene_.trees().at(at.tree).drawing.nodes();
        const auto line = std::ranges::find_if(
            lines, [&part](const PlacedNode& each) { return !each.partBoxes(*part).empty(); });
        node = line == lines.end() ? node : &*line;
    }
    const Rect room = scene_.view().screen.grown(20);
    for (const Rect& own : part ? node->partBoxes(*part) : std::vector{node->goalBox()}) {
        const Rect box = scene_.onScreen(at.tree, own);
        if (!box.meets(room)) {
            continue;
        }
        const Rect seen{std::max(box.left, room.left), std::max(box.top, room.top),
                        std::min(box.right, room.right), std::min(box.bottom, room.bottom)};
        const double radius = std::min(5.0, seen.height() / 4);
        surface.fill(seen, ink, radius);
        if (framed) {
            surface.outline(seen,
                            ink == Ink::Fitting   ? Ink::Good
                            : ink == Ink::Failing ? Ink::Bad
                                                  : Ink::Accent,
                            radius, 1);
        }
    }
}

void Canvas::paintWashes(Surface& surface) const {
    const StepFlow& flow = flow_;
    if (const MoveBuilder* builder = flow.builder()) {
        const bool splitting = builder->stage() == MoveBuilder::Stage::Split;
        for (const int place : builder->options()) {
            wash(surface, flow.at(), place, splitting ? Ink::Selected : Ink::Principal,
                 place == flow.focusedPlace());
        }
        for (const int place : builder->marked()) {
            wash(surface, flow.at(), place, Ink::Fitting, place == flow.focusedPlace());
        }
        return;
    }

    if (const auto shown = scene_.trees().find(flow.at().tree);
        flow.prompt() != nullptr && flow.prompt()->line && shown != scene_.trees().end() &&
        *flow.prompt()->line < shown->second.drawing.nodes().size()) {
        const Rect box = scene_.onScreen(
            shown->first, shown->second.drawing.nodes()[*flow.prompt()->line].goalBox());
        surface.fill(box, Ink::Principal, 5);
        surface.outline(box, Ink::Accent, 5, 1);
        return;
    }
    wash(surface, workspace_.selection(), std::nullopt, Ink::Selected, true);
    for (const int place : flow.prompt() != nullptr ? flow.prompt()->marked : std::vector<int>()) {
        wash(surface, flow.at(), place, Ink::Principal, false);
    }
    if (flow.picker() != nullptr && flow.picker()->place) {
        wash(surface, flow.at(), flow.picker()->place, Ink::Principal, false);
    }
    for (const NodeRef hole : litHoles()) {
        wash(surface, hole, std::nullopt, Ink::Fitting, true);
    }
    if (draggingTree() && !drag_->objection.empty()) {
        wash(surface, drag_->over, std::nullopt, Ink::Failing, true);
    }

    const NodeRef step = hover_.at && hover_.on != Hit::On::Caption && hover_.on != Hit::On::Legend
                             ? hover_.at
                             : workspace_.selection();
    if (step && !draggingTree() && workspace_.proof(step.tree).step(step.node) != nullptr) {
        const Proof& proof = workspace_.proof(step.tree);
        const Changes changes = changesAt(proof, step.node);
        for (const int part : changes.used) {
            wash(surface, step, part, Ink::Principal, false);
        }
        const std::vector<NodeId> premises = proof.premises(step.node);
        for (std::size_t i = 0; i < changes.made.size(); ++i) {
            for (const int part : changes.made[i]) {
                wash(surface, {step.tree, premises[i]}, part, Ink::Principal, false);
            }
        }
    }
}

/// Over each formula that can be picked, its key; or a tick, once it is in the split.
void Canvas::paintChoiceNumbers(Surface& surface) const {
    constexpr std::size_t digits = 9;
    constexpr double size = 12;
    const MoveBuilder& builder = *flow_.builder();
    const std::vector<int> marked = builder.marked();
    for (std::size_t i = 0; i < builder.options().size(); ++i) {
        const int place = builder.options()[i];
        const bool ticked = std::find(marked.begin(), marked.end(), place) != marked.end();
        const std::vector<Rect> boxes = scene_.placed(flow_.at())->partBoxes(place);
        if (boxes.empty() || (i >= digits && !ticked)) {
            continue;
        }
        const Rect over = scene_.onScreen(flow_.at().tree, boxes.front());
        const Point centre{over.centre().x, over.top - 9};
        const Line sign = typesetter_.words(ticked ? "✓" : std::to_string(i + 1), Face::Strong);
        surface.fill(Rect::around(centre, 8), ticked ? Ink::Good : Ink::Accent, 8);
        paintLine(surface, sign, centre + Point{-sign.width * size / 2, 4}, size, Ink::OnAccent);
    }
}

/// Over a name that is pointed at, all that it stands for.
void Canvas::paintMeaning(Surface& surface) const {
    constexpr double size = 17;
    constexpr double leading = 24;
    constexpr double padding = 10;
    constexpr std::size_t mostLines = 10;
    const Abbreviation& name = scene_.trees().at(hover_.at.tree).legend.at(hover_.name);
    const Notation& notation = workspace_.proof(hover_.at.tree).calculus().notation;
    const Rect room = scene_.view().screen.grown(-padding);
    std::vector<Piece> pieces = notation.typeset(Expr::sequence(name.items), 1000);
    const double limit = std::min(36.0, (room.width() - 2 * padding) / size);
    std::vector<std::vector<Piece>> broken = breakLines(
        std::move(pieces), notation,
        [this](const std::vector<Piece>& some) { return typesetter_.set(some).width; }, limit,
        limit);
    if (broken.size() > mostLines) {
        broken.resize(mostLines);
        broken.back() = {{Piece::Role::Sign, "…"}};
    }
    std::vector<Line> lines;
    double width = 0;
    for (const std::vector<Piece>& line : broken) {
        width =
            std::max(width, lines.emplace_back(typesetter_.set(line)).width * size + 2 * padding);
    }
    const double height = static_cast<double>(lines.size()) * leading + padding;
    const double above = pointer_->y - height - leading * 0.75;
    const Rect box = Rect::at(
        {std::round(std::max(room.left, std::min(pointer_->x - width / 2, room.right - width))),
         std::round(above >= room.top ? above : pointer_->y + leading)},
        width, height);
    surface.fill(box, Ink::Paper, 6);
    surface.fill(box, Ink::Selected, 6);
    surface.outline(box, Ink::Accent, 6, 1);
    Point baseline = box.corner() + Point{padding, leading - 1};
    for (const Line& line : lines) {
        paintLine(surface, line, baseline, size, Ink::Text);
        baseline.y += leading;
    }
}

void Canvas::paintTitle(Surface& surface) const {
    const auto centred = [&](const Line& line, double size, double down, Ink ink) {
        paintLine(surface, line,
                  scene_.view().screen.centre() + Point{-line.width * size / 2, down}, size, ink);
    };
    centred(typesetter_.words("Espalier", Face::Italic), 44, -8, Ink::Text);
    centred(typesetter_.words("Type a goal, and grow its proof upwards."), 15, 26, Ink::Muted);
}

void Canvas::paint(Surface& surface) const {
    constexpr double legible = 0.4;
    const Viewport& view = scene_.view();
    surface.fill(view.screen, Ink::Paper, 0);
    if (scene_.trees().empty()) {
        paintTitle(surface);
        return;
    }
    paintWashes(surface);
    for (const auto& [id, shown] : scene_.trees()) {
        const Point offset = draggingTree() && id == drag_->tree ? dragOffset() : Point();
        if (!view.toScreen(shown.bounds()).moved(offset).grown(1).meets(view.screen)) {
            continue;
        }
        paintTree(surface, shown.drawing,
                  {view.screen, view.zoom, view.toScreen(shown.position) + offset}, Ink::Accent);
        if (view.zoom > legible && offset == Point()) {
            shown.paintCaption(surface, view);
        }
    }
    if (flow_.builder() != nullptr && !showsBranches(workspace_, flow_.at().tree)) {
        paintChoiceNumbers(surface);
    }
    if (hover_.name >= 0 && hover_.on == Hit::On::Goal && pointer_) {
        paintMeaning(surface);
    }
}

} // namespace espalier::workspace
