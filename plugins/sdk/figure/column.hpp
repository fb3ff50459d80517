// What a picture shows: figures one under another, about x = 0 and downwards from y = 0, in the
// units of a TreeDrawing.
#pragma once

#include "espalier/drawing.hpp"
#include "espalier/sketch_drawing.hpp"

namespace espalier {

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
