#include "ui/course/switches.hpp"

#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "ui/course/course_file.hpp"
#include "ui/course/rule_kinds.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

constexpr std::string_view kindPrefix = "kind:";
constexpr std::string_view anyTactic = "kind:tactic";

/// An optional rule is switched on only by its own id.
bool isAskedFor(const Switch& item, const std::vector<std::string>& entries) {
    return item.isOptional() ? std::ranges::count(entries, item.id.str()) > 0
                             : item.matchesAny(entries);
}

std::vector<Switch> withTactics(const Registry& registry, const std::vector<const Rule*>& rules) {
    std::vector<Switch> switches;
    switches.reserve(rules.size() + registry.tactics().size());
    for (const Rule* rule : rules) {
        if (!joinsLines(*rule)) {
            switches.push_back({rule->id, rule->plugin, rule});
        }
    }
    for (const TacticInfo& tactic : registry.tactics()) {
        switches.push_back({tactic.id, tactic.plugin});
    }
    return switches;
}

/// Nothing is known of the rules of a plugin that is off or broken, so any name in it passes.
bool liesInUnusablePlugin(const Registry& registry, const std::string& entry) {
    return std::ranges::any_of(registry.plugins(), [&entry](const PluginInfo& plugin) {
        return !plugin.usable() && entry.starts_with(plugin.id.str() + ".");
    });
}

std::vector<std::string> knownEntries(const Registry& registry) {
    std::vector<std::string> known{std::string(anyTactic)};
    std::vector<Symbol> kinds = builtInKinds();
    for (const Switch& item : switchesOf(registry)) {
        known.push_back(item.id.str());
        if (item.rule != nullptr) {
            kinds.insert(kinds.end(), item.rule->kinds.begin(), item.rule->kinds.end());
        }
    }
    for (const Symbol kind : kinds) {
        known.push_back(std::string(kindPrefix) + kind.str());
    }
    for (const PluginInfo& plugin : registry.plugins()) {
        known.push_back(plugin.id.str());
    }
    return known;
}

void requireKnownEntries(const Registry& registry, const Yaml& list) {
    const std::vector<std::string> known = knownEntries(registry);
    for (const Yaml& item : itemsOfNames(list)) {
        for (const std::string& entry : namesIn(item)) {
            const bool isKind = entry.starts_with(kindPrefix);
            const auto matches = [&](const std::string& name) {
                return name.starts_with(kindPrefix) ? name == entry : matchesPattern(entry, name);
            };
            if (std::ranges::any_of(known, matches) || liesInUnusablePlugin(registry, entry)) {
                continue;
            }
            const bool isPattern = isKind || entry.find('*') != std::string::npos;
            item.fail(fmt::format("no plugin, rule or tactic {} “{}”{}",
                                  isPattern ? "matches" : "is named", entry,
                                  didYouMean(entry, known)));
        }
    }
}

void requireKnownLabels(const Registry& registry, const Yaml& labels) {
    std::vector<std::string> known;
    for (const Rule* rule : registry.rules()) {
        known.push_back(rule->id.str());
    }
    for (const Yaml::Member& label : labels.members()) {
        const std::string& id = label.key.text();
        if (std::ranges::find(known, id) == known.end() && !liesInUnusablePlugin(registry, id)) {
            label.key.fail(fmt::format("no rule is named “{}”{}", id, didYouMean(id, known)));
        }
    }
}

} // namespace

bool Switch::matches(const std::string& entry) const {
    if (entry.starts_with(kindPrefix)) {
        return rule != nullptr ? isOfKind(*rule, entry.substr(kindPrefix.size()))
                               : entry == anyTactic;
    }
    return matchesPattern(entry, id.str()) || matchesPattern(entry, plugin.str());
}

bool Switch::matchesAny(const std::vector<std::string>& entries) const {
    return std::ranges::any_of(entries,
                               [this](const std::string& entry) { return matches(entry); });
}

std::vector<Switch> switchesOf(const Registry& registry) {
    return withTactics(registry, registry.rules());
}

std::vector<Switch> switchesOf(const Registry& registry, const std::vector<Goal>& goals) {
    std::vector<const Rule*> rules;
    std::set<Symbol> seen;
    for (const Goal& goal : goals) {
        if (goal.calculus != nullptr) {
            std::ranges::copy_if(
                goal.calculus->rules, std::back_inserter(rules),
                [&seen](const Rule* rule) { return seen.insert(rule->id).second; });
        }
    }
    return withTactics(registry, rules);
}

Policy restricted(const Registry& registry, Policy policy, const Restrictions& restrictions) {
    for (const Switch& item : switchesOf(registry)) {
        const bool isOff = item.matchesAny(restrictions.disable);
        const bool isListed = restrictions.only && isAskedFor(item, *restrictions.only);
        if (isAskedFor(item, restrictions.enable) || (item.isOptional() && isListed && !isOff)) {
            policy.disabled.erase(item.id);
        } else if (isOff || (restrictions.only && !item.matchesAny(*restrictions.only))) {
            policy.disabled.insert(item.id);
        }
    }
    for (const auto& [rule, label] : restrictions.labels) {
        policy.labels[rule] = label;
    }
    return policy;
}

std::set<Symbol> oraclesNamedIn(const Registry& registry, const Restrictions& restrictions) {
    std::vector<std::string> entries = restrictions.only.value_or(std::vector<std::string>());
    entries.insert(entries.end(), restrictions.enable.begin(), restrictions.enable.end());
    std::erase_if(entries, [](const std::string& entry) { return entry.starts_with('*'); });
    std::set<Symbol> named;
    for (const Switch& item : switchesOf(registry)) {
        if (item.isOracle() && item.matchesAny(entries)) {
            named.insert(item.id);
        }
    }
    return named;
}

void requireKnownNames(const Registry& registry, const Yaml& owner) {
    for (const std::string_view key : {"only", "disable", "enable"}) {
        if (owner[key]) {
            requireKnownEntries(registry, owner[key]);
        }
    }
    if (owner["labels"]) {
        requireKnownLabels(registry, owner["labels"]);
    }
}

} // namespace espalier::course
