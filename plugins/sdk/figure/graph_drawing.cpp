#include "plugins/sdk/figure/graph_drawing.hpp"

#include "espalier/text.hpp"
#include "plugins/sdk/figure/figure.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace espalier {
namespace {

constexpr double vertexRadius = 16;
constexpr double loopRadius = 12;
constexpr double spacing = 110;
constexpr double textSize = 18;

Point turned(Point way, double angle) {
    return {way.x * std::cos(angle) - way.y * std::sin(angle),
            way.x * std::sin(angle) + way.y * std::cos(angle)};
}

Point unit(Point way) {
    return way * (1 / std::hypot(way.x, way.y));
}

void paintArrow(Surface& surface, const std::vector<Point>& path) {
    const Point back = unit(path[path.size() - 2] - path.back()) * 9;
    surface.stroke(path, Ink::Muted, 1.4);
    surface.stroke(std::array{path.back() + turned(back, 0.45), path.back(),
                              path.back() + turned(back, -0.45)},
                   Ink::Muted, 1.4);
}

} // namespace

GraphDrawing::GraphDrawing(const std::vector<ModelView::Vertex>& graph, Typesetter& typesetter) {
    const double step = 2 * std::numbers::pi / static_cast<double>(graph.size());
    const double radius = graph.size() == 1 ? 0 : spacing / 2 / std::sin(step / 2);
    for (const ModelView::Vertex& vertex : graph) {
        const Point outwards = turned({-1, 0}, step * static_cast<double>(vertices_.size()));
        const Point centre = outwards * radius;
        const Line note = typesetter.set(piecesOf(shorten(vertex.note, 40)));
        // Notes stand to the side, which leaves the top and the bottom for a loop.
        const double reach = vertexRadius + 7;
        const Point baseline =
            centre + Point{outwards.x < -0.1 ? -reach - note.width * textSize : reach, 5};
        vertices_.push_back({centre,
                             {0, outwards.y > 0.1 ? 1.0 : -1.0},
                             typesetter.words(vertex.name, Face::Roman),
                             note,
                             baseline,
                             vertex.arrows});
        const bool loops =
            std::count(vertex.arrows.begin(), vertex.arrows.end(), vertices_.size() - 1) > 0;
        const Rect box =
            Rect::around(centre, vertexRadius + 3)
                .joined(Rect::at(baseline, note.width * textSize, 0))
                .joined(Rect::around(centre + vertices_.back().outwards *
                                                  (loops ? vertexRadius + loopRadius : 0),
                                     loopRadius));
        bounds_ = vertices_.size() == 1 ? box : bounds_.joined(box);
    }
}

void GraphDrawing::paint(Surface& surface, Point origin) const {
    for (const Placed& vertex : vertices_) {
        const Point centre = origin + vertex.centre;
        for (const std::size_t target : vertex.arrows) {
            std::vector<Point> path;
            if (const Placed& other = vertices_.at(target); &other != &vertex) {
                const Point way = unit(other.centre - vertex.centre) * (vertexRadius + 2);
                path = {centre + way, origin + other.centre - way};
            }
            for (int i = -10; &vertices_.at(target) == &vertex && i <= 10; ++i) {
                path.push_back(centre + vertex.outwards * (vertexRadius + loopRadius * 0.7) +
                               turned(vertex.outwards * loopRadius, i * 0.235));
            }
            paintArrow(surface, path);
        }
        const bool first = &vertex == vertices_.data();
        surface.outline(Rect::around(centre, vertexRadius), first ? Ink::Accent : Ink::Text,
                        vertexRadius, first ? 2.4 : 1.2);
        paintLine(surface, vertex.name, centre + Point{-vertex.name.width * textSize / 2, 6},
                  textSize, Ink::Text);
        paintLine(surface, vertex.note, origin + vertex.noteBaseline, textSize, Ink::Text);
    }
}

} // namespace espalier
