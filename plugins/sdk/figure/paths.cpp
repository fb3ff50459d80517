#include "espalier/paths.hpp"

#include <cmath>
#include <fmt/core.h>

namespace espalier::paint {
namespace {

Path roundedBox(const Rect& box, double radius) {
    using enum Segment::Kind;
    // With its controls this near the corner, a curve is closest to a quarter circle.
    constexpr double control = 0.4477;
    radius = std::min({radius, box.width() / 2, box.height() / 2});
    const std::array<Point, 4> corners{
        {{box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}, box.corner()}};
    const std::array<Point, 4> sides{{{radius, 0}, {0, radius}, {-radius, 0}, {0, -radius}}};
    Path path{{Move, box.corner() + sides[0]}};
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point corner = corners[i];
        const Point before = sides[i];
        const Point after = sides[(i + 1) % sides.size()];
        path.push_back({Line, corner - before});
        if (radius > 0) {
            path.push_back(
                {Curve, corner + after, {corner - before * control, corner + after * control}});
        }
    }
    return path;
}

} // namespace

std::string decimal(double value) {
    return fmt::format("{}", std::round(value * 100) / 100 + 0.0);
}

void PathSurface::fill(const Rect& box, Ink ink, double radius) {
    fillPath(roundedBox(box, radius), ink);
}

void PathSurface::outline(const Rect& box, Ink ink, double radius, double width) {
    strokePath(roundedBox(box.grown(-width / 2), radius), ink, width);
}

void PathSurface::stroke(std::span<const Point> points, Ink ink, double width) {
    Path path;
    for (const Point point : points) {
        path.push_back({path.empty() ? Segment::Kind::Move : Segment::Kind::Line, point});
    }
    strokePath(path, ink, width);
}

} // namespace espalier::paint
