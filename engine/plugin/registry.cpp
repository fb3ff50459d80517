#include "espalier/registry.hpp"

#include "engine/plugin/loader.hpp"
#include "engine/syntax/dialect.hpp"
#include "engine/syntax/parser.hpp"
#include "espalier/matching.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <mutex>

namespace espalier {
namespace {

Symbol pluginOf(Symbol id) {
    return std::string_view(id.str()).substr(0, id.str().find('.'));
}

} // namespace

Host::~Host() = default;

struct Registry::State {
    PluginLoader loader;
    /// Recursive, because a library may look for another while it registers.
    std::recursive_mutex mutex;

    // Each list is made when it is first asked for.
    std::optional<std::vector<PluginInfo>> infos;
    std::optional<std::vector<const Calculus*>> calculi;
    std::optional<std::vector<const Rule*>> rules;
    std::optional<std::vector<TacticInfo>> tactics;
    std::optional<std::vector<FormatInfo>> readers;
    std::optional<std::vector<FormatInfo>> writers;
    /// By the ids of the calculus and the notation.
    std::map<std::pair<Symbol, Symbol>, Calculus> respelt;

    /// The entries of one section in all plugins.
    template <class Item>
    const std::vector<Item>& gather(std::optional<std::vector<Item>>& list, Symbol section,
                                    std::vector<Item> Plugin::*entries) {
        const std::lock_guard lock(mutex);
        if (!list) {
            std::vector<Item> all;
            for (const Plugin* plugin : loader.withSection(section)) {
                all.insert(all.end(), (plugin->*entries).begin(), (plugin->*entries).end());
            }
            list = std::move(all);
        }
        return *list;
    }
};

Registry::Registry(const std::vector<std::filesystem::path>& folders,
                   const std::set<Symbol>& switchedOff)
    : state_(new State{PluginLoader(folders, switchedOff, *this)}) {}

Registry::~Registry() = default;

const std::vector<PluginInfo>& Registry::plugins() const {
    const std::lock_guard lock(state_->mutex);
    if (!state_->infos) {
        state_->loader.withSection("plugin");
        state_->infos = state_->loader.infos();
    }
    return *state_->infos;
}

std::vector<PluginInfo> Registry::pluginsSoFar() const {
    const std::lock_guard lock(state_->mutex);
    return state_->loader.infos();
}

const std::vector<const Calculus*>& Registry::calculi() const {
    const std::lock_guard lock(state_->mutex);
    if (!state_->calculi) {
        std::vector<const Calculus*> all;
        for (const Plugin* plugin : state_->loader.withSection("calculi")) {
            for (const Calculus& calculus : plugin->calculi) {
                all.push_back(findCalculus(calculus.id));
            }
        }
        std::ranges::stable_sort(all, {}, [](const Calculus* each) {
            return std::pair(!each->isDefault, each->givesWay);
        });
        state_->calculi = std::move(all);
    }
    return *state_->calculi;
}

const std::vector<const Rule*>& Registry::rules() const {
    const std::lock_guard lock(state_->mutex);
    if (!state_->rules) {
        std::vector<const Rule*> all;
        for (const Plugin* plugin : state_->loader.withSection("rules")) {
            for (const Rule& rule : plugin->rules) {
                all.push_back(&rule);
            }
        }
        state_->rules = std::move(all);
    }
    return *state_->rules;
}

const std::vector<TacticInfo>& Registry::tactics() const {
    return state_->gather(state_->tactics, "tactics", &Plugin::tactics);
}

const std::vector<FormatInfo>& Registry::readers() const {
    return state_->gather(state_->readers, "readers", &Plugin::readers);
}

const std::vector<FormatInfo>& Registry::writers() const {
    return state_->gather(state_->writers, "writers", &Plugin::writers);
}

const Calculus* Registry::findCalculus(Symbol id) const {
    const std::lock_guard lock(state_->mutex);
    return state_->loader.calculus(id);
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
    const std::lock_guard lock(state_->mutex);
    const Symbol plugin = pluginOf(id);
    const Extensions& extensions = state_->loader.library(plugin).extensions;
    const auto found =
        extensions.find(id.str().substr(std::min(plugin.str().size() + 1, id.str().size())));
    return found == extensions.end() ? nullptr : found->second.get();
}

std::vector<Declaration> Registry::declared(Symbol section) const {
    const std::lock_guard lock(state_->mutex);
    std::vector<Declaration> entries;
    std::vector<const Plugin*> plugins = state_->loader.withSection(section);
    std::ranges::stable_partition(plugins, &Plugin::isShipped);
    for (const Plugin* plugin : plugins) {
        std::ranges::copy_if(
            plugin->declarations, std::back_inserter(entries),
            [section](const Declaration& each) { return each.section == section; });
    }
    return entries;
}

const OperatorInfo* Registry::findOperator(Symbol id) const {
    const std::lock_guard lock(state_->mutex);
    const auto& known = state_->loader.operators();
    if (!known.contains(id)) {
        state_->loader.plugin(pluginOf(id));
    }
    return known.contains(id) ? &known.at(id) : nullptr;
}

Expr Registry::expand(Expr expr) const {
    std::unique_lock lock(state_->mutex);
    const std::shared_ptr<const Definitions> definitions = state_->loader.definitions();
    lock.unlock();
    return expandAll(expr, *definitions);
}

std::string Registry::libraryError(Symbol plugin) const {
    const std::lock_guard lock(state_->mutex);
    return state_->loader.library(plugin).error;
}

std::string Registry::whyMissing(Symbol id) const {
    const std::lock_guard lock(state_->mutex);
    const Symbol plugin = pluginOf(id);
    std::string why = state_->loader.whyUnusable(plugin);
    if (why.empty()) {
        why = libraryError(plugin).empty() ? "has no " + id.str()
                                           : "is broken: " + libraryError(plugin);
    }
    return fmt::format("the plugin {} {}", plugin.str(), why);
}

std::vector<const Dialect*> Registry::notations() const {
    const std::lock_guard lock(state_->mutex);
    std::vector<const Dialect*> all;
    for (const Plugin* plugin : state_->loader.withSection("notations")) {
        for (const Dialect& dialect : plugin->notations) {
            std::erase_if(all,
                          [&dialect](const Dialect* other) { return other->id == dialect.id; });
            all.push_back(&dialect);
        }
    }
    return all;
}

const Dialect* Registry::notation(Symbol id) const {
    std::vector<std::string> ids{"standard"};
    if (id.empty() || id.str() == ids.front()) {
        return nullptr;
    }
    for (const Dialect* dialect : notations()) {
        if (dialect->id == id) {
            return dialect;
        }
        ids.push_back(dialect->id.str());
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
    const std::lock_guard lock(state_->mutex);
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
    // Most goals are for the first, so the others' manifests need not be read.
    const auto defaultAt = [this](std::size_t index) {
        const std::lock_guard lock(state_->mutex);
        return state_->loader.defaultCalculus(index);
    };
    for (std::size_t i = 0; const Calculus* candidate = defaultAt(i); ++i) {
        try {
            candidate = &inNotation(*candidate, notationId);
            const Expr goal = candidate->notation.parseJudgement(text);
            if (candidate->goals.empty() || matchesSchema(candidate->goals[0], goal)) {
                requireGoal(*candidate, goal, text);
                return {candidate, goal};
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
