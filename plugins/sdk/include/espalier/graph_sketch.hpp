// A model as a graph, with its vertices on a circle and the first on the left.
#pragma once

#include "espalier/surface.hpp"

#include <map>

namespace espalier {

struct GraphVertex {
    /// What holds there.
    std::string note;
    /// The indices of the vertices that it points to, each with a label, which may be empty.
    std::map<std::size_t, std::string> arrows;
    /// It is set off from the others.
    bool marked = false;
};

/// Each vertex shows its index. There is at least one.
Sketch sketchOfGraph(const std::vector<GraphVertex>& graph);

} // namespace espalier
