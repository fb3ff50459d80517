// Proofs with every goal written out, for scripts and for terminals. Both throw LimitError for a
// proof whose goals would fill more than any reader wants.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier {

/// One line.
std::string writeJson(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts);

/// Root first, with each branch indented.
std::string writeText(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts);

} // namespace espalier
