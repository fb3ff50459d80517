#include "ui/workspace/dialogs/slide_painter.hpp"

#include <algorithm>
#include <array>

namespace espalier::workspace {
namespace {

/// Letters are between these shares of a slide's height, so that the back row can read them.
constexpr double smallestLetters = 1.0 / 42;
constexpr double largestLetters = 1.0 / 17;

double zoomForLetters(const Rect& room, double share) {
    return std::min(room.height(), room.width()) * share / TreeDrawing::goalSize;
}

/// Where the origin goes along one axis: the middle of all is in the middle of the screen, or if
/// not all fits, `wanted` is as near to it as leaves no empty edge.
double originFor(double from, double to, double first, double last, double wanted) {
    const double middle = (from + to) / 2;
    return last - first <= to - from ? middle - (first + last) / 2
                                     : std::clamp(middle - wanted, to - last, from - first);
}

} // namespace

SlidePainter::SlidePainter(Figure figure, Proof proof, Typesetter& typesetter)
    : figure_(std::move(figure)), proof_(std::move(proof)), typesetter_(typesetter),
      slides_(figure_) {}

void SlidePainter::layOut(const Rect& room) {
    constexpr double usualLetters = 1.0 / 32;
    const double width = room.width() * 0.94 / zoomForLetters(room, usualLetters);
    const double ems = width / TreeDrawing::goalSize;
    Figure named = Fitter(figure_, measureOf(typesetter_)).named(ems, ems);
    // The legend stays in sight while the tree moves.
    legend_ = setLegend(named, typesetter_, width);
    named.legend.clear();
    legendBox_ = {};
    for (const LegendLine& line : legend_) {
        legendBox_ = legendBox_.joined(line.box());
    }
    drawing_.emplace(named, typesetter_, DrawingOptions{ems});
    width_ = room.width();
}

Viewport SlidePainter::viewOn(const Rect& room, std::size_t slide, bool whole) const {
    const Rect inner = room.grown(-room.height() / 30);
    const Rect all = drawing_->bounds();
    const int newest = slides_.newOn(slide);
    Rect step = drawing_->nodes()[newest].box();
    for (const int premise : figure_.nodes[newest].premises) {
        step = slides_.showsGoal(slide, premise) ? step.joined(drawing_->nodes()[premise].goalBox())
                                                 : step;
    }
    const auto zoomFor = [&inner](const Rect& box) {
        return std::min(inner.width() / box.width(), inner.height() / box.height());
    };
    const double least = whole ? 0 : std::min(zoomForLetters(room, smallestLetters), zoomFor(step));
    const double zoom =
        std::min(std::max(zoomFor(all), least), zoomForLetters(room, largestLetters));
    const Rect shown = all.scaled(zoom);
    const Point wanted = step.centre() * zoom;
    // What is under the newest line is still to come, so that line is kept low.
    const double lift = figure_.layout == Layout::Lines ? inner.height() * 0.4 : 0;
    return {room,
            zoom,
            {originFor(inner.left, inner.right, shown.left, shown.right, wanted.x),
             originFor(inner.top, inner.bottom, shown.top, shown.bottom, wanted.y - lift)}};
}

void SlidePainter::paintChanges(Surface& surface, const Viewport& view, std::size_t slide) const {
    const int newest = slides_.newOn(slide);
    const PlacedNode& placed = drawing_->nodes()[newest];
    const auto wash = [&](const Rect& box, Ink ink) {
        surface.fill(view.toScreen(box.grown(2)), ink, 4 * view.zoom);
    };
    if (slide == 0) {
        return;
    }
    if (figure_.view != nullptr) {
        wash(placed.goalBox(), Ink::Principal);
        return;
    }
    const Changes changes = changesAt(proof_, placed.node);
    const auto washParts = [&](const PlacedNode& node, const std::vector<int>& parts, Ink ink) {
        for (const int part : parts) {
            for (const Rect& box : node.partBoxes(part)) {
                wash(box, ink);
            }
        }
    };
    wash(placed.labelBox(), Ink::Selected);
    washParts(placed, changes.used, Ink::Principal);
    const std::vector<int>& premises = figure_.nodes[newest].premises;
    for (std::size_t i = 0; i < std::min(premises.size(), changes.made.size()); ++i) {
        washParts(drawing_->nodes()[premises[i]], changes.made[i], Ink::Fitting);
    }
}

void SlidePainter::paintNodes(Surface& surface, const Viewport& view, std::size_t slide) const {
    const std::vector<PlacedNode>& nodes = drawing_->nodes();
    if (figure_.layout == Layout::Lines || slide + 1 == slides_.count()) {
        paintTree(surface, *drawing_, view, Ink::Accent);
        if (slide + 1 < slides_.count()) {
            Rect toCome = view.screen;
            toCome.top = view.toScreen(Point{0, nodes[slide + 1].lineY()}).y;
            surface.fill(toCome, Ink::Paper, 0);
        }
        return;
    }
    drawing_->visit(view.toCanvas(view.screen), [&](const PlacedNode& node) {
        const auto index = static_cast<int>(&node - nodes.data());
        if (!slides_.showsGoal(slide, index)) {
            return;
        }
        PlacedNode shown = node;
        shown.hasLine = node.hasLine && slides_.showsStep(slide, index);
        paintNode(surface, shown, view, Ink::Accent);
        if (figure_.layout == Layout::Downwards && node.parent >= 0 &&
            figure_.nodes[node.parent].premises.size() > 1) {
            const PlacedNode& above = nodes[node.parent];
            surface.stroke(
                std::array{view.toScreen(Point{above.centre, above.goalBox().bottom + 3}),
                           view.toScreen(Point{node.centre, node.goalBox().top - 2})},
                Ink::Text, 1.1 * view.zoom);
        }
    });
}

void SlidePainter::paint(Surface& surface, const Rect& room, std::size_t slide,
                         const std::string& caption, bool whole) {
    if (room.width() < 1 || room.height() < 1) {
        return;
    }
    if (room.width() != width_) {
        layOut(room);
    }
    constexpr double legendShare = 0.3;
    const double letters = zoomForLetters(room, 1.0 / 32) * TreeDrawing::goalSize;
    const double legendZoom = legend_.empty()
                                  ? 0
                                  : std::min(letters / TreeDrawing::goalSize,
                                             room.height() * legendShare / legendBox_.height());
    const Rect stage{room.left, room.top + 2.4 * letters, room.right,
                     room.bottom - legendBox_.height() * legendZoom - letters / 2};
    surface.fill(room, Ink::Paper, 0);
    const Viewport view = viewOn(stage, slide, whole);
    paintChanges(surface, view, slide);
    paintNodes(surface, view, slide);

    surface.fill({room.left, room.top, room.right, stage.top}, Ink::Paper, 0);
    surface.fill({room.left, stage.bottom, room.right, room.bottom}, Ink::Paper, 0);
    const Line words = typesetter_.words(caption);
    const double size = std::min(letters, room.width() * 0.94 / std::max(words.width, 1.0));
    paintLine(surface, words, {room.centre().x - words.width * size / 2, room.top + 1.7 * letters},
              size, Ink::Muted);
    const Point origin{room.centre().x, stage.bottom - legendBox_.top * legendZoom};
    for (const LegendLine& line : legend_) {
        paintLine(surface, line.line, origin + line.baseline * legendZoom,
                  TreeDrawing::legendSize * legendZoom, Ink::Text);
    }
}

} // namespace espalier::workspace
