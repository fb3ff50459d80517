// The caption under a tree.
#include "espalier/scaled_surface.hpp"
#include "ui/workspace/canvas/scene.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

constexpr double captionGap = 8;
constexpr double captionLeading = 1.5;

} // namespace

Rect ShownTree::captionBox() const {
    double width = 0;
    for (const Line& line : caption) {
        width = std::max(width, line.width * captionSize);
    }
    const Rect model = sketch ? sketch->bounds().grown(captionGap / 2) : Rect();
    width = std::max(width, model.width());
    return Rect::at(position + Point{-width / 2, drawing.bounds().bottom + captionGap}, width,
                    static_cast<double>(caption.size()) * captionLeading * captionSize +
                        model.height());
}

Rect ShownTree::bounds() const {
    return drawing.bounds().moved(position).joined(captionBox());
}

void ShownTree::paintCaption(Surface& surface, const Viewport& view) const {
    double y = drawing.bounds().bottom + captionGap + captionSize;
    for (const Line& line : caption) {
        paintLine(surface, line, view.toScreen(position + Point{-line.width * captionSize / 2, y}),
                  captionSize * view.zoom, Ink::Muted);
        y += captionLeading * captionSize;
    }
    if (sketch) {
        const Rect box = sketch->bounds();
        ScaledSurface scaled(surface, view.zoom);
        sketch->paint(scaled, view.toScreen(position + Point{-box.centre().x, y - box.top}) *
                                  (1 / view.zoom));
    }
}

} // namespace espalier::workspace
