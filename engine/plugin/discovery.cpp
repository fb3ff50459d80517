#include "engine/plugin/discovery.hpp"

#include "engine/plugin/manifest.hpp"
#include "espalier/platform.hpp"

#include <algorithm>

namespace espalier {
namespace {

constexpr const char* manifestName = "plugin.yaml";

std::vector<std::filesystem::path> pluginFoldersIn(const std::filesystem::path& folder) {
    std::error_code unreadable;
    if (std::filesystem::exists(folder / manifestName, unreadable)) {
        return {folder};
    }
    std::vector<std::filesystem::path> found;
    for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
        if (std::filesystem::exists(entry.path() / manifestName, unreadable)) {
            found.push_back(entry.path());
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

FoundPlugin readFolder(const std::filesystem::path& folder) {
    FoundPlugin found;
    found.info.folder = folder;
    found.info.id = std::filesystem::absolute(folder / "").parent_path().filename().string();
    try {
        const std::filesystem::path file = folder / manifestName;
        found.manifest = Yaml::parse(readTextFile(file), file.string());
        readHeading(*found.manifest, found.info);
    } catch (const InputError& error) {
        found.info.errors.push_back(error);
    }
    return found;
}

void takeInOrder(Symbol id, std::map<Symbol, FoundPlugin>& waiting,
                 std::vector<FoundPlugin>& ordered) {
    // Taking it out first ends a cycle; its members then find a requirement missing.
    if (auto node = waiting.extract(id)) {
        for (const Symbol requirement : node.mapped().info.requirements) {
            takeInOrder(requirement, waiting, ordered);
        }
        ordered.push_back(std::move(node.mapped()));
    }
}

} // namespace

std::vector<FoundPlugin> discoverPlugins(const std::vector<std::filesystem::path>& folders) {
    std::map<Symbol, FoundPlugin> waiting;
    for (const std::filesystem::path& root : folders) {
        for (const std::filesystem::path& folder : pluginFoldersIn(root)) {
            FoundPlugin found = readFolder(folder);
            found.rank = &root - folders.data();
            const Symbol id = found.info.id;
            waiting.insert_or_assign(id, std::move(found));
        }
    }
    std::vector<FoundPlugin> ordered;
    while (!waiting.empty()) {
        takeInOrder(waiting.begin()->first, waiting, ordered);
    }
    return ordered;
}

std::vector<std::filesystem::path>
Registry::searchPath(const std::vector<std::filesystem::path>& extra) {
    std::vector<std::filesystem::path> path = platform::foldersIn("ESPALIER_PLUGIN_PATH");
    path.insert(path.begin(), {platform::installedPlugins(), platform::userData() / "plugins"});
    path.insert(path.end(), extra.begin(), extra.end());
    return path;
}

} // namespace espalier
