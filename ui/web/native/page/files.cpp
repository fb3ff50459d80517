#include "ui/web/native/page/files.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "espalier/yaml.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/documents.hpp"

#include <fmt/core.h>
#include <set>

namespace espalier::web {
namespace {

namespace fs = std::filesystem;
using workspace::Message;
using workspace::Tone;

constexpr const char* notAdded = "The plugin was not added";

fs::path addedFolder() {
    return platform::userData() / "plugins";
}

/// Empty unless the text is a manifest. Throws InputError.
std::string pluginNamedIn(const std::string& text, const fs::path& path) {
    if (!text.starts_with("plugin:") && text.find("\nplugin:") == std::string::npos) {
        return {};
    }
    const Yaml name = Yaml::parse(text, path.filename().string())["plugin"];
    std::string id = name.text();
    if (id.empty() || id.size() > 100 || id.find_first_of("./") != std::string::npos) {
        name.fail("a plugin's name must be a short word without dots or slashes");
    }
    return id;
}

/// Loads the plugins on trial, so that a broken one replaces nothing. Empty if all is well.
std::string objectionTo(const workspace::Workspace& workspace, const Manifests& manifests) {
    const fs::path trial = "/new";
    fs::remove_all(trial);
    putManifests(trial, manifests);
    std::vector<fs::path> folders = workspace.environment.pluginFolders;
    folders.push_back(trial);
    const Registry registry(folders);
    for (const PluginInfo& plugin : registry.plugins()) {
        if (plugin.folder.parent_path() != trial) {
            continue;
        }
        if (!plugin.library.empty()) {
            return fmt::format("The plugin {} needs the native library “{}”, which a browser "
                               "cannot load. Use it in the desktop program.",
                               plugin.id.str(), plugin.library);
        }
        if (!plugin.errors.empty()) {
            return std::string(plugin.errors.front().what());
        }
    }
    return {};
}

} // namespace

bool isYaml(const fs::path& path) {
    return path.extension() == ".yaml" || path.extension() == ".yml";
}

void putFile(const fs::path& path, std::string_view bytes) {
    fs::create_directories(path.parent_path());
    platform::saveAtomically(path, bytes);
}

void putManifests(const fs::path& folder, const Manifests& manifests) {
    for (const auto& [id, text] : manifests) {
        putFile(folder / id / "plugin.yaml", text);
    }
}

bool addPlugins(workspace::Session& session, const Manifests& manifests) {
    workspace::Workspace& workspace = session.workspace;
    if (const std::string objection = objectionTo(workspace, manifests); !objection.empty()) {
        return workspace.messages.refuse(notAdded, objection);
    }
    putManifests(addedFolder(), manifests);
    for (const auto& [id, text] : manifests) {
        workspace.environment.store.records().change({{addedFolder() / id / "plugin.yaml", text}});
    }
    session.recovery.reloadPlugins();
    Message news{Tone::Good,
                 manifests.size() == 1 ? "The plugin was added" : "The plugins were added",
                 {"To take one away again, use Remove Plugin in the File menu."}};
    for (const Calculus* calculus : workspace.registry().calculi()) {
        if (manifests.contains(calculus->plugin.str())) {
            news.actions.push_back(
                {"New " + calculus->name + " Goal…",
                 [&session, id = calculus->id] { session.runCommand("new-goal " + id.str()); }});
        }
    }
    workspace.messages.tell(std::move(news));
    return true;
}

void removePlugin(workspace::Session& session, const std::string& id) {
    fs::remove_all(addedFolder() / id);
    session.workspace.environment.store.records().change(
        {{addedFolder() / id / "plugin.yaml", std::nullopt}});
    session.recovery.reloadPlugins();
}

bool isAdded(const PluginInfo& plugin) {
    return plugin.folder.parent_path() == addedFolder();
}

void openFiles(workspace::Session& session, std::vector<fs::path> paths) {
    workspace::Workspace& workspace = session.workspace;
    Manifests manifests;
    std::vector<fs::path> rules;
    std::set<fs::path> extended;
    for (const fs::path& path : paths) {
        try {
            const std::string text = isYaml(path) ? readTextFile(path) : "";
            if (const std::string id = pluginNamedIn(text, path); !id.empty()) {
                manifests[id] = text;
            } else if (isYaml(path)) {
                rules.push_back(path);
                extended.insert(
                    fs::path(course::readDraft(text, path.filename().string()).extends).filename());
            }
        } catch (const InputError& error) {
            workspace.messages.refuse(path.filename().string() + " cannot be opened", error.what());
            return;
        }
    }
    if (!manifests.empty() && !addPlugins(session, manifests)) {
        return;
    }
    // Files that only extend each other are left, so that opening one names the circle.
    std::vector<fs::path> outermost = rules;
    std::erase_if(outermost,
                  [&](const fs::path& path) { return extended.contains(path.filename()); });
    rules = outermost.empty() ? rules : outermost;
    std::erase_if(paths, isYaml);
    std::optional<Message> refusal;
    if (!rules.empty()) {
        paths.insert(paths.begin(), rules.front());
    }
    if (rules.size() > 1) {
        refusal = Message{Tone::Open,
                          "Only " + rules.front().filename().string() + " was opened",
                          {"One assignment or rule set can be open at a time."}};
    }
    for (const fs::path& path : paths) {
        if (!openFile(workspace, path)) {
            refusal = workspace.messages.general();
        }
    }
    if (refusal) {
        workspace.messages.tell(std::move(refusal));
    }
}

fs::path pathOf(const course::Bundle::Item& assignment, const fs::path& folder) {
    return folder / (assignment.name + ".yaml");
}

void offerCourse(workspace::Workspace& workspace, const course::Bundle& site) {
    if (site.assignments.empty() || workspace.rules.assignment() != nullptr) {
        return;
    }
    if (site.assignments.size() == 1 && workspace.proofs.trees().empty()) {
        useRules(workspace, pathOf(site.assignments.front()));
        return;
    }
    Message offer{Tone::Plain,
                  "This site has " + counted(site.assignments.size(), "assignment"),
                  {"The Course menu also lists what the site has."}};
    for (const course::Bundle::Item& item : site.assignments) {
        offer.actions.push_back(
            {shorten(item.title, 60), [&workspace, item] { useRules(workspace, pathOf(item)); }});
    }
    workspace.messages.tell(std::move(offer));
}

void catchUpWithCourse(workspace::Workspace& workspace, const course::Bundle& site) {
    for (const course::Bundle::Item& item : site.assignments) {
        if (const fs::path path = pathOf(item);
            workspace.rules.path() == path && workspace.rules.text() != readTextFile(path)) {
            useRules(workspace, path);
        }
    }
}

} // namespace espalier::web
