// Reads each manifest, and loads each library, when it is first needed. One thread at a time.
#pragma once

#include "engine/plugin/discovery.hpp"
#include "engine/plugin/manifest.hpp"

namespace espalier {

struct Library {
    Extensions extensions;
    std::string error;
};

/// What the plugin's library supplies, which is all that its manifest promises.
Library loadLibrary(const PluginInfo& info, const Plugin& plugin, const Host& host);

class PluginLoader {
public:
    PluginLoader(const std::vector<std::filesystem::path>& folders,
                 const std::set<Symbol>& switchedOff, const Registry& registry);

    /// Null if it is absent, off or broken.
    const Plugin* plugin(Symbol id);
    /// The usable ones whose manifests have that key, each after those that it requires.
    std::vector<const Plugin*> withSection(Symbol section);
    /// With the rules that it includes and those that join it. Null if there is none.
    const Calculus* calculus(Symbol id);
    /// The default calculi, in the order in which they are tried. Null after the last.
    const Calculus* defaultCalculus(std::size_t index);
    const Library& library(Symbol pluginId);
    /// Words that follow the plugin's name; empty if it is usable.
    std::string whyUnusable(Symbol pluginId);

    // These know only the manifests that have been read.
    [[nodiscard]] std::vector<PluginInfo> infos() const;
    [[nodiscard]] const std::unordered_map<Symbol, OperatorInfo>& operators() const {
        return operators_;
    }
    [[nodiscard]] std::shared_ptr<const Definitions> definitions() const { return definitions_; }

private:
    FoundPlugin* find(Symbol id);
    Plugin* read(FoundPlugin& found);
    void readManifest(FoundPlugin& found, Plugin& plugin);
    void addRequired(const PluginInfo& of, std::vector<const Plugin*>& required);
    std::set<Symbol> calculiTakenByUsers(FoundPlugin& shipped);
    void requireNewCalculi(FoundPlugin& found, const Plugin& plugin);
    void completeRules(Plugin& plugin, Calculus& calculus);

    const Registry& registry_;
    std::vector<FoundPlugin> found_;
    /// Null for one that is being read, or cannot be used.
    std::map<Symbol, std::unique_ptr<Plugin>> plugins_;
    std::unordered_map<Symbol, const Calculus*> completed_;
    std::vector<const Calculus*> defaults_;
    std::unordered_map<Symbol, OperatorInfo> operators_;
    /// Replaced and never changed, since other threads may be expanding by it.
    std::shared_ptr<const Definitions> definitions_ = std::make_shared<Definitions>();
    std::map<Symbol, Library> libraries_;
};

} // namespace espalier
