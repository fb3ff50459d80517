#include "ui/course/plugin_files.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/course/draft.hpp"
#include "ui/course/plugin_sources.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <random>

namespace espalier::course {

bool isYaml(const std::filesystem::path& path) {
    const std::string extension = lowered(path.extension().string());
    return extension == ".yaml" || extension == ".yml";
}

std::string pluginNamedIn(const std::string& text, const std::string& file) {
    constexpr std::size_t longestName = 100;
    const bool isJson = trim(text).starts_with('{') && text.find("\"plugin\"") != std::string::npos;
    if (!isJson && !text.starts_with("plugin:") && text.find("\nplugin:") == std::string::npos) {
        return {};
    }
    const Yaml name = Yaml::parse(text, file)["plugin"];
    std::string id = name.textOr("");
    if ((id.empty() && !isJson) || id.size() > longestName ||
        std::ranges::any_of(id, [](unsigned char sign) {
            return sign <= ' ' || std::string_view("./\\:").find(sign) != std::string_view::npos;
        })) {
        throw InputError("a plugin's name must be a short word without dots or slashes",
                         {file, name.location().line});
    }
    return id;
}

void putManifests(const std::filesystem::path& folder, const Manifests& manifests) {
    for (const auto& [id, text] : manifests) {
        std::error_code error;
        if (std::filesystem::create_directories(folder / id, error); error) {
            throw InputError("this folder cannot be made: " + error.message(),
                             {(folder / id).string()});
        }
        platform::saveAtomically(folder / id / "plugin.yaml", text);
    }
}

bool shipsPlugin(const std::string& id) {
    std::error_code absent;
    return std::filesystem::exists(platform::installedPlugins() / id / "plugin.yaml", absent);
}

std::vector<std::string> replacementsBy(const std::string& id, const std::string& manifest) {
    if (shipsPlugin(id)) {
        return {
            fmt::format("The plugin {} takes the place of the shipped plugin of that name.", id)};
    }
    const Registry shipped({platform::installedPlugins()});
    std::vector<std::string> sentences;
    const Yaml calculi = Yaml::parse(manifest, id)["calculi"];
    for (const Yaml::Member& entry : calculi.members()) {
        if (const Calculus* taken = shipped.findCalculus(entry.key.text())) {
            sentences.push_back(
                fmt::format("The plugin {} takes the place of the shipped calculus {} (“{}”).", id,
                            taken->id.str(), taken->name));
        }
    }
    return sentences;
}

std::vector<std::string> replacementsIn(const Registry& registry) {
    std::vector<std::string> sentences;
    for (const PluginInfo& plugin : registry.pluginsSoFar()) {
        try {
            if (!isShipped(plugin) && !plugin.switchedOff) {
                std::ranges::move(
                    replacementsBy(plugin.id.str(), readTextFile(plugin.folder / "plugin.yaml")),
                    std::back_inserter(sentences));
            }
        } catch (const InputError&) {
            // It is reported as broken.
            continue;
        }
    }
    return sentences;
}

void requireCarriable(const Manifests& manifests) {
    for (const auto& [id, text] : manifests) {
        if (shipsPlugin(id)) {
            throw InputError(fmt::format("it would replace Espalier's own plugin {}", id));
        }
        if (id.empty() || pluginNamedIn(text, "the plugin " + id) != id) {
            throw InputError(fmt::format("what it carries as the plugin {} is not that plugin's "
                                         "manifest",
                                         shorten(id, 60)));
        }
        if (Yaml::parse(text, id)["library"]) {
            throw InputError(fmt::format("its plugin {} needs a native library, which an "
                                         "assignment cannot carry",
                                         id));
        }
    }
}

Manifests pluginsCarriedBy(const std::filesystem::path& assignment) {
    const std::string text = readTextFile(assignment);
    if (text.find("plugins") == std::string::npos) {
        return {};
    }
    Manifests manifests = readDraft(text, assignment.string()).plugins;
    try {
        requireCarriable(manifests);
    } catch (const InputError& error) {
        throw InputError(error.what(), {assignment.string()});
    }
    return manifests;
}

UnpackedPlugins::UnpackedPlugins(const Manifests& manifests) {
    std::error_code error;
    std::random_device random;
    const std::filesystem::path parent = std::filesystem::temp_directory_path(error);
    do {
        folder_ = parent / fmt::format("espalier-plugins-{:x}{:x}", random(), random());
    } while (!error && !std::filesystem::create_directory(folder_, error));
    if (error) {
        throw InputError("no temporary folder can be made for the plugins: " + error.message());
    }
    putManifests(folder_, manifests);
}

UnpackedPlugins::~UnpackedPlugins() {
    std::error_code gone;
    std::filesystem::remove_all(folder_, gone);
}

} // namespace espalier::course
