// What the entries of `only`, `disable` and `enable` stand for.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"
#include "ui/course/draft.hpp"

namespace espalier::course {

/// A rule or a tactic: what a rule set can turn on and off.
struct Switch {
    Symbol id;
    Symbol plugin;
    /// Null for a tactic.
    const Rule* rule = nullptr;

    [[nodiscard]] bool isOracle() const { return rule != nullptr && rule->oracle; }
    [[nodiscard]] bool isOptional() const { return rule != nullptr && rule->optional; }
    /// `entry` is an id, a plugin, a pattern or a kind.
    [[nodiscard]] bool matches(const std::string& entry) const;
    [[nodiscard]] bool matchesAny(const std::vector<std::string>& entries) const;
};

/// All rules, then all tactics.
std::vector<Switch> switchesOf(const Registry& registry);
/// The rules of these calculi, then all tactics.
std::vector<Switch> switchesOf(const Registry& registry, const std::vector<Goal>& goals);

/// `policy` after `restrictions`. An entry that names nothing has no effect here.
Policy restricted(const Registry& registry, Policy policy, const Restrictions& restrictions);

/// The oracles that `only` or `enable` asks for by name, rather than by a pattern that lets them
/// in.
std::set<Symbol> oraclesNamedIn(const Registry& registry, const Restrictions& restrictions);

/// Fails at the first entry of `owner`'s restrictions that names nothing installed.
void requireKnownNames(const Registry& registry, const Yaml& owner);

} // namespace espalier::course
