#pragma once

#include "plugins/sdk/figure/tree_drawing.hpp"
#include "plugins/sdk/figure/view.hpp"

namespace espalier {

/// Draws what `view` shows of a tree. `labels` is the ink for the labels of right steps.
void paintTree(Surface& surface, const TreeDrawing& tree, const View& view, Ink labels);

/// Its line, its goal and its label.
void paintNode(Surface& surface, const PlacedNode& node, const View& view, Ink labels);

} // namespace espalier
