// Manifests as texts: those that the user opens, and those that an assignment carries.
#pragma once

#include "espalier/registry.hpp"

namespace espalier::course {

/// By the name of the plugin.
using Manifests = std::map<std::string, std::string>;

[[nodiscard]] bool isYaml(const std::filesystem::path& path);
/// Empty unless the text is a manifest. Throws InputError.
std::string pluginNamedIn(const std::string& text, const std::string& file);
/// Writes a folder for each. Throws InputError.
void putManifests(const std::filesystem::path& folder, const Manifests& manifests);

/// Whether Espalier ships a plugin of this name.
[[nodiscard]] bool shipsPlugin(const std::string& id);
/// A sentence for each shipped plugin, or shipped calculus, that this one takes the place of.
std::vector<std::string> replacementsBy(const std::string& id, const std::string& manifest);
/// The same for all the plugins in use.
std::vector<std::string> replacementsIn(const Registry& registry);

/// Throws InputError for one that no assignment may bring: one that needs a native library, or that
/// would take the place of a shipped plugin.
void requireCarriable(const Manifests& manifests);
/// Those that an assignment's file carries. Throws InputError, as `requireCarriable` does.
Manifests pluginsCarriedBy(const std::filesystem::path& assignment);

/// Manifests in a folder of their own, for as long as this lives. Throws InputError.
class UnpackedPlugins {
public:
    explicit UnpackedPlugins(const Manifests& manifests);
    UnpackedPlugins(const UnpackedPlugins&) = delete;
    UnpackedPlugins& operator=(const UnpackedPlugins&) = delete;
    ~UnpackedPlugins();

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

private:
    std::filesystem::path folder_;
};

} // namespace espalier::course
