#include "engine/plugin/loader.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

bool declaresCalculus(FoundPlugin& found, Symbol id) {
    try {
        return found.info.usable() && found.mayDeclare("calculi", id) &&
               found.manifest()["calculi"][id.str()];
    } catch (const InputError&) {
        // Reading the plugin reports the mistake.
        return false;
    }
}

} // namespace

PluginLoader::PluginLoader(const std::vector<std::filesystem::path>& folders,
                           const std::set<Symbol>& switchedOff, const Registry& registry)
    : registry_(registry), found_(discoverPlugins(folders)) {
    for (FoundPlugin& found : found_) {
        found.info.switchedOff = switchedOff.contains(found.info.id);
    }
}

FoundPlugin* PluginLoader::find(Symbol id) {
    const auto found =
        std::ranges::find(found_, id, [](const FoundPlugin& each) { return each.info.id; });
    return found == found_.end() ? nullptr : &*found;
}

const Plugin* PluginLoader::plugin(Symbol id) {
    FoundPlugin* found = find(id);
    return found == nullptr ? nullptr : read(*found);
}

Plugin* PluginLoader::read(FoundPlugin& found) {
    const auto [entry, isNew] = plugins_.try_emplace(found.info.id);
    if (!isNew || !found.info.errors.empty()) {
        return entry->second.get();
    }
    auto plugin = std::make_unique<Plugin>();
    try {
        readManifest(found, *plugin);
    } catch (const InputError& error) {
        found.info.errors.push_back(error.location().file.empty()
                                        ? InputError(error.cause(), found.manifest().location())
                                        : error);
    }
    if (!found.info.usable()) {
        return nullptr;
    }
    for (const Form& form : plugin->tables.forms) {
        operators_[form.id] = {form.domain, form.takesName(), plugin->notation};
    }
    if (!plugin->definitions.empty()) {
        auto all = std::make_shared<Definitions>(*definitions_);
        all->insert(plugin->definitions.begin(), plugin->definitions.end());
        definitions_ = std::move(all);
    }
    entry->second = std::move(plugin);
    return entry->second.get();
}

void PluginLoader::readManifest(FoundPlugin& found, Plugin& plugin) {
    readAbout(found.manifest(), found.info);
    if (found.info.switchedOff) {
        return;
    }
    for (const Symbol id : found.info.requirements) {
        // One that comes later is in a circle with it.
        const bool comesFirst = find(id) != nullptr && find(id) < &found;
        const std::string why =
            comesFirst ? whyUnusable(id) : "is not installed, or requires it in turn";
        if (!why.empty()) {
            found.manifest()["requires"].fail(
                fmt::format("it requires the plugin {}, which {}", id.str(), why));
        }
    }
    std::vector<const Plugin*> required;
    addRequired(found.info, required);
    plugin.isShipped = found.isShipped;
    plugin.isUsers = !found.isShipped;
    if (found.isShipped) {
        plugin.yields = calculiTakenByUsers(found);
    }
    readPlugin(found.manifest(), found.info, plugin, required, registry_);
    requireNewCalculi(found, plugin);
}

/// All that it requires, directly or not, each after its own requirements.
void PluginLoader::addRequired(const PluginInfo& of, std::vector<const Plugin*>& required) {
    for (const Symbol id : of.requirements) {
        if (std::ranges::count(required, plugin(id)) == 0) {
            addRequired(find(id)->info, required);
            required.push_back(plugin(id));
        }
    }
}

/// A user's calculus wins over a shipped one with its id, other than the first default ones, on
/// which other plugins build.
std::set<Symbol> PluginLoader::calculiTakenByUsers(FoundPlugin& shipped) {
    std::set<Symbol> taken;
    for (const auto& [id, keys] : shipped.manifest()["calculi"].members()) {
        for (FoundPlugin& other : found_) {
            if (!other.isShipped && keys["default"].textOr("") != "true" &&
                declaresCalculus(other, id.text())) {
                taken.emplace(id.text());
            }
        }
    }
    return taken;
}

void PluginLoader::requireNewCalculi(FoundPlugin& found, const Plugin& plugin) {
    for (FoundPlugin& earlier : std::span(found_.data(), &found)) {
        for (const Calculus& calculus : plugin.calculi) {
            const Plugin* other =
                earlier.mayDeclare("calculi", calculus.id) ? read(earlier) : nullptr;
            if (other != nullptr &&
                std::ranges::count(other->calculi, calculus.id, &Calculus::id) > 0) {
                throw InputError(fmt::format("the plugin {} already has a calculus of this name",
                                             earlier.info.id.str()),
                                 calculus.location);
            }
        }
    }
}

std::vector<const Plugin*> PluginLoader::withSection(Symbol section) {
    std::vector<const Plugin*> usable;
    for (FoundPlugin& found : found_) {
        if (const Plugin* plugin = found.sections.contains(section) ? read(found) : nullptr) {
            usable.push_back(plugin);
        }
    }
    return usable;
}

const Calculus* PluginLoader::calculus(Symbol id) {
    if (const auto known = completed_.find(id); known != completed_.end()) {
        return known->second;
    }
    for (FoundPlugin& found : found_) {
        if (Plugin* plugin = found.mayDeclare("calculi", id) ? read(found) : nullptr) {
            const auto own = std::ranges::find(plugin->calculi, id, &Calculus::id);
            if (own != plugin->calculi.end()) {
                completeRules(*plugin, *own);
                return completed_[id] = &*own;
            }
        }
    }
    return nullptr;
}

void PluginLoader::completeRules(Plugin& plugin, Calculus& calculus) {
    std::vector<const Rule*> more;
    for (const Symbol included : plugin.includes[calculus.id]) {
        const std::vector<const Rule*>& theirs = this->calculus(included)->rules;
        more.insert(more.end(), theirs.begin(), theirs.end());
    }
    for (FoundPlugin& found : found_) {
        if (const Plugin* joiner = found.joins.contains(calculus.id) ? read(found) : nullptr) {
            for (const Rule& rule : joiner->rules) {
                more.push_back(&rule);
            }
        }
    }
    for (const Rule* rule : more) {
        if (calculus.rule(rule->id) == nullptr && !foreignOperator(*rule, calculus)) {
            calculus.rules.push_back(rule);
        }
    }
}

const Calculus* PluginLoader::defaultCalculus(std::size_t index) {
    for (const bool givesWay : {false, true}) {
        for (FoundPlugin& found : found_) {
            if (index < defaults_.size()) {
                return defaults_[index];
            }
            const Plugin* plugin = found.mayDeclare("calculi", "default") ? read(found) : nullptr;
            for (std::size_t i = 0; plugin != nullptr && i < plugin->calculi.size(); ++i) {
                const Calculus& each = plugin->calculi[i];
                if (each.isDefault && each.givesWay == givesWay &&
                    std::ranges::count(defaults_, &each) == 0) {
                    defaults_.push_back(calculus(each.id));
                }
            }
        }
    }
    return index < defaults_.size() ? defaults_[index] : nullptr;
}

const Library& PluginLoader::library(Symbol pluginId) {
    const auto [entry, isNew] = libraries_.try_emplace(pluginId);
    if (isNew && plugin(pluginId) != nullptr && !find(pluginId)->info.library.empty()) {
        entry->second = loadLibrary(find(pluginId)->info, *plugin(pluginId), registry_);
    }
    return entry->second;
}

std::string PluginLoader::whyUnusable(Symbol pluginId) {
    if (plugin(pluginId) != nullptr) {
        return {};
    }
    const FoundPlugin* found = find(pluginId);
    if (found == nullptr) {
        return "is not installed";
    }
    return found->info.switchedOff ? "is switched off"
                                   : std::string("is broken: ") + found->info.errors.at(0).what();
}

std::vector<PluginInfo> PluginLoader::infos() const {
    std::vector<PluginInfo> all;
    std::ranges::transform(found_, std::back_inserter(all), &FoundPlugin::info);
    return all;
}

} // namespace espalier
