#pragma once

#include "espalier/figure.hpp"

namespace espalier {

/// One node for each line that the calculus's Outliner gives. `tree` itself if it gives none.
Figure outlineView(const Host& host, Figure tree, const Proof& proof);

/// Only a line that is at fault has a remark, so a right outline can be read back as a goal.
std::string outlineAsText(const Figure& figure);

/// Whether its calculus has outlines, and the tree is too wide for a page or its goal is written
/// with assertions.
bool suitsOutline(const Proof& proof);
/// Whether a part of `goal` has a hint before or after it.
bool hasAssertions(Expr goal);

} // namespace espalier
