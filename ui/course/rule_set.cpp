#include "ui/course/rule_set.hpp"

#include "espalier/platform.hpp"
#include "espalier/signs.hpp"
#include "espalier/text.hpp"
#include "ui/course/course_file.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

/// A rule or a tactic: what a rule set can turn on and off.
struct Switch {
    Symbol id;
    Symbol plugin;
    bool optional = false;

    /// An optional rule is switched on only by its own id.
    [[nodiscard]] bool askedForIn(const std::vector<std::string>& entries) const {
        return optional ? std::count(entries.begin(), entries.end(), id.str()) > 0
                        : namedIn(entries);
    }

    [[nodiscard]] bool namedBy(const std::string& entry) const {
        return matchesPattern(entry, id.str()) || matchesPattern(entry, plugin.str());
    }

    [[nodiscard]] bool namedIn(const std::vector<std::string>& entries) const {
        return std::any_of(entries.begin(), entries.end(),
                           [this](const std::string& entry) { return namedBy(entry); });
    }
};

std::vector<Switch> switchesOf(const Registry& registry) {
    std::vector<Switch> switches;
    for (const Rule* rule : registry.rules()) {
        switches.push_back({rule->id, rule->plugin, rule->optional});
    }
    for (const TacticInfo& tactic : registry.tactics()) {
        switches.push_back({tactic.id, tactic.plugin});
    }
    return switches;
}

/// Nothing is known of the rules of a plugin that is off or broken, so any name in it passes.
bool liesInUnusablePlugin(const Registry& registry, const std::string& entry) {
    return std::any_of(registry.plugins().begin(), registry.plugins().end(),
                       [&entry](const PluginInfo& plugin) {
                           return !plugin.usable() && entry.starts_with(plugin.id.str() + ".");
                       });
}

void requireKnownEntries(const Registry& registry, const Yaml& list) {
    std::vector<std::string> known;
    for (const Switch& item : switchesOf(registry)) {
        known.push_back(item.id.str());
    }
    for (const PluginInfo& plugin : registry.plugins()) {
        known.push_back(plugin.id.str());
    }
    for (const Yaml& item : list.items()) {
        for (const std::string& entry : namesIn(item)) {
            const auto matches = [&](const std::string& id) { return matchesPattern(entry, id); };
            if (std::none_of(known.begin(), known.end(), matches) &&
                !liesInUnusablePlugin(registry, entry)) {
                item.fail(fmt::format("no plugin, rule or tactic {} “{}”{}",
                                      entry.find('*') == std::string::npos ? "is named" : "matches",
                                      entry, didYouMean(entry, known)));
            }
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
        if (std::find(known.begin(), known.end(), id) == known.end() &&
            !liesInUnusablePlugin(registry, id)) {
            label.key.fail(fmt::format("no rule is named “{}”{}", id, didYouMean(id, known)));
        }
    }
}

std::map<std::string, std::filesystem::path> shippedFiles() {
    std::map<std::string, std::filesystem::path> files;
    std::error_code absent;
    for (const auto& entry :
         std::filesystem::directory_iterator(platform::installedData() / "rulesets", absent)) {
        if (entry.path().extension() == ".yaml") {
            files[entry.path().stem().string()] = entry.path();
        }
    }
    return files;
}

/// `file`, then the one that it extends, and so on.
std::vector<CourseFile> lineageOf(const CourseFile& file, std::filesystem::path path) {
    std::vector<CourseFile> lineage{file};
    std::vector<std::filesystem::path> seen{path};
    while (!lineage.back().draft.extends.empty()) {
        const Yaml extends = lineage.back().yaml["extends"];
        try {
            path = findRuleSet(extends.text(), path.parent_path());
        } catch (const InputError& error) {
            extends.fail(error.cause());
        }
        std::string circle;
        for (const std::filesystem::path& earlier : seen) {
            std::error_code unsaved;
            if (!circle.empty() || std::filesystem::equivalent(earlier, path, unsaved)) {
                circle += earlier.filename().string() + " → ";
            }
        }
        if (!circle.empty()) {
            extends.fail("a rule set cannot extend itself: " + circle + path.filename().string());
        }
        seen.push_back(path);
        lineage.push_back(readCourseFile(readTextFile(path), path.string()));
    }
    return lineage;
}

} // namespace

std::vector<ShippedRuleSet> shippedRuleSets() {
    std::vector<ShippedRuleSet> ruleSets;
    for (const auto& [name, path] : shippedFiles()) {
        const Draft draft = readDraft(readTextFile(path), path.string());
        ruleSets.push_back({name, draft.title, draft.text, path});
    }
    return ruleSets;
}

std::filesystem::path findRuleSet(const std::string& nameOrPath,
                                  const std::filesystem::path& folder) {
    std::vector<std::string> names;
    for (const auto& [name, path] : shippedFiles()) {
        if (name == nameOrPath) {
            return path;
        }
        names.push_back(name);
    }
    std::filesystem::path path = folder / nameOrPath;
    std::error_code unreachable;
    if (std::filesystem::exists(path, unreachable)) {
        return path;
    }
    const std::string nearest = didYouMean(nameOrPath, names);
    throw InputError(fmt::format("“{}” is neither a file nor a shipped rule set{}", path.string(),
                                 nearest.empty() ? "; those are " + join(names, ", ") : nearest));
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

RuleSet resolveRuleSet(const Registry& registry, const CourseFile& file,
                       const std::filesystem::path& path) {
    RuleSet ruleSet{file.draft.title, file.draft.text};
    for (const Rule* rule : registry.rules()) {
        if (rule->optional) {
            ruleSet.policy.disabled.insert(rule->id);
        }
    }
    const std::vector<CourseFile> lineage = lineageOf(file, path);
    for (auto layer = lineage.rbegin(); layer != lineage.rend(); ++layer) {
        requireKnownNames(registry, layer->yaml);
        ruleSet.inherited = std::move(ruleSet.policy);
        ruleSet.policy = restricted(registry, ruleSet.inherited, layer->draft.restrictions);
        ruleSet.mode = layer->draft.mode ? layer->draft.mode : ruleSet.mode;
        if (!layer->draft.notation.empty()) {
            try {
                std::ignore = registry.notation(ruleSet.notation = layer->draft.notation);
            } catch (const InputError& error) {
                layer->yaml["notation"].fail(error.cause());
            }
        }
    }
    relabel(registry, ruleSet.policy, {}, ruleSet.notation);
    return ruleSet;
}

void relabel(const Registry& registry, Policy& policy, Symbol from, Symbol to) {
    std::set<Symbol> done;
    for (const Calculus* calculus :
         from == to ? std::vector<const Calculus*>() : registry.calculi()) {
        const Notation& before = registry.inNotation(*calculus, from).notation;
        const Notation& after = registry.inNotation(*calculus, to).notation;
        for (const Rule* rule : calculus->rules) {
            if (done.insert(rule->id).second &&
                policy.label(*rule) == respeltLabel(before, rule->label)) {
                policy.labels[rule->id] = respeltLabel(after, rule->label);
            }
        }
    }
}

RuleSet readRuleSet(const Registry& registry, std::string_view text,
                    const std::filesystem::path& path) {
    return resolveRuleSet(registry, readCourseFile(text, path.string()), path);
}

RuleSet openRuleSet(const Registry& registry, const std::filesystem::path& path) {
    return readRuleSet(registry, readTextFile(path), path);
}

Policy restricted(const Registry& registry, Policy policy, const Restrictions& restrictions) {
    for (const Switch& item : switchesOf(registry)) {
        if (item.askedForIn(restrictions.enable) ||
            (item.optional && restrictions.only && item.askedForIn(*restrictions.only) &&
             !item.namedIn(restrictions.disable))) {
            policy.disabled.erase(item.id);
        } else if (item.namedIn(restrictions.disable) ||
                   (restrictions.only && !item.namedIn(*restrictions.only))) {
            policy.disabled.insert(item.id);
        }
    }
    for (const auto& [rule, label] : restrictions.labels) {
        policy.labels[rule] = label;
    }
    return policy;
}

void setAllowed(const Registry& registry, const Policy& base, Restrictions& restrictions, Symbol id,
                bool allowed) {
    const Policy before = restricted(registry, base, restrictions);
    const std::vector<Switch> switches = switchesOf(registry);
    const auto target = std::find_if(switches.begin(), switches.end(),
                                     [id](const Switch& item) { return item.id == id; });
    if (target == switches.end() || before.allows(id) == allowed) {
        return;
    }
    if (allowed) {
        std::erase(restrictions.disable, id.str());
    } else {
        // `enable` has the last word, so a wider entry there gives way to the rules it stood for.
        std::erase_if(restrictions.enable,
                      [&target](const std::string& entry) { return target->namedBy(entry); });
    }
    const Policy after = restricted(registry, base, restrictions);
    for (const Switch& item : switches) {
        const bool wanted = item.id == id ? allowed : before.allows(item.id);
        if (after.allows(item.id) != wanted) {
            (wanted ? restrictions.enable : restrictions.disable).push_back(item.id.str());
        }
    }
}

} // namespace espalier::course
