#include "espalier/graph_sketch.hpp"

#include "espalier/figure.hpp"
#include "espalier/text.hpp"

#include <cmath>
#include <numbers>

namespace espalier {
namespace {

constexpr double vertexRadius = 16;
constexpr double loopRadius = 12;
constexpr double vertexSpacing = 110;
constexpr double graphTextSize = 18;

Point rotated(Point way, double angle) {
    return {way.x * std::cos(angle) - way.y * std::sin(angle),
            way.x * std::sin(angle) + way.y * std::cos(angle)};
}

Point unitVector(Point way) {
    return way * (1 / std::hypot(way.x, way.y));
}

void addArrow(Sketch& sketch, const std::vector<Point>& path) {
    constexpr double width = 1.4;
    const Point back = unitVector(path[path.size() - 2] - path.back()) * 9;
    sketch.strokes.push_back({path, Ink::Muted, width});
    sketch.strokes.push_back(
        {{path.back() + rotated(back, 0.45), path.back(), path.back() + rotated(back, -0.45)},
         Ink::Muted,
         width});
}

/// Above the vertex, or below it if it is in the lower half of the circle.
std::vector<Point> loopAt(Point centre) {
    const Point outwards{0, centre.y > 1 ? 1.0 : -1.0};
    std::vector<Point> path;
    for (int i = -10; i <= 10; ++i) {
        path.push_back(centre + outwards * (vertexRadius + loopRadius * 0.7) +
                       rotated(outwards * loopRadius, i * 0.235));
    }
    return path;
}

std::vector<Point> arrowBetween(Point from, Point to) {
    const Point way = unitVector(to - from) * (vertexRadius + 2);
    return {from + way, to - way};
}

/// Beyond a loop, or beside an arrow's head, so that an arrow back has a place of its own.
Point placeOfLabel(const std::vector<Point>& path, Point from) {
    constexpr double gap = 11;
    constexpr Point toBaseline{0, 5};
    if (path.size() > 2) {
        const Point top = path[path.size() / 2];
        return top + unitVector(top - from) * gap + toBaseline;
    }
    const Point way = unitVector(path[1] - path[0]);
    return path[1] - way * (2 * gap) + Point{way.y, -way.x} * gap + toBaseline;
}

} // namespace

Sketch sketchOfGraph(const std::vector<GraphVertex>& graph) {
    const double step = 2 * std::numbers::pi / static_cast<double>(graph.size());
    const double radius = graph.size() == 1 ? 0 : vertexSpacing / 2 / std::sin(step / 2);
    const auto outwardsOf = [step](std::size_t index) {
        return rotated({-1, 0}, step * static_cast<double>(index));
    };
    Sketch sketch;
    for (std::size_t index = 0; index < graph.size(); ++index) {
        const Point centre = outwardsOf(index) * radius;
        for (const auto& [target, label] : graph[index].arrows) {
            const std::vector<Point> path = target == index
                                                ? loopAt(centre)
                                                : arrowBetween(centre, outwardsOf(target) * radius);
            addArrow(sketch, path);
            if (!label.empty()) {
                sketch.texts.push_back({piecesOf(label), placeOfLabel(path, centre), 0.5, 14});
            }
        }
        sketch.frames.push_back({Rect::around(centre, vertexRadius), vertexRadius,
                                 graph[index].marked ? Ink::Accent : Ink::Text,
                                 graph[index].marked ? 2.4 : 1.2});
        sketch.texts.push_back(
            {piecesOf(std::to_string(index)), centre + Point{0, 6}, 0.5, graphTextSize});
        // Notes stand to the side, which leaves the top and the bottom for a loop.
        const bool onLeft = outwardsOf(index).x < -0.1;
        const double reach = vertexRadius + 7;
        sketch.texts.push_back({piecesOf(shorten(graph[index].note, 40)),
                                centre + Point{onLeft ? -reach : reach, 5}, onLeft ? 1.0 : 0.0,
                                graphTextSize});
    }
    return sketch;
}

} // namespace espalier
