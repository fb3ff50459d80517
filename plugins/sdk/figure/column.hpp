// What a picture shows: figures one under another, about x = 0 and downwards from y = 0, in the
// units of a TreeDrawing.
#pragma once

#include "espalier/drawing.hpp"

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

class Picture::Column {
public:
    /// Longer goals than `widestGoal` ems are broken.
    void add(const Figure& figure, Typesetter& typesetter, double widestGoal);

    [[nodiscard]] double width() const { return width_; }
    [[nodiscard]] double height() const { return height_; }
    /// Where each page starts, and then the end, for pages of that height.
    [[nodiscard]] std::vector<double> pageTops(double pageHeight) const;
    /// Paints what lies in `shown`, moved by `shift`.
    void paint(Surface& surface, const Rect& shown, Point shift) const;

    /// At the head of its pages: the student's name, and each page's number if there are several.
    Line student;
    std::vector<Line> pageNumbers;
    /// It is shown as sheets, which a preview sets off from their ground.
    bool onPaper = false;

private:
    struct Text {
        Line line;
        double size;
        double baseline;
        Ink ink;
    };

    void addTree(const Figure& figure, Typesetter& typesetter, double widestGoal);
    void addText(Line line, double size, Ink ink);

    std::vector<std::pair<TreeDrawing, Point>> trees_;
    std::vector<Text> texts_;
    std::vector<std::pair<SketchDrawing, Point>> sketches_;
    /// Where a page may end, from the top down.
    std::vector<double> breaks_;
    double width_ = 0;
    double height_ = 0;
};

} // namespace espalier
