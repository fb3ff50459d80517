#include "espalier/drawing.hpp"

#include <array>
#include <cmath>

namespace espalier {
namespace {

/// Smaller text cannot be read, and is drawn as bars.
constexpr double smallestText = 5;

/// On whole pixels, and cut to the screen, so that a line of any length is sharp and cheap.
void paintBar(Surface& surface, const Viewport& view, double left, double right, double y,
              double thickness, Ink ink) {
    const double top = std::round(y - thickness / 2);
    const double from = std::round(std::max(left, view.screen.left));
    const double to = std::round(std::min(right, view.screen.right));
    surface.fill({from, top, std::max(to, from + 1), top + std::max(1.0, std::round(thickness))},
                 ink, 0);
}

void paintHoleButton(Surface& surface, const PlacedNode& node, const Viewport& view) {
    const Rect button = view.toScreen(node.labelBox());
    surface.fill(button, node.isFalse ? Ink::Bad : Ink::Hole, button.width() / 2);
    for (const Point arm : {Point{button.width() / 4, 0}, Point{0, button.width() / 4}}) {
        surface.stroke(std::array{button.centre() - arm, button.centre() + arm}, Ink::OnAccent,
                       button.width() / 10);
    }
}

void paintBars(Surface& surface, const TreeDrawing& tree, const Viewport& view) {
    const double thickness = std::max(1.0, std::round(1.1 * view.zoom));
    for (const Rect& bar : tree.bars()) {
        const Rect box = view.toScreen(bar);
        if (!box.grown(thickness).meets(view.screen)) {
            continue;
        }
        if (bar.height() == 0) {
            paintBar(surface, view, box.left, box.right, box.top, thickness, Ink::Text);
        } else {
            const double left = std::round(box.left);
            surface.fill({left, std::round(std::max(box.top, view.screen.top)), left + thickness,
                          std::round(std::min(box.bottom, view.screen.bottom))},
                         Ink::Text, 0);
        }
    }
}

/// From the line above, where a tree that grows downwards branches.
void paintBranches(Surface& surface, const TreeDrawing& tree, const Viewport& view) {
    for (const PlacedNode& node : tree.nodes()) {
        const PlacedNode& above = tree.nodes()[std::max(node.parent, 0)];
        const Point from = view.toScreen(Point{above.centre, above.goalBox().bottom + 3});
        const Point to = view.toScreen(Point{node.centre, node.goalBox().top - 2});
        if (above.row > node.row + std::ssize(node.lines) && from.y < view.screen.bottom &&
            to.y > view.screen.top) {
            surface.stroke(std::array{from, to}, Ink::Text, 1.1 * view.zoom);
        }
    }
}

void paintInferenceLine(Surface& surface, const PlacedNode& node, const Viewport& view) {
    if (node.hasLine && !node.label) {
        paintHoleButton(surface, node, view);
    }
    const Point left = view.toScreen(Point{node.lineLeft, node.lineY()});
    const double right = view.toScreen(Point{node.lineRight, 0}).x;
    if (!node.hasLine || node.labelBeside || right < view.screen.left) {
        return;
    }
    const LineStyle style = lineStyleOf(node.status);
    const Ink ink = node.isFalse ? Ink::Bad : style.ink;
    const double thickness = (style.heavy                       ? 2.6
                              : node.status == NodeStatus::Hole ? 1.6
                                                                : 1.1) *
                             view.zoom;
    const double period = style.dashed ? std::max(5.0, 10 * view.zoom) : right - left.x;
    const double skipped = std::max(0.0, std::floor((view.screen.left - left.x) / period));
    const auto dashes = static_cast<int>(
        std::ceil((std::min(right, view.screen.right) - left.x) / period - skipped - 0.01));
    for (int i = 0; i < dashes; ++i) {
        const double from = left.x + (skipped + i) * period;
        const double to = std::min(right, from + period * (style.dashed ? 0.6 : 1));
        paintBar(surface, view, from, to, left.y, thickness, ink);
        if (style.doubled) {
            paintBar(surface, view, from, to, left.y - std::max(2.0, thickness + 2 * view.zoom),
                     thickness, ink);
        }
    }
}

Ink inkOfGoal(const PlacedNode& node) {
    if (node.isFalse) {
        return Ink::Bad;
    }
    if (node.ink != Ink::Text && isRight(node.status)) {
        return node.ink;
    }
    return node.labelBeside ? lineStyleOf(node.status).ink : Ink::Text;
}

void paintWords(Surface& surface, const PlacedNode& node, const Viewport& view, Ink labels) {
    if (node.margin) {
        constexpr double marginGap = 10;
        const double right = node.lineLeft + TreeDrawing::marginWidth - marginGap;
        paintLine(surface, *node.margin,
                  view.toScreen(Point{right - node.margin->width * TreeDrawing::labelSize,
                                      node.baseline(0).y}),
                  TreeDrawing::labelSize * view.zoom, Ink::Muted);
    }
    for (std::size_t i = 0; i < node.lines.size(); ++i) {
        paintLine(surface, *node.lines[i], view.toScreen(node.baseline(i)),
                  TreeDrawing::goalSize * view.zoom, inkOfGoal(node), view.screen.left,
                  view.screen.right);
    }
    if (node.label && node.hasLine) {
        paintLine(surface, *node.label,
                  view.toScreen(Point{node.labelBox().left,
                                      node.labelBox().centre().y + TreeDrawing::labelSize * 0.3}),
                  TreeDrawing::labelSize * view.zoom,
                  node.status == NodeStatus::Step ? labels : lineStyleOf(node.status).ink,
                  view.screen.left, view.screen.right);
    }
}

/// The tree from afar. Neighbours that all but touch are drawn as one, and rows that would share a
/// pixel are skipped, so the work is bounded by the screen and not by the proof.
void paintSilhouette(Surface& surface, const TreeDrawing& tree, const Viewport& view) {
    const double rowOnScreen = TreeDrawing::rowHeight * view.zoom;
    const double thickness = std::max(1.0, rowOnScreen * 0.35);
    // In a low tree, any row may be the one that gives it its width.
    const double rows = tree.bounds().height() / TreeDrawing::rowHeight;
    const int stride =
        std::max(1, static_cast<int>(std::min(1 / rowOnScreen, rows / view.screen.height())));
    Rect bar;
    std::optional<int> barRow;
    const auto finishBar = [&] {
        if (barRow) {
            paintBar(surface, view, bar.left, bar.right, bar.centre().y, thickness, Ink::Muted);
        }
    };
    const Rect area = view.toCanvas(view.screen);
    tree.visit(
        area,
        [&](const PlacedNode& item) {
            const Rect box = view.toScreen(item.goalBox());
            if (barRow == item.row && box.left < bar.right + 2) {
                bar.right = box.right;
                return;
            }
            finishBar();
            bar = box;
            barRow = item.row;
        },
        stride);
    finishBar();

    std::optional<Point> last;
    tree.visit(area, [&](const PlacedNode& item) {
        const Ink ink = lineStyleOf(item.status).ink;
        const Point at = view.toScreen(Point{item.centre, item.lineY()});
        if ((ink == Ink::Hole || ink == Ink::Bad) &&
            (!last || std::abs(at.x - last->x) + std::abs(at.y - last->y) > 3)) {
            const double half = std::max(2.0, (item.lineRight - item.centre) * view.zoom);
            paintBar(surface, view, at.x - half, at.x + half, at.y, 2, ink);
            last = at;
        }
    });
}

} // namespace

void paintStrokes(Surface& surface, const TreeDrawing& tree, const Viewport& view) {
    paintBars(surface, tree, view);
    if (tree.layout() == Layout::Downwards) {
        paintBranches(surface, tree, view);
    }
    for (const LegendLine& line : tree.legend()) {
        if (view.toScreen(line.box()).meets(view.screen)) {
            paintLine(surface, line.line, view.toScreen(line.baseline),
                      TreeDrawing::legendSize * view.zoom, Ink::Text);
        }
    }
}

void paintTree(Surface& surface, const TreeDrawing& tree, const Viewport& view, Ink labels) {
    if (TreeDrawing::goalSize * view.zoom < smallestText) {
        paintSilhouette(surface, tree, view);
        return;
    }
    paintStrokes(surface, tree, view);
    // All text comes last and together, which lets a surface draw it in a few calls.
    const Rect area = view.toCanvas(view.screen);
    tree.visit(area, [&](const PlacedNode& node) { paintInferenceLine(surface, node, view); });
    tree.visit(area, [&](const PlacedNode& node) { paintWords(surface, node, view, labels); });
}

void paintNode(Surface& surface, const PlacedNode& node, const Viewport& view, Ink labels) {
    paintInferenceLine(surface, node, view);
    paintWords(surface, node, view, labels);
}

} // namespace espalier
