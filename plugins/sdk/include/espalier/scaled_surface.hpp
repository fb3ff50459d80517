#pragma once

#include "espalier/surface.hpp"

#include <algorithm>

namespace espalier {

/// Paints on `target`, with every length multiplied by `scale`.
class ScaledSurface final : public Surface {
public:
    ScaledSurface(Surface& target, double scale) : target_(target), scale_(scale) {}

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override {
        target_.text(text, face, size * scale_, baseline * scale_, ink);
    }
    void fill(const Rect& box, Ink ink, double radius) override {
        target_.fill(box.scaled(scale_), ink, radius * scale_);
    }
    void outline(const Rect& box, Ink ink, double radius, double width) override {
        target_.outline(box.scaled(scale_), ink, radius * scale_, width * scale_);
    }
    void stroke(std::span<const Point> points, Ink ink, double width) override {
        std::vector<Point> scaled(points.size());
        std::transform(points.begin(), points.end(), scaled.begin(),
                       [this](Point point) { return point * scale_; });
        target_.stroke(scaled, ink, width * scale_);
    }

private:
    Surface& target_;
    double scale_;
};

} // namespace espalier
