#pragma once

#include "espalier/proof.hpp"

namespace espalier {

/// The parts of a step's conclusion that it works on, and for each premise what they became.
struct Changes {
    std::vector<int> used;
    std::vector<std::vector<int>> made;
};

Changes changesAt(const Proof& proof, NodeId node);

} // namespace espalier
