#include "graph.hpp"

#include "espalier/figure.hpp"
#include "espalier/text.hpp"

#include <cmath>
#include <numbers>

namespace espalier::kripke {
namespace {

constexpr double vertexRadius = 16;
constexpr double loopRadius = 12;
constexpr double spacing = 110;
constexpr double textSize = 18;

Point turned(Point way, double angle) {
    return {way.x * std::cos(angle) - way.y * std::sin(angle),
            way.x * std::sin(angle) + way.y * std::cos(angle)};
}

Point unit(Point way) {
    return way * (1 / std::hypot(way.x, way.y));
}

void addArrow(Sketch& sketch, const std::vector<Point>& path) {
    constexpr double width = 1.4;
    const Point back = unit(path[path.size() - 2] - path.back()) * 9;
    sketch.strokes.push_back({path, Ink::Muted, width});
    sketch.strokes.push_back(
        {{path.back() + turned(back, 0.45), path.back(), path.back() + turned(back, -0.45)},
         Ink::Muted,
         width});
}

/// Above the vertex, or below it if it is in the lower half of the circle.
std::vector<Point> loopAt(Point centre) {
    const Point outwards{0, centre.y > 1 ? 1.0 : -1.0};
    std::vector<Point> path;
    for (int i = -10; i <= 10; ++i) {
        path.push_back(centre + outwards * (vertexRadius + loopRadius * 0.7) +
                       turned(outwards * loopRadius, i * 0.235));
    }
    return path;
}

std::vector<Point> between(Point from, Point to) {
    const Point way = unit(to - from) * (vertexRadius + 2);
    return {from + way, to - way};
}

} // namespace

Sketch sketchOf(const std::vector<Vertex>& graph) {
    const double step = 2 * std::numbers::pi / static_cast<double>(graph.size());
    const double radius = graph.size() == 1 ? 0 : spacing / 2 / std::sin(step / 2);
    const auto outwardsOf = [step](std::size_t index) {
        return turned({-1, 0}, step * static_cast<double>(index));
    };
    Sketch sketch;
    for (std::size_t index = 0; index < graph.size(); ++index) {
        const Point centre = outwardsOf(index) * radius;
        for (const std::size_t target : graph[index].arrows) {
            addArrow(sketch, target == index ? loopAt(centre)
                                             : between(centre, outwardsOf(target) * radius));
        }
        sketch.frames.push_back({Rect::around(centre, vertexRadius), vertexRadius,
                                 index == 0 ? Ink::Accent : Ink::Text, index == 0 ? 2.4 : 1.2});
        sketch.texts.push_back(
            {piecesOf(std::to_string(index)), centre + Point{0, 6}, 0.5, textSize});
        // Notes stand to the side, which leaves the top and the bottom for a loop.
        const bool onLeft = outwardsOf(index).x < -0.1;
        const double reach = vertexRadius + 7;
        sketch.texts.push_back({piecesOf(shorten(graph[index].note, 40)),
                                centre + Point{onLeft ? -reach : reach, 5}, onLeft ? 1.0 : 0.0,
                                textSize});
    }
    return sketch;
}

} // namespace espalier::kripke
