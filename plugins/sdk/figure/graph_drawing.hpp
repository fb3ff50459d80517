// A countermodel's graph, with its vertices on a circle and the first on the left.
#pragma once

#include "plugins/sdk/figure/typesetter.hpp"

namespace espalier {

class GraphDrawing {
public:
    GraphDrawing(const std::vector<ModelView::Vertex>& graph, Typesetter& typesetter);

    [[nodiscard]] const Rect& bounds() const { return bounds_; }
    void paint(Surface& surface, Point origin) const;

private:
    struct Placed {
        Point centre;
        /// A unit vector, away from the other vertices.
        Point outwards;
        Line name;
        Line note;
        Point noteBaseline;
        std::vector<std::size_t> arrows;
    };

    std::vector<Placed> vertices_;
    Rect bounds_;
};

} // namespace espalier
