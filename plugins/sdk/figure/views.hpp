// Other ways to lay out a checked tree. A view has no checker of its own: it only chooses what to
// show of each node, and never leaves out one whose status is not that of a right step.
#pragma once

#include "espalier/figure.hpp"

namespace espalier {

/// Throws InputError unless `view` is `tree`, or one that the calculus lists.
void requireView(const Calculus& calculus, Symbol view);

/// `tree` must be a figure of `proof`. Throws LimitError if it is too large for that view.
Figure inView(const Host& host, Figure tree, const Proof& proof, Symbol view);

/// A figure in any view but the tree, as text.
std::string viewAsText(const Figure& figure);

} // namespace espalier
