#include "plugins/sdk/figure/column.hpp"

#include <cmath>

namespace espalier {
namespace {

constexpr double captionSize = 15;
constexpr double captionHeight = 22;
constexpr double figureGap = 46;
constexpr double partGap = 14;

/// Passes on only what lies between two heights, moved by `shift`.
class PageSurface final : public Surface {
public:
    PageSurface(Surface& target, const Rect& shown, Point shift)
        : target_(target), shown_(shown), shift_(shift) {}

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override {
        if (shows(baseline.y)) {
            target_.text(text, face, size, baseline + shift_, ink);
        }
    }
    void fill(const Rect& box, Ink ink, double radius) override {
        const Rect seen{box.left, std::max(box.top, shown_.top), box.right,
                        std::min(box.bottom, shown_.bottom)};
        if (seen.height() > 0) {
            target_.fill(seen.moved(shift_), ink, radius);
        }
    }
    void outline(const Rect& box, Ink ink, double radius, double width) override {
        if (shows(box.centre().y)) {
            target_.outline(box.moved(shift_), ink, radius, width);
        }
    }
    void stroke(std::span<const Point> points, Ink ink, double width) override {
        if (!points.empty() && shows(points.front().y)) {
            std::vector<Point> moved(points.size());
            std::ranges::transform(points, moved.begin(),
                                   [this](Point point) { return point + shift_; });
            target_.stroke(moved, ink, width);
        }
    }

private:
    [[nodiscard]] bool shows(double y) const { return y >= shown_.top && y < shown_.bottom; }

    Surface& target_;
    Rect shown_;
    Point shift_;
};

} // namespace

void Picture::Column::addText(Line line, double size, Ink ink) {
    height_ += captionHeight * size / captionSize;
    width_ = std::max(width_, line.width * size);
    texts_.push_back({std::move(line), size, height_ - size / 3, ink});
}

void Picture::Column::addTree(const Figure& figure, Typesetter& typesetter, double widestGoal) {
    if (!trees_.empty()) {
        height_ += figure.part.empty() ? figureGap : partGap;
        breaks_.push_back(height_);
    }
    if (!figure.part.empty()) {
        Line heading;
        heading.append(typesetter.words("where ", Face::Roman), Ink::Muted);
        heading.append(typesetter.set({{Piece::Role::Name, figure.part.str()}}));
        heading.append(typesetter.words(" is", Face::Roman), Ink::Muted);
        addText(std::move(heading), TreeDrawing::legendSize, Ink::Text);
        height_ += partGap / 2;
    }
    TreeDrawing tree(figure, typesetter, {widestGoal});
    const Rect box = tree.bounds();
    const Point origin{-box.centre().x, std::round(height_ - box.top)};
    for (std::size_t i = 1; figure.layout == Layout::Lines && i < tree.nodes().size(); ++i) {
        breaks_.push_back(origin.y + tree.nodes()[i].lineY() + 1);
    }
    for (const LegendLine& line : tree.legend()) {
        breaks_.push_back(origin.y + line.box().top);
    }
    trees_.emplace_back(std::move(tree), origin);
    width_ = std::max(width_, box.width());
    height_ += box.height() + (figure.captions.empty() ? 0 : captionHeight / 2);
}

void Picture::Column::add(const Figure& figure, Typesetter& typesetter, double widestGoal) {
    if (!figure.nodes.empty()) {
        addTree(figure, typesetter, widestGoal);
    }
    for (const Caption& caption : figure.captions) {
        Line line = typesetter.words(caption.prose, Face::Roman);
        line.append(typesetter.set(caption.formula));
        breaks_.push_back(height_);
        addText(std::move(line), caption.formula.empty() ? captionSize : TreeDrawing::goalSize,
                caption.ink);
    }
    if (!figure.sketch.empty()) {
        SketchDrawing drawing(figure.sketch, typesetter);
        const Rect box = drawing.bounds();
        breaks_.push_back(height_);
        height_ += trees_.empty() ? 0 : captionHeight / 2;
        sketches_.emplace_back(std::move(drawing), Point{-box.centre().x, height_ - box.top});
        width_ = std::max(width_, box.width());
        height_ += box.height();
    }
    // A legend's columns each start at its top.
    std::ranges::sort(breaks_);
}

std::vector<double> Picture::Column::pageTops(double pageHeight) const {
    std::vector<double> tops{0};
    while (height_ - tops.back() > pageHeight) {
        const double bottom = tops.back() + pageHeight;
        const auto beyond = std::ranges::upper_bound(breaks_, bottom);
        tops.push_back(beyond != breaks_.begin() && beyond[-1] > tops.back() ? beyond[-1] : bottom);
    }
    tops.push_back(height_ + 1);
    return tops;
}

void Picture::Column::paint(Surface& surface, const Rect& shown, Point shift) const {
    PageSurface page(surface, shown, shift);
    const Rect nearby = shown.grown(TreeDrawing::rowHeight);
    for (const auto& [tree, origin] : trees_) {
        if (tree.bounds().moved(origin).meets(nearby)) {
            paintTree(page, tree, {nearby, 1, origin}, Ink::Text);
        }
    }
    for (const auto& [sketch, origin] : sketches_) {
        sketch.paint(page, origin);
    }
    for (const Text& text : texts_) {
        paintLine(page, text.line, {-text.line.width * text.size / 2, text.baseline}, text.size,
                  text.ink);
    }
}

} // namespace espalier
