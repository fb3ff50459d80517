// Manifests that the user adds. A copy of each is kept in the user's own folder of plugins.
#pragma once

#include "ui/course/plugin_files.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

using course::Manifests;

[[nodiscard]] bool isAdded(const PluginInfo& plugin);
/// Whether the plugin in use has this very manifest.
[[nodiscard]] bool isInUse(const Registry& registry, const std::string& id,
                           const std::string& manifest);
/// A sentence for each shipped plugin or calculus that these would take the place of.
std::vector<std::string> whatTheyReplace(const Manifests& manifests);

/// Adds all or none. `origins` has the files that they came from, which are then watched. Throws
/// InputError.
void addPlugins(Session& session, const Manifests& manifests,
                const std::map<std::string, std::string>& origins = {});
/// Says that they have been added, and offers a goal in each of their calculi.
void announcePlugins(Session& session, const Manifests& manifests);
void removePlugin(Session& session, const std::string& id);

/// Runs `then` once the plugins that `bringer`, such as "The link", brings are in use. It asks
/// before it adds any. Throws InputError if they cannot be added.
void withPlugins(Session& session, Manifests manifests, const std::string& bringer,
                 const std::function<void()>& then);
/// The same for those that an assignment's file carries. A refusal is shown.
void withPluginsOf(Session& session, const std::filesystem::path& assignment,
                   const std::function<void()>& then);

/// Reloads each of the user's plugins whose file has changed. No dialog that holds a tree may be
/// open.
void watchPlugins(Session& session);

} // namespace espalier::workspace
