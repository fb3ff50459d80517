#pragma once

#include "ui/workspace/canvas/scene.hpp"

namespace espalier::workspace {

/// The steps to fold so that the tree can be read on the screen as a whole. The way to `at` stays
/// open as far as it can, and then what is nearest the root. Empty if it can be read as it is.
std::vector<NodeId> foldsToFit(const Workspace& workspace, const Scene& scene, NodeRef at);

/// What Fit shows: the tree, with as much of its legend as leaves it readable. Absent if it cannot
/// be read as a whole.
std::optional<Rect> readableBox(const Scene& scene, const ShownTree& shown);

} // namespace espalier::workspace
