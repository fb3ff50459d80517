// The parts of a figure that the program's own front ends use.
#pragma once

#include "espalier/figure.hpp"

namespace espalier {

enum class Folds : std::uint8_t { Open, Closed };

/// The tree without captions. Where folds are closed, what is folded away is one node that has
/// only a remark.
Figure treeOf(const Proof& proof, const Policy& policy, const Verdicts& verdicts, Folds folds);

/// A rule's schemas as a tree of one step.
Figure figureOf(const Rule& rule, const Policy& policy);

/// Tells names, numerals, truth values and signs apart in text that no notation printed.
std::vector<Piece> piecesOf(std::string_view text);

} // namespace espalier
