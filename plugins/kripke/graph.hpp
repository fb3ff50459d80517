// A model as a graph, with its worlds on a circle and the first on the left.
#pragma once

#include "espalier/surface.hpp"

namespace espalier::kripke {

struct Vertex {
    /// What holds there.
    std::string note;
    /// The indices of the vertices that it points to.
    std::vector<std::size_t> arrows;
};

/// Each vertex shows its index.
Sketch sketchOf(const std::vector<Vertex>& graph);

} // namespace espalier::kripke
