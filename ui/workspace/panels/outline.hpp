// A proof in spoken words, for a tree control and for screen readers.
#pragma once

#include "ui/workspace/canvas/scene.hpp"

namespace espalier::workspace {

struct OutlineRow {
    NodeId node = Proof::root;
    /// A row is a child of the nearest row above it with a lower level. The first level is 1. Each
    /// branch is one row, with its further steps as children, so that a long proof is not deep.
    int level = 1;
    /// Such as "p and q entails q, open".
    std::string text;
    NodeStatus status = NodeStatus::Hole;
    bool selected = false;
};

/// Of a long proof, only the rows around the selected one.
using Outline = std::vector<OutlineRow>;

Outline outlineOf(Workspace& workspace, const Scene& scene);

/// The goal with its rule and its status, and where its view puts it.
std::string spokenNode(Workspace& workspace, const Scene& scene, NodeRef at);

} // namespace espalier::workspace
