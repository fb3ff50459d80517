// The files of a new plugin.
#pragma once

#include "espalier/registry.hpp"

namespace espalier::kit {

/// Writes a working plugin, which is named like its folder, and returns its files. Throws
/// InputError if the name is unfit or taken, or the folder holds anything.
std::vector<std::filesystem::path> startPlugin(const Registry& registry,
                                               const std::filesystem::path& folder, bool native);

} // namespace espalier::kit
