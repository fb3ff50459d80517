#include "ui/workspace/dialogs/adding_plugins.hpp"

#include "espalier/text.hpp"
#include "ui/course/plugin_sources.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

std::filesystem::path addedFolder() {
    return platform::userData() / "plugins";
}

const PluginInfo* pluginCalled(const Registry& registry, const std::string& id) {
    const auto found = std::ranges::find(registry.plugins(), Symbol(id), &PluginInfo::id);
    return found == registry.plugins().end() ? nullptr : &*found;
}

std::optional<std::string> manifestAt(const std::filesystem::path& file) {
    try {
        return readTextFile(file);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// Loads the plugins on trial, so that a broken one replaces nothing. Throws InputError.
void requireLoadable(const Workspace& workspace, const Manifests& manifests) {
    const course::UnpackedPlugins trial(manifests);
    std::vector<std::filesystem::path> folders = workspace.environment.pluginFolders;
    folders.push_back(trial.folder());
    const Registry registry(folders);
    for (const PluginInfo& plugin : registry.plugins()) {
        const std::string& id = plugin.id.str();
        const PluginInfo* known = pluginCalled(workspace.registry(), id);
        if (!manifests.contains(id)) {
            if (!plugin.usable() && known != nullptr && known->usable()) {
                throw InputError(fmt::format("The plugin {} would stop working: {}", id,
                                             plugin.errors.front().cause()));
            }
        } else if (!plugin.library.empty()) {
            throw InputError(
                fmt::format("The plugin {} needs the native library “{}”{}", id, plugin.library,
                            workspace.environment.hasDisk
                                ? ". If you trust it, copy its whole folder into " +
                                      addedFolder().string() + ", and then reload the plugins."
                                : ", which a browser cannot load. Use it in the desktop program."));
        } else if (known != nullptr && !isAdded(*known) && !course::isShipped(*known)) {
            throw InputError(workspace.environment.hasDisk
                                 ? fmt::format("Another plugin named {} is in use, from {}.", id,
                                               known->folder.string())
                                 : "It would replace this site's own plugin " + id + ".");
        } else if (!plugin.errors.empty()) {
            const InputError& error = plugin.errors.front();
            throw InputError(error.cause(), {"The plugin " + id, error.location().line});
        }
    }
}

/// A browser has no disk, so its records keep the file for later visits.
void keepManifest(Workspace& workspace, const std::string& id,
                  const std::optional<std::string>& manifest) {
    if (!workspace.environment.hasDisk) {
        workspace.environment.store.records().change(
            {{(addedFolder() / id / "plugin.yaml").string(), manifest}});
    }
}

std::string namesOf(const Manifests& manifests) {
    std::vector<std::string> names;
    names.reserve(manifests.size());
    for (const auto& [id, manifest] : manifests) {
        names.push_back(id);
    }
    return shorten(
        fmt::format("{} {}", names.size() == 1 ? "plugin" : "plugins", join(names, ", ")), 200);
}

/// Keeps what loading had to say, such as that a rule set is no longer in force.
void tellBeside(Workspace& workspace, Message news) {
    if (const std::optional<Message>& earlier = workspace.messages.general()) {
        news.tone = Tone::Open;
        news.lines.push_back(earlier->title + ".");
        news.lines.insert(news.lines.end(), earlier->lines.begin(), earlier->lines.end());
    }
    workspace.messages.tell(std::move(news));
}

} // namespace

bool isAdded(const PluginInfo& plugin) {
    return plugin.folder.parent_path() == addedFolder();
}

bool isInUse(const Registry& registry, const std::string& id, const std::string& manifest) {
    const PluginInfo* known = pluginCalled(registry, id);
    const std::optional<std::string> own = known != nullptr && known->usable()
                                               ? manifestAt(known->folder / "plugin.yaml")
                                               : std::nullopt;
    // One that has been handed out has lost its comments and its layout.
    return own && (own == manifest || course::draftValueOf(Yaml::parse(*own, id)) ==
                                          course::draftValueOf(Yaml::parse(manifest, id)));
}

std::vector<std::string> whatTheyReplace(const Manifests& manifests) {
    std::vector<std::string> sentences;
    for (const auto& [id, manifest] : manifests) {
        std::ranges::move(course::replacementsBy(id, manifest), std::back_inserter(sentences));
    }
    return sentences;
}

void addPlugins(Session& session, const Manifests& manifests,
                const std::map<std::string, std::string>& origins) {
    Workspace& workspace = session.workspace;
    requireLoadable(workspace, manifests);
    for (const auto& [id, manifest] : manifests) {
        const PluginInfo* known = pluginCalled(workspace.registry(), id);
        // The folder of one that was put there by hand may have another name.
        if (known != nullptr && isAdded(*known) && known->folder.filename() != id) {
            platform::saveAtomically(known->folder / "plugin.yaml", manifest);
        } else {
            course::putManifests(addedFolder(), {{id, manifest}});
        }
        keepManifest(workspace, id, manifest);
    }
    session.manifestsSeen.clear();
    workspace.changeSettings([&](Settings& settings) {
        for (const auto& [id, manifest] : manifests) {
            settings.pluginsOff.erase(id);
            settings.pluginOrigins.erase(id);
        }
        settings.pluginOrigins.insert(origins.begin(), origins.end());
    });
    session.recovery.reloadPlugins();
}

void announcePlugins(Session& session, const Manifests& manifests) {
    Message news{Tone::Good,
                 manifests.size() == 1 ? "The plugin was added" : "The plugins were added",
                 {"File ▸ Plugins lists, checks and removes what you have added."}};
    for (const Calculus* calculus : session.workspace.registry().calculi()) {
        if (manifests.contains(calculus->plugin.str())) {
            news.actions.push_back(
                {"New " + calculus->name + " Goal…",
                 [&session, id = calculus->id] { session.runCommand("new-goal " + id.str()); }});
        }
    }
    tellBeside(session.workspace, std::move(news));
}

void removePlugin(Session& session, const std::string& id) {
    const PluginInfo* plugin = pluginCalled(session.workspace.registry(), id);
    if (plugin == nullptr || !isAdded(*plugin)) {
        return;
    }
    // Whatever else is in its folder was put there by the user, and stays.
    std::error_code inUse;
    std::filesystem::remove(plugin->folder / "plugin.yaml", inUse);
    std::filesystem::remove(plugin->folder, inUse);
    keepManifest(session.workspace, id, std::nullopt);
    session.workspace.changeSettings(
        [&id](Settings& settings) { settings.pluginOrigins.erase(id); });
    session.recovery.reloadPlugins();
}

void withPlugins(Session& session, Manifests manifests, const std::string& bringer,
                 const std::function<void()>& then) {
    const Registry& registry = session.workspace.registry();
    course::requireCarriable(manifests);
    std::erase_if(manifests, [&registry](const auto& entry) {
        return isInUse(registry, entry.first, entry.second);
    });
    if (manifests.empty()) {
        then();
        return;
    }
    requireLoadable(session.workspace, manifests);
    std::vector<std::string> lines{
        fmt::format("{} brings the {}.", bringer, namesOf(manifests)),
        "A plugin's rules decide what counts as a proof, and it stays until you remove it. Add it "
        "only if you trust whoever it comes from."};
    std::ranges::move(whatTheyReplace(manifests), std::back_inserter(lines));
    for (const auto& [id, manifest] : manifests) {
        if (pluginCalled(registry, id) != nullptr) {
            lines.push_back(fmt::format("It replaces the plugin {} that you have.", id));
        }
    }
    const auto addAndOpen = [&session, manifests, then] {
        try {
            addPlugins(session, manifests);
        } catch (const InputError& error) {
            ask(session, {.title = "The plugin was not added", .lines = {error.what()}});
            return;
        }
        then();
    };
    ask(session,
        {.title = "Add a plugin?", .lines = lines, .actions = {{"Add and Open", addAndOpen}}},
        true);
}

void withPluginsOf(Session& session, const std::filesystem::path& assignment,
                   const std::function<void()>& then) {
    const std::string name = assignment.filename().string();
    try {
        withPlugins(session, course::pluginsCarriedBy(assignment), name, then);
    } catch (const InputError& error) {
        ask(session, {.title = name + " cannot be opened", .lines = {error.what()}});
    }
}

void watchPlugins(Session& session) {
    Workspace& workspace = session.workspace;
    const std::map<std::string, std::string> origins = workspace.settings().pluginOrigins;
    for (const PluginInfo& plugin : workspace.registry().plugins()) {
        if (course::isShipped(plugin) || plugin.switchedOff) {
            continue;
        }
        const std::string& id = plugin.id.str();
        const std::filesystem::path own = plugin.folder / "plugin.yaml";
        const bool isCopy = isAdded(plugin) && origins.contains(id);
        const std::filesystem::path file = isCopy ? std::filesystem::path(origins.at(id)) : own;
        const std::optional<std::string> now = manifestAt(file);
        if (!now) {
            continue;
        }
        const auto seen =
            session.manifestsSeen.try_emplace(file, manifestAt(own).value_or("")).first;
        if (std::exchange(seen->second, *now) == *now) {
            continue;
        }
        const Action check{"Check It…", [&session, file] { checkManifests(session, {file}); }};
        try {
            if (!isCopy) {
                session.recovery.reloadPlugins();
            } else if (course::pluginNamedIn(*now, file.filename().string()) == id) {
                addPlugins(session, {{id, *now}}, {{id, file.string()}});
            } else {
                continue;
            }
            tellBeside(workspace,
                       {Tone::Good, "The plugin " + id + " was reloaded", {}, {}, {check}});
        } catch (const InputError& error) {
            workspace.messages.tell(
                Message{Tone::Bad,
                        "The plugin " + id + " was not reloaded",
                        {error.what(), "Its last working version stays in use."},
                        {},
                        {check}});
        }
        return;
    }
}

} // namespace espalier::workspace
