#pragma once

#include "espalier/registry.hpp"
#include "espalier/yaml.hpp"

namespace espalier {

struct FoundPlugin {
    /// With its heading, or the reason why that cannot be read.
    PluginInfo info;
    std::optional<Yaml> manifest;
    /// Which of the folders it is from.
    std::size_t rank = 0;
};

/// The plugins in `folders`, each after those that it requires, and otherwise by name.
std::vector<FoundPlugin> discoverPlugins(const std::vector<std::filesystem::path>& folders);

} // namespace espalier
