// The side conditions and the check that the manifest names.
#pragma once

#include "theory/definitions.hpp"

namespace espalier::lk {

void addConditions(const Host& host, const TheoryStore& theories, Extensions& extensions);

} // namespace espalier::lk
