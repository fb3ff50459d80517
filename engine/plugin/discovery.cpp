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

/// Notes the sections of a manifest in which each starts a line, and returns those that place it
/// among the others. Empty for any other layout, such as JSON's.
std::string headingOf(FoundPlugin& found) {
    std::string heading;
    bool inHeading = false;
    for (std::string_view rest = found.text; !rest.empty();) {
        const std::string_view line =
            rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
        rest.remove_prefix(line.size());
        if (std::string_view(" \n#").find(line[0]) == std::string_view::npos &&
            !line.starts_with("- ")) {
            const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz-");
            if (end == std::string_view::npos || line[end] != ':') {
                return {};
            }
            const std::string_view key = line.substr(0, end);
            found.sections.emplace(key);
            inHeading = key == "plugin" || key == "requires" || key == "joins";
        }
        if (inHeading) {
            heading += line;
        }
    }
    // An alias needs the anchor that it names, wherever that is.
    return heading.find('*') == std::string::npos ? heading : "";
}

void readHeading(const Yaml& heading, FoundPlugin& found) {
    found.info.id = localName(heading.required("plugin"));
    found.info.requirements.clear();
    for (const Yaml& name : heading["requires"].items()) {
        found.info.requirements.emplace_back(localName(name));
    }
    for (const Yaml& name : heading["joins"].items()) {
        found.joins.emplace(name.text());
    }
    for (const Yaml::Member& section : heading.members()) {
        found.sections.emplace(section.key.text());
    }
}

FoundPlugin readFolder(const std::filesystem::path& folder, bool isShipped) {
    FoundPlugin found{.isShipped = isShipped};
    found.info.folder = folder;
    found.info.id = std::filesystem::absolute(folder / "").parent_path().filename().string();
    try {
        found.text = readTextFile(folder / manifestName);
        try {
            readHeading(Yaml::parse(headingOf(found), {}), found);
        } catch (const InputError&) {
            // The whole text has the heading, or else the place of the mistake.
            readHeading(found.manifest(), found);
        }
        // With a misspelt section, nothing might ever ask for it.
        if (!found.isShipped && std::ranges::any_of(found.sections, isPassedOn, &Symbol::str)) {
            readAbout(found.manifest(), found.info);
        }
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

const Yaml& FoundPlugin::manifest() {
    if (!parsed) {
        parsed = Yaml::parse(text, (info.folder / manifestName).string());
    }
    return *parsed;
}

bool FoundPlugin::mayDeclare(Symbol section, Symbol name) const {
    if (!sections.contains(section) || name.empty()) {
        return false;
    }
    const std::string& word = name.str();
    for (std::size_t at = text.find(word, 1); at != std::string::npos;
         at = text.find(word, at + 1)) {
        const std::size_t next = text.find_first_not_of(" \"'", at + word.size());
        if (std::string_view(" {,\"'").find(text[at - 1]) != std::string_view::npos &&
            next != std::string::npos && text[next] == ':') {
            return true;
        }
    }
    return false;
}

std::vector<FoundPlugin> discoverPlugins(const std::vector<std::filesystem::path>& folders) {
    std::map<Symbol, FoundPlugin> waiting;
    for (const std::filesystem::path& root : folders) {
        for (const std::filesystem::path& folder : pluginFoldersIn(root)) {
            FoundPlugin found = readFolder(folder, &root == folders.data());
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
