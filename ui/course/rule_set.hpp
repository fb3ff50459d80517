// Turns a rule set's file into the Policy that the window, the tactics and the checker enforce.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"
#include "ui/course/draft.hpp"

namespace espalier::course {

struct RuleSet {
    std::string title;
    std::string text;
    /// If set, the student cannot switch.
    std::optional<Mode> mode;
    Policy policy;
    /// The oracles that it, or one that it extends, asks for by name.
    std::set<Symbol> namedOracles;
    /// Its problems are written in this, and its proofs shown in it. Empty if it names none.
    Symbol notation;
    /// Proofs are first shown in this, where their calculus has it. Empty if it names none.
    Symbol view;
};

struct ShippedRuleSet {
    /// What `extends` and `--ruleset` call it.
    std::string name;
    std::string title;
    std::string text;
    std::filesystem::path path;
};

/// Sorted by name.
std::vector<ShippedRuleSet> shippedRuleSets();

/// The shipped rule set of that name, or else the file at that path from `folder`.
/// Throws InputError, which names the nearest match.
std::filesystem::path findRuleSet(const std::string& nameOrPath,
                                  const std::filesystem::path& folder = {});

/// An assignment's file is a rule set too. `path` names the text in messages and anchors a
/// relative `extends`. Both throw InputError.
RuleSet readRuleSet(const Registry& registry, std::string_view text,
                    const std::filesystem::path& path = {});
RuleSet openRuleSet(const Registry& registry, const std::filesystem::path& path);

bool isShippedRuleSet(const std::string& name);

/// `rules` after `restrictions`. An entry that names nothing has no effect here.
RuleSet restricted(const Registry& registry, RuleSet rules, const Restrictions& restrictions);

/// Whether the goal speaks of no numbers, arrays or programs. It may be absent.
bool isPureLogic(const Registry& registry, const Goal& goal);
/// What is allowed in a problem with this goal. In pure logic, an oracle must have been named.
Policy policyFor(const Registry& registry, const RuleSet& rules, const Goal& goal);

/// Changes the signs in the labels from one notation's to another's. A label of the rule set's own
/// stays.
void relabel(const Registry& registry, Policy& policy, Symbol from, Symbol to);

} // namespace espalier::course
