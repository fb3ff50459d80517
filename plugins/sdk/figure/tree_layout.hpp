// Where the parts of a proof tree go, given their widths. All rows are equally high.
#pragma once

#include <span>
#include <vector>

namespace espalier {

/// A judgement with the line above it.
struct TreeItem {
    /// The index of its conclusion, which comes before it; -1 for the root.
    int parent = -1;
    double width = 0;
    /// The room needed to the right of the line.
    double labelWidth = 0;
    /// A judgement that is broken over lines takes a row for each.
    int rows = 1;
};

struct PlacedItem {
    /// The root's centre is at 0.
    double centre = 0;
    /// Its lowest row. The root is in row 0.
    int row = 0;
    /// The line spans the judgement and its premises.
    double lineLeft = 0;
    double lineRight = 0;
};

struct TreeLayout {
    std::vector<PlacedItem> items;
    /// The extent of the whole tree, labels included.
    double left = 0;
    double right = 0;
    int rows = 0;
};

/// Packs subtrees as closely as `gap` allows, in time linear in the items. Premises stand in the
/// order in which they are given.
TreeLayout layOutTree(std::span<const TreeItem> items, double gap);

} // namespace espalier
