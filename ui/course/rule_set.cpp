#include "ui/course/rule_set.hpp"

#include "espalier/domain.hpp"
#include "espalier/platform.hpp"
#include "espalier/signs.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/course/course_file.hpp"
#include "ui/course/switches.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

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
    std::map<std::string, std::string> carried = file.draft.ruleSets;
    while (!lineage.back().draft.extends.empty()) {
        const Yaml extends = lineage.back().yaml["extends"];
        if (const auto own = carried.extract(extends.text())) {
            lineage.push_back(readCourseFile(own.mapped(), own.key()));
            continue;
        }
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
        carried = lineage.back().draft.ruleSets;
    }
    return lineage;
}

void requireCarriedPlugins(const Registry& registry, const Yaml& plugins) {
    for (const Yaml::Member& carried : plugins.members()) {
        if (std::ranges::count(registry.pluginsSoFar(), Symbol(carried.key.text()),
                               &PluginInfo::id) == 0) {
            carried.key.fail(fmt::format("this file carries the plugin {}, which has not been "
                                         "added yet. To add it, open this file itself",
                                         shorten(carried.key.text(), 60)));
        }
    }
}

Symbol knownView(const Registry& registry, const Yaml& name) {
    std::vector<std::string> names;
    for (const ViewInfo& view : allViews(registry)) {
        if (view.name.str() == name.text()) {
            return view.name;
        }
        names.push_back(view.name.str());
    }
    const std::string nearest = didYouMean(name.text(), names);
    name.fail(fmt::format("there is no view “{}”{}", shorten(name.text(), 60),
                          nearest.empty() ? "; there are " + join(names, ", ") : nearest));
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

bool isShippedRuleSet(const std::string& name) {
    return shippedFiles().contains(name);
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
        requireCarriedPlugins(registry, layer->yaml["plugins"]);
        requireKnownNames(registry, layer->yaml);
        ruleSet = restricted(registry, std::move(ruleSet), layer->draft.restrictions);
        ruleSet.mode = layer->draft.mode ? layer->draft.mode : ruleSet.mode;
        if (!layer->draft.view.empty()) {
            ruleSet.view = knownView(registry, layer->yaml["view"]);
        }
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

RuleSet restricted(const Registry& registry, RuleSet rules, const Restrictions& restrictions) {
    rules.policy = restricted(registry, std::move(rules.policy), restrictions);
    rules.namedOracles.merge(oraclesNamedIn(registry, restrictions));
    return rules;
}

bool isPureLogic(const Registry& registry, const Goal& goal) {
    if (!goal.judgement || domainOf(goal.judgement) == Symbol("any")) {
        return true;
    }
    const std::vector<Function>& functions = goal.calculus->notation.functions();
    const auto hasMeaning = [&](Expr part) {
        if (part.kind() == Kind::Call) {
            return std::ranges::count(functions, part.head(), &Function::name) > 0;
        }
        const OperatorInfo* info =
            part.kind() == Kind::Operator ? registry.findOperator(part.head()) : nullptr;
        return part.kind() == Kind::Numeral || part.is(Expr::sign()) ||
               (info != nullptr && !info->domain.empty());
    };
    return writtenDefinitions(goal.judgement).empty() &&
           collect(goal.judgement, hasMeaning).empty();
}

Policy policyFor(const Registry& registry, const RuleSet& rules, const Goal& goal) {
    Policy policy = rules.policy;
    if (isPureLogic(registry, goal)) {
        for (const Switch& item : switchesOf(registry)) {
            if (item.isOracle() && !rules.namedOracles.contains(item.id)) {
                policy.disabled.insert(item.id);
            }
        }
    }
    return policy;
}

} // namespace espalier::course
