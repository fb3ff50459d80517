#pragma once

#include "espalier/outline.hpp"
#include "outline/block.hpp"

namespace espalier::hoare {

/// A line, and what an edit of it changes: a loop's hints, or an assertion of a gap.
struct PlacedLine {
    OutlineLine line;
    Statement* loop = nullptr;
    Gap* gap = nullptr;
    /// The size of the gap stands for a new assertion at its end.
    std::size_t index = 0;
};

/// `block` is that of the root, which is a triple. The lines point into it.
std::vector<PlacedLine> layOut(const Proof& proof, Block& block);

} // namespace espalier::hoare
