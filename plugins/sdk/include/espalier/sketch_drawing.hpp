// A sketch with its texts set in type.
#pragma once

#include "espalier/typesetter.hpp"

namespace espalier {

class SketchDrawing {
public:
    SketchDrawing(Sketch sketch, Typesetter& typesetter) : sketch_(std::move(sketch)) {
        for (const Sketch::Stroke& stroke : sketch_.strokes) {
            for (const Point point : stroke.points) {
                include(Rect::around(point, stroke.width));
            }
        }
        for (const Sketch::Frame& frame : sketch_.frames) {
            include(frame.box.grown(frame.width));
        }
        for (Sketch::Text& text : sketch_.texts) {
            const double width = lines_.emplace_back(typesetter.set(text.pieces)).width * text.size;
            text.baseline.x -= width * text.anchor;
            include(Rect::at(text.baseline - Point{0, text.size * 0.75}, width, text.size));
        }
    }

    [[nodiscard]] Rect bounds() const { return bounds_.value_or(Rect()); }

    void paint(Surface& surface, Point origin) const {
        for (Sketch::Stroke stroke : sketch_.strokes) {
            for (Point& point : stroke.points) {
                point = point + origin;
            }
            surface.stroke(stroke.points, stroke.ink, stroke.width);
        }
        for (const Sketch::Frame& frame : sketch_.frames) {
            surface.outline(frame.box.moved(origin), frame.ink, frame.radius, frame.width);
        }
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            const Sketch::Text& text = sketch_.texts[i];
            paintLine(surface, lines_[i], origin + text.baseline, text.size, Ink::Text);
        }
    }

private:
    void include(const Rect& box) { bounds_ = box.joined(bounds_.value_or(box)); }

    /// Each of its texts starts at its baseline's point.
    Sketch sketch_;
    std::vector<Line> lines_;
    std::optional<Rect> bounds_;
};

} // namespace espalier
