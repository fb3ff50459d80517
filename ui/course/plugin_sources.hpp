// What another process needs to load the very plugins that a registry has.
#pragma once

#include "espalier/platform.hpp"
#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier::course {

struct PluginSources {
    /// The shipped plugins come first and as one folder, or they would count as a user's.
    std::vector<std::string> folders{platform::installedPlugins().string()};
    std::vector<std::string> switchedOff;

    [[nodiscard]] std::unique_ptr<Registry> load() const {
        return std::make_unique<Registry>(
            std::vector<std::filesystem::path>(folders.begin(), folders.end()),
            std::set<Symbol>(switchedOff.begin(), switchedOff.end()));
    }
};

inline bool isShipped(const PluginInfo& plugin) {
    return plugin.folder.parent_path() == platform::installedPlugins();
}

inline PluginSources sourcesOf(const Registry& registry) {
    PluginSources sources;
    for (const PluginInfo& plugin : registry.plugins()) {
        if (plugin.switchedOff) {
            sources.switchedOff.push_back(plugin.id.str());
        } else if (!isShipped(plugin)) {
            sources.folders.push_back(plugin.folder.string());
        }
    }
    return sources;
}

} // namespace espalier::course
