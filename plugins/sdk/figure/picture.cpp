#include "espalier/drawing.hpp"

#include "espalier/scaled_surface.hpp"

#include <cmath>

namespace espalier {
namespace {

// In the units of a TreeDrawing.
constexpr double captionSize = 15;
constexpr double captionHeight = 22;
constexpr double figureGap = 46;
constexpr std::size_t maxRuns = 600'000;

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

} // namespace

/// Everything is placed about x = 0, and downwards from y = 0.
struct Picture::Parts {
    struct Text {
        Line line;
        double size;
        double baseline;
        Ink ink;
    };

    std::vector<std::pair<TreeDrawing, Point>> trees;
    std::vector<Text> captions;
    std::vector<std::pair<SketchDrawing, Point>> sketches;
    double width = 0;
    double height = 0;
    double scale = 1;
    double margin = 0;

    void add(const Sketch& sketch, Typesetter& typesetter) {
        SketchDrawing drawing(sketch, typesetter);
        const Rect box = drawing.bounds();
        height += trees.empty() ? 0 : captionHeight / 2;
        sketches.emplace_back(std::move(drawing), Point{-box.centre().x, height - box.top});
        width = std::max(width, box.width());
        height += box.height();
    }

    void add(const Figure& figure, Typesetter& typesetter) {
        TreeDrawing tree(figure, typesetter);
        const Rect box = tree.bounds();
        height += trees.empty() ? 0 : figureGap;
        trees.emplace_back(std::move(tree), Point{-box.centre().x, std::round(height - box.top)});
        width = std::max(width, box.width());
        height += box.height() + (figure.captions.empty() ? 0 : captionHeight / 2);
        for (const Caption& caption : figure.captions) {
            Line line = typesetter.words(caption.prose, Face::Roman);
            line.append(typesetter.set(caption.formula));
            const double size = caption.formula.empty() ? captionSize : TreeDrawing::goalSize;
            height += captionHeight * size / captionSize;
            width = std::max(width, line.width * size);
            captions.push_back({std::move(line), size, height - size / 3, caption.ink});
        }
    }
};

Picture::Picture(std::span<const Figure> figures, Fonts& fonts, double size)
    : parts_(std::make_unique<Parts>()) {
    std::size_t runs = 0;
    for (const Figure& figure : figures) {
        for (const FigureNode& node : figure.nodes) {
            runs += !node.pieces.empty() ? node.pieces.size()
                    : node.goal          ? 2 * node.goal.size()
                                         : 1;
        }
    }
    if (runs > maxRuns) {
        throw LimitError("this has too much text for a picture; export it as latex, which cuts a "
                         "large tree into parts, or detach a part and export that");
    }
    Typesetter typesetter(fonts, maxExprSize);
    for (const Figure& figure : figures) {
        if (!figure.nodes.empty()) {
            parts_->add(figure, typesetter);
        }
        if (!figure.sketch.empty()) {
            parts_->add(figure.sketch, typesetter);
        }
    }
    parts_->scale = size / TreeDrawing::goalSize;
    // A rule's figure stands among other things, which keep their own distance.
    parts_->margin = figures.empty() || figures[0].calculus == nullptr ? 2 : TreeDrawing::goalSize;
}

Picture::~Picture() = default;

double Picture::width() const {
    return (parts_->width + 2 * parts_->margin) * parts_->scale;
}

double Picture::height() const {
    return (parts_->height + 2 * parts_->margin) * parts_->scale;
}

void Picture::paint(Surface& surface) const {
    // A tree is painted on whole units, which in print are finer than points.
    ScaledSurface scaled(surface, parts_->scale);
    const Rect page = Rect::at({}, width(), height()).scaled(1 / parts_->scale);
    const Point top{page.centre().x, parts_->margin};
    for (const auto& [tree, origin] : parts_->trees) {
        paintTree(scaled, tree, {page, 1, top + origin}, Ink::Text);
    }
    for (const auto& [sketch, origin] : parts_->sketches) {
        sketch.paint(scaled, top + origin);
    }
    for (const Parts::Text& text : parts_->captions) {
        paintLine(scaled, text.line, top + Point{-text.line.width * text.size / 2, text.baseline},
                  text.size, text.ink);
    }
}

} // namespace espalier
