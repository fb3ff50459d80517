#include "espalier/registry.hpp"

#include "engine/plugin/discovery.hpp"
#include "engine/plugin/manifest.hpp"
#include "engine/syntax/dialect.hpp"
#include "engine/syntax/parser.hpp"
#include "espalier/matching.hpp"
#include "espalier/platform.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <mutex>

namespace espalier {
namespace {

struct Library {
    Extensions extensions;
    std::string error;
};

Extensions loadExtensions(const PluginInfo& info, const Plugin& plugin, const Host& host) {
    const auto version = reinterpret_cast<int (*)()>(
        platform::librarySymbol(info.folder, info.library, "espalierApiVersion"))();
    if (version != apiVersion) {
        throw InputError(
            fmt::format("its library is built for API version {}, and this Espalier has "
                        "version {}; rebuild it",
                        version, apiVersion));
    }
    Extensions extensions;
    reinterpret_cast<void (*)(const Host&, Extensions&)>(
        platform::librarySymbol(info.folder, info.library, "espalierRegister"))(host, extensions);
    for (const auto& [id, isRightKind] : plugin.promises) {
        const auto found = extensions.find(id.str().substr(info.id.str().size() + 1));
        if (found == extensions.end() || !found->second || !isRightKind(*found->second)) {
            throw InputError(
                fmt::format("its library does not supply {} as its manifest says", id.str()));
        }
    }
    return extensions;
}

/// What a user's plugin declares wins over what is shipped under the same name.
std::set<Symbol> calculiDeclaredLater(const FoundPlugin& plugin,
                                      const std::vector<FoundPlugin>& all) {
    std::set<Symbol> ids;
    for (const FoundPlugin& other : all) {
        if (plugin.rank == 0 && other.rank > 0 && other.info.usable() &&
            (*other.manifest)["calculi"].type() == Yaml::Type::Map) {
            const Yaml calculi = (*other.manifest)["calculi"];
            for (const Yaml::Member& entry : calculi.members()) {
                ids.emplace(entry.key.text());
            }
        }
    }
    return ids;
}

Symbol pluginOf(Symbol id) {
    return id.str().substr(0, id.str().find('.'));
}

} // namespace

Host::~Host() = default;

const OperatorInfo* Host::findOperator(Symbol /*id*/) const {
    return nullptr;
}

Expr Host::expand(Expr expr) const {
    return expr;
}

struct Registry::State {
    std::vector<PluginInfo> infos;
    /// The usable ones.
    std::map<Symbol, std::unique_ptr<Plugin>> plugins;
    std::vector<const Calculus*> calculi;
    std::vector<const Rule*> rules;
    std::vector<TacticInfo> tactics;
    std::vector<FormatInfo> readers;
    std::vector<FormatInfo> writers;
    std::unordered_map<Symbol, OperatorInfo> operators;
    Definitions definitions;
    std::vector<const Dialect*> notations;
    /// By the ids of the calculus and the notation.
    std::map<std::pair<Symbol, Symbol>, Calculus> respelt;

    /// Recursive, because a library may look for another while it registers.
    std::recursive_mutex loading;
    std::map<Symbol, Library> libraries;

    [[nodiscard]] const PluginInfo* info(Symbol id) const {
        const auto found = std::find_if(infos.begin(), infos.end(),
                                        [id](const PluginInfo& each) { return each.id == id; });
        return found == infos.end() ? nullptr : &*found;
    }

    [[nodiscard]] std::string whyUnusable(Symbol id) const {
        const PluginInfo* found = info(id);
        return found == nullptr     ? "is not installed"
               : found->switchedOff ? "is switched off"
               : !found->usable()   ? std::string("is broken: ") + found->errors[0].what()
                                    : "";
    }

    /// All that it requires, directly or not, each after its own requirements.
    void addRequired(const PluginInfo& of, std::vector<const Plugin*>& required) const {
        for (const Symbol id : of.requirements) {
            const Plugin* plugin = plugins.at(id).get();
            if (std::find(required.begin(), required.end(), plugin) == required.end()) {
                addRequired(*info(id), required);
                required.push_back(plugin);
            }
        }
    }

    void load(FoundPlugin& found, std::set<Symbol> yields, const Registry& registry) {
        PluginInfo& about = found.info;
        for (const Symbol id : about.requirements) {
            if (about.usable() && !plugins.contains(id)) {
                about.errors.emplace_back(
                    fmt::format("it requires the plugin {}, which {}", id.str(),
                                info(id) == nullptr ? "is not installed, or requires it in turn"
                                                    : whyUnusable(id)),
                    (*found.manifest)["requires"].location());
            }
        }
        if (!about.usable()) {
            return;
        }
        std::vector<const Plugin*> required;
        addRequired(about, required);
        auto plugin = std::make_unique<Plugin>();
        // Other plugins build on the first default calculi, so those stay.
        std::erase_if(yields, [&found](Symbol id) {
            const Yaml own = (*found.manifest)["calculi"];
            return own.type() != Yaml::Type::Map || own[id.str()].type() != Yaml::Type::Map ||
                   (own[id.str()]["default"] && !own[id.str()]["since"]);
        });
        plugin->yields = std::move(yields);
        plugin->isUsers = found.rank > 0;
        readPlugin(*found.manifest, about, *plugin, required, registry);
        if (about.usable()) {
            publish(*plugin);
            plugins[about.id] = std::move(plugin);
        }
    }

    void publish(const Plugin& plugin) {
        for (const Form& form : plugin.tables.forms) {
            operators[form.id] = {form.domain, form.takesName(), plugin.notation};
        }
        for (const Dialect& dialect : plugin.notations) {
            std::erase_if(notations,
                          [&dialect](const Dialect* other) { return other->id == dialect.id; });
            notations.push_back(&dialect);
        }
        definitions.insert(plugin.definitions.begin(), plugin.definitions.end());
        for (const Calculus& calculus : plugin.calculi) {
            calculi.push_back(&calculus);
        }
        for (const Rule& rule : plugin.rules) {
            rules.push_back(&rule);
        }
        tactics.insert(tactics.end(), plugin.tactics.begin(), plugin.tactics.end());
        readers.insert(readers.end(), plugin.readers.begin(), plugin.readers.end());
        writers.insert(writers.end(), plugin.writers.begin(), plugin.writers.end());
    }

    /// An included calculus was declared earlier, so it is already complete.
    void completeRules(Plugin& plugin, Calculus& calculus, const Registry& registry) {
        std::vector<const Rule*> more;
        for (const Symbol included : plugin.includes[calculus.id]) {
            const auto& theirs = registry.findCalculus(included)->rules;
            more.insert(more.end(), theirs.begin(), theirs.end());
        }
        for (const Rule* rule : rules) {
            const std::vector<Symbol>& joins = plugins.at(rule->plugin)->joins;
            if (std::find(joins.begin(), joins.end(), calculus.id) != joins.end()) {
                more.push_back(rule);
            }
        }
        for (const Rule* rule : more) {
            if (calculus.rule(rule->id) == nullptr && !foreignOperator(*rule, calculus)) {
                calculus.rules.push_back(rule);
            }
        }
    }

    const Library& library(Symbol id, const Host& host) {
        const std::lock_guard lock(loading);
        const auto [entry, isNew] = libraries.try_emplace(id);
        Library& loaded = entry->second;
        if (isNew && plugins.contains(id) && !info(id)->library.empty()) {
            try {
                loaded.extensions = loadExtensions(*info(id), *plugins.at(id), host);
            } catch (const std::exception& error) {
                loaded.error = error.what();
            } catch (...) {
                loaded.error = "its library failed while it was loading";
            }
        }
        return loaded;
    }
};

Registry::Registry(const std::vector<std::filesystem::path>& folders,
                   const std::set<Symbol>& switchedOff)
    : state_(std::make_unique<State>()) {
    std::vector<FoundPlugin> all = discoverPlugins(folders);
    for (FoundPlugin& found : all) {
        found.info.switchedOff = switchedOff.contains(found.info.id);
    }
    for (FoundPlugin& found : all) {
        state_->load(found, calculiDeclaredLater(found, all), *this);
        state_->infos.push_back(found.info);
    }
    for (const PluginInfo& info : state_->infos) {
        if (info.usable()) {
            Plugin& plugin = *state_->plugins.at(info.id);
            for (Calculus& calculus : plugin.calculi) {
                state_->completeRules(plugin, calculus, *this);
            }
        }
    }
    std::stable_sort(state_->calculi.begin(), state_->calculi.end(),
                     [](const Calculus* a, const Calculus* b) {
                         return a->isDefault != b->isDefault ? a->isDefault
                                                             : a->isDefault && a->since < b->since;
                     });
}

Registry::~Registry() = default;

const std::vector<PluginInfo>& Registry::plugins() const {
    return state_->infos;
}

const std::vector<const Calculus*>& Registry::calculi() const {
    return state_->calculi;
}

const std::vector<const Rule*>& Registry::rules() const {
    return state_->rules;
}

const std::vector<TacticInfo>& Registry::tactics() const {
    return state_->tactics;
}

const std::vector<FormatInfo>& Registry::readers() const {
    return state_->readers;
}

const std::vector<FormatInfo>& Registry::writers() const {
    return state_->writers;
}

const Calculus* Registry::findCalculus(Symbol id) const {
    const auto found = std::find_if(calculi().begin(), calculi().end(),
                                    [id](const Calculus* each) { return each->id == id; });
    return found == calculi().end() ? nullptr : *found;
}

const Calculus& Registry::calculus(Symbol id) const {
    if (const Calculus* found = findCalculus(id)) {
        return *found;
    }
    std::vector<std::string> ids(calculi().size());
    std::transform(calculi().begin(), calculi().end(), ids.begin(),
                   [](const Calculus* each) { return each->id.str(); });
    const std::string guess = didYouMean(id.str(), ids);
    throw InputError(fmt::format(
        "there is no calculus “{}”, or its plugin is missing, off or broken{}",
        shorten(id.str(), 60), guess.empty() ? "; there are " + join(ids, ", ") : guess));
}

const Extension* Registry::findExtension(Symbol id) const {
    const Symbol plugin = pluginOf(id);
    const Extensions& extensions = state_->library(plugin, *this).extensions;
    const auto found =
        extensions.find(id.str().substr(std::min(plugin.str().size() + 1, id.str().size())));
    return found == extensions.end() ? nullptr : found->second.get();
}

std::vector<Declaration> Registry::declared(Symbol section) const {
    std::vector<Declaration> entries;
    for (const PluginInfo& info : plugins()) {
        if (info.usable()) {
            std::ranges::copy_if(
                state_->plugins.at(info.id)->declarations, std::back_inserter(entries),
                [section](const Declaration& entry) { return entry.section == section; });
        }
    }
    return entries;
}

const OperatorInfo* Registry::findOperator(Symbol id) const {
    const auto found = state_->operators.find(id);
    return found == state_->operators.end() ? nullptr : &found->second;
}

Expr Registry::expand(Expr expr) const {
    return expandAll(expr, state_->definitions);
}

std::string Registry::libraryError(Symbol plugin) const {
    return state_->library(plugin, *this).error;
}

std::string Registry::whyMissing(Symbol id) const {
    const Symbol plugin = pluginOf(id);
    std::string why = state_->whyUnusable(plugin);
    if (why.empty()) {
        why = libraryError(plugin).empty() ? "has no " + id.str()
                                           : "is broken: " + libraryError(plugin);
    }
    return fmt::format("the plugin {} {}", plugin.str(), why);
}

std::vector<const Dialect*> Registry::notations() const {
    return state_->notations;
}

const Dialect* Registry::notation(Symbol id) const {
    std::vector<std::string> ids{"standard"};
    for (const Dialect* dialect : state_->notations) {
        if (dialect->id == id) {
            return dialect;
        }
        ids.push_back(dialect->id.str());
    }
    if (id.empty() || id.str() == ids.front()) {
        return nullptr;
    }
    const std::string guess = didYouMean(id.str(), ids);
    throw InputError(fmt::format("there is no notation “{}”{}", shorten(id.str(), 60),
                                 guess.empty() ? "; there are " + join(ids, ", ") : guess));
}

const Calculus& Registry::inNotation(const Calculus& calculus, Symbol notationId) const {
    const Calculus& standard = this->calculus(calculus.id);
    const Dialect* dialect = notation(notationId);
    if (dialect == nullptr || !suits(*dialect, standard.notation.grammar())) {
        return standard;
    }
    const std::lock_guard lock(state_->loading);
    auto found = state_->respelt.find({standard.id, notationId});
    if (found == state_->respelt.end()) {
        Calculus copy = standard;
        copy.notation = respelt(standard.notation, *dialect);
        found = state_->respelt.emplace(std::pair(standard.id, notationId), std::move(copy)).first;
    }
    return found->second;
}

Goal Registry::parseGoal(std::string_view text, const Calculus* calculus, Symbol notationId) const {
    if (calculus != nullptr) {
        const Calculus& reader = inNotation(*calculus, notationId);
        return {&reader, reader.parseGoal(text)};
    }
    std::optional<SyntaxError> furthest;
    for (const Calculus* candidate : calculi()) {
        try {
            if (candidate->isDefault) {
                candidate = &inNotation(*candidate, notationId);
                const Expr goal = candidate->notation.parseJudgement(text);
                if (candidate->goals.empty() || matchesSchema(candidate->goals[0], goal)) {
                    requireGoal(*candidate, goal, text);
                    return {candidate, goal};
                }
            }
        } catch (const SyntaxError& error) {
            if (!furthest || error.reached() > furthest->reached()) {
                furthest = error;
            }
        }
    }
    throw furthest.value_or(
        SyntaxError("no default calculus takes this goal; name one", {{}, 1, 1}, 0));
}

} // namespace espalier
