// The other end of a job, on a thread or in a web worker.
#pragma once

#include "espalier/registry.hpp"

namespace espalier::workspace {

/// Cancelling `stop` ends the work early. `progress` may be called from any thread. Never throws.
/// A reply may hold any bytes.
std::string serve(const Registry& registry, std::string_view request, const Deadline& stop,
                  const std::function<void(const std::string&)>& progress);

} // namespace espalier::workspace
