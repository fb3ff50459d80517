#pragma once

#include "espalier/plugin.hpp"

namespace espalier {

/// Whether a tactic has found that its goal has no proof.
inline bool isDeadEnd(Outcome::Status status) {
    return status == Outcome::Status::Refuted || status == Outcome::Status::Unprovable;
}

inline bool isDeadEnd(const Outcome& outcome) {
    return isDeadEnd(outcome.status);
}

} // namespace espalier
