#include "ui/kit/checks.hpp"

#include "espalier/exercise.hpp"
#include "espalier/text.hpp"

#include <algorithm>

namespace espalier::kit {
namespace {

void checkExercises(const Subject& subject) {
    for (const Declaration& entry : subject.registry.declared("exercises")) {
        if (entry.plugin == subject.plugin.id &&
            subject.registry.find<Exercise>(exerciseFor(subject.registry, entry.id.str()).id) ==
                nullptr) {
            subject.report({Finding::Level::Error, entry.keys.location(),
                            "what the library supplies as " + entry.name + " is not an Exercise"});
        }
    }
}

const PluginInfo& pluginIn(const Registry& registry, const std::filesystem::path& folder) {
    const std::vector<PluginInfo>& plugins = registry.plugins();
    const auto found = std::find_if(plugins.begin(), plugins.end(), [&](const PluginInfo& plugin) {
        std::error_code ignored;
        return std::filesystem::equivalent(plugin.folder, folder, ignored);
    });
    if (found == plugins.end()) {
        throw InputError("no plugin was found in this folder", {folder.string()});
    }
    return *found;
}

void runChecks(const Subject& subject) {
    const PluginInfo& plugin = subject.plugin;
    const Location manifest{(plugin.folder / "plugin.yaml").string()};
    for (const InputError& error : plugin.errors) {
        subject.report({Finding::Level::Error,
                        error.location().file.empty() ? manifest : error.location(),
                        error.cause()});
    }
    if (!plugin.errors.empty()) {
        return;
    }
    const std::vector<const Rule*>& rules = subject.registry.rules();
    const auto own = std::count_if(rules.begin(), rules.end(),
                                   [&](const Rule* rule) { return rule->plugin == plugin.id; });
    subject.report({.message = "manifest: loads, with " + counted(own, "rule")});
    if (!plugin.library.empty()) {
        if (const std::string error = subject.registry.libraryError(plugin.id); !error.empty()) {
            subject.report({Finding::Level::Error, manifest, error});
            return;
        }
        subject.report({.message = "library: loads, and supplies what the manifest lists"});
    }
    for (const auto check : {checkNotation, checkSubstitutions, checkOrder, checkViews,
                             checkExercises, checkSoundness, checkGoals, checkProofFiles}) {
        try {
            check(subject);
        } catch (const std::exception& error) {
            subject.report({Finding::Level::Error, manifest, error.what()});
        }
    }
}

} // namespace

Symbol checkFolder(const std::filesystem::path& folder, std::vector<std::filesystem::path> others,
                   Deadline::Seconds timeout, const std::function<void(const Finding&)>& report) {
    others.push_back(folder);
    const Registry registry(others);
    const PluginInfo& plugin = pluginIn(registry, folder);
    runChecks({registry, plugin, timeout, report});
    return plugin.id;
}

} // namespace espalier::kit
