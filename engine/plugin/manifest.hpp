// Reads the sections of a plugin.yaml; docs/manifest.md defines them. All throw InputError.
#pragma once

#include "engine/plugin/meanings.hpp"
#include "engine/syntax/grammar.hpp"
#include "espalier/registry.hpp"
#include "espalier/yaml.hpp"

#include <deque>

namespace espalier {

/// A plugin's own name for something, which must suit a file and a rule set.
std::string localName(const Yaml& name);
/// "plugin.name", unless `name` is already some plugin's.
Symbol qualified(Symbol plugin, const std::string& name);
/// Reads a schema, and places any error in the manifest.
Expr readSchema(const Yaml& text, const Notation& notation, Symbol sort = {});
Facts readFacts(const Yaml& search);

void append(NotationTables& tables, const NotationTables& more);
/// What the manifest declares, on top of what its requirements do.
NotationTables readNotation(const Yaml& manifest, Symbol plugin, const NotationTables& inherited);

/// The keys that `accepts` and each entry of `notations` share.
Dialect readDialect(const Yaml& keys, Symbol plugin, const NotationTables& tables);

/// `conditions` are the ids of the side conditions that it may use.
Rule readRule(const Yaml::Member& entry, Symbol plugin, const Notation& notation,
              const std::vector<std::string>& conditions, const Registry& registry);

/// All that one manifest declares.
struct Plugin {
    NotationTables tables;
    Notation notation;
    Definitions definitions;
    std::vector<Dialect> notations;
    /// Set before it is read: the calculi that a plugin from a later folder declares too.
    std::set<Symbol> yields;
    bool isShipped = false;
    /// Also set before: it is not a shipped one. One with a later form of its own was written with
    /// the later forms in mind, and stops counting as such.
    bool isUsers = false;
    /// The conditions that may object to a goal, in its calculi and those of plugins that require
    /// it.
    std::vector<Symbol> checks;
    std::vector<std::string> conditions;
    std::deque<Rule> rules;
    std::deque<Calculus> calculi;
    /// By calculus, its rules but for those that it includes or that join it.
    std::map<Symbol, std::vector<const Rule*>> ownRules;
    std::map<Symbol, std::vector<Symbol>> includes;
    std::vector<Declaration> declarations;
    std::vector<TacticInfo> tactics;
    std::vector<FormatInfo> readers;
    std::vector<FormatInfo> writers;
    /// What the library must supply, with a test of its kind.
    std::vector<std::pair<Symbol, bool (*)(const Extension*)>> promises;
};

/// Whether a manifest's key is none of the engine's.
bool isPassedOn(const std::string& section);
/// The keys that say what a plugin is.
void readAbout(const Yaml& manifest, PluginInfo& info);
/// The rest, given all the plugins that it requires. Records its rules' errors in `info`.
void readPlugin(const Yaml& manifest, PluginInfo& info, Plugin& plugin,
                const std::vector<const Plugin*>& required, const Registry& registry);

/// An operator of the rule that the calculus cannot write; absent if there is none.
Expr foreignOperator(const Rule& rule, const Calculus& calculus);

} // namespace espalier
