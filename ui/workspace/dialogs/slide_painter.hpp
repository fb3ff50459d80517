// Paints a proof as far as a lecture has come. Each part stands where it will in the end.
#pragma once

#include "espalier/drawing.hpp"
#include "espalier/fitting.hpp"
#include "espalier/slides.hpp"

namespace espalier::workspace {

class SlidePainter {
public:
    /// `figure` is one of `proof`.
    SlidePainter(Figure figure, Proof proof, Typesetter& typesetter);

    [[nodiscard]] const Figure& figure() const { return figure_; }
    [[nodiscard]] const Slides& slides() const { return slides_; }

    /// A proof that is too large to be read as a whole is followed from step to step, unless
    /// `whole`.
    void paint(Surface& surface, const Rect& room, std::size_t slide, const std::string& caption,
               bool whole);

private:
    void layOut(const Rect& room);
    [[nodiscard]] Viewport viewOn(const Rect& room, std::size_t slide, bool whole) const;
    void paintChanges(Surface& surface, const Viewport& view, std::size_t slide) const;
    void paintNodes(Surface& surface, const Viewport& view, std::size_t slide) const;

    Figure figure_;
    Proof proof_;
    Typesetter& typesetter_;
    Slides slides_;
    /// The width of the room that these were laid out for.
    double width_ = 0;
    std::optional<TreeDrawing> drawing_;
    std::vector<LegendLine> legend_;
    Rect legendBox_;
};

} // namespace espalier::workspace
