#pragma once

#include "ui/workspace/frontend/element.hpp"

namespace espalier::workspace {

struct Session;

/// Asks whose variant of the assignment in force is wanted.
void askForSeed(Session& session);
/// Says which variant is in force, or that none is yet.
Element variantControls(Session& session);

} // namespace espalier::workspace
