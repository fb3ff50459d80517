// The side condition and the check that the manifest names.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::hoare {

void addConditions(const Host& host, Extensions& extensions);

} // namespace espalier::hoare
