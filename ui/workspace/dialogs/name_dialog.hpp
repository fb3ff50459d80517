#pragma once

#include "ui/workspace/state/open_proofs.hpp"

namespace espalier::workspace {

struct Session;

/// Offers the proof's names, and the parts of the goal at `at`. `chosen` may be empty.
void askForName(Session& session, NodeRef at, const std::vector<Expr>& chosen);

} // namespace espalier::workspace
