// Finds the plugins, and reads no more of each manifest than says when it will be needed.
#pragma once

#include "espalier/registry.hpp"

namespace espalier {

struct FoundPlugin {
    /// With its id and requirements, or the reason why those cannot be read.
    PluginInfo info;
    /// The calculi that it adds its rules to.
    std::set<Symbol> joins;
    std::set<Symbol> sections;
    bool isShipped = false;
    std::string text;

    /// Throws InputError.
    const Yaml& manifest();
    /// False means that it certainly has no entry `name` in that section.
    [[nodiscard]] bool mayDeclare(Symbol section, Symbol name) const;

    std::optional<Yaml> parsed;
};

/// The plugins in `folders`, each after those that it requires, and otherwise by name.
std::vector<FoundPlugin> discoverPlugins(const std::vector<std::filesystem::path>& folders);

} // namespace espalier
