#pragma once

#include "ui/workspace/canvas/scene.hpp"

namespace espalier::workspace {

/// The steps to fold so that the tree can be read on the screen as a whole. The way to `at` stays
/// open as far as it can, and then what is nearest the root. Empty if it can be read as it is.
std::vector<NodeId> foldsToFit(const Workspace& workspace, const Scene& scene, NodeRef at);

/// Whether the text of something of that size can be read, once all of it is on the screen.
bool isReadableWhole(const Scene& scene, const Rect& box);

} // namespace espalier::workspace
