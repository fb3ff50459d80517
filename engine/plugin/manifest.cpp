#include "engine/plugin/manifest.hpp"

#include "engine/syntax/dialect.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

template <class Interface> bool isA(const Extension* extension) {
    return dynamic_cast<const Interface*>(extension) != nullptr;
}

/// Those of `all` that the patterns name, in their own order. Each pattern must name one.
std::vector<bool> selected(const Yaml& patterns, Symbol plugin,
                           const std::vector<std::string>& all) {
    std::vector<bool> chosen(all.size(), !patterns);
    for (const Yaml& pattern : patterns.items()) {
        const std::string full = qualified(plugin, pattern.text()).str();
        bool any = false;
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (matchesPattern(full, all[i])) {
                chosen[i] = any = true;
            }
        }
        if (!any) {
            pattern.fail(
                fmt::format("“{}” names nothing{}", pattern.text(), didYouMean(full, all)));
        }
    }
    return chosen;
}

std::multimap<Symbol, std::size_t> nameSlotsOf(const Grammar& grammar) {
    std::set<std::pair<Symbol, std::size_t>> found;
    for (const Form& form : grammar.forms) {
        const std::vector<const Slot*> slots = form.childSlots();
        for (std::size_t i = 0; i < slots.size(); ++i) {
            if (slots[i]->type == Slot::Type::Variable && !form.means) {
                found.emplace(form.head, i);
            }
        }
    }
    return {found.begin(), found.end()};
}

class PluginReader {
public:
    PluginReader(const Yaml& manifest, PluginInfo& info, Plugin& plugin,
                 const std::vector<const Plugin*>& required, const Registry& registry)
        : manifest_(manifest), info_(info), plugin_(plugin), required_(required),
          registry_(registry) {}

    void run() {
        for (const Plugin* other : required_) {
            append(visible_, other->tables);
            conditions_.insert(conditions_.end(), other->conditions.begin(),
                               other->conditions.end());
        }
        plugin_.tables = readNotation(manifest_, info_.id, visible_);
        const std::vector<Form>& forms = plugin_.tables.forms;
        plugin_.isUsers = plugin_.isUsers && std::ranges::none_of(forms, &Form::soft);
        for (const Form& form : plugin_.isUsers ? std::span(forms) : std::span<const Form>()) {
            addSigns(plugin_.tables.usersSigns, form.slots);
        }
        append(visible_, plugin_.tables);
        readEquationsAndDialects();
        if (manifest_["rules"] || manifest_["calculi"] || !plugin_.tables.forms.empty()) {
            notation_ = Notation(std::make_shared<Grammar>(visible_));
        }
        plugin_.notation = notation_;
        if (const Yaml meanings = manifest_["meanings"]) {
            if (plugin_.tables.forms.empty()) {
                meanings.fail("the plugin declares no operator or judgement to give a meaning to");
            }
            plugin_.definitions = readMeanings(meanings, info_.id, notation_);
        }
        for (const Form& form : plugin_.tables.forms) {
            if (!form.replaces.empty()) {
                plugin_.definitions.emplace(form.id, meaningOfReplacement(form));
            }
        }
        readExtensions();
        readRules();
        if (!info_.errors.empty()) {
            return;
        }
        for (const Yaml::Member& entry : manifest_["calculi"].members()) {
            if (!plugin_.yields.contains(entry.key.text())) {
                plugin_.calculi.push_back(readCalculus(entry));
            }
        }
        for (const Yaml& name : manifest_["joins"].items()) {
            const Calculus& joined = knownCalculus(name);
            for (const Rule& rule : plugin_.rules) {
                requireWritable(rule, joined, name);
            }
        }
        if (!plugin_.promises.empty() && info_.library.empty()) {
            manifest_.fail(fmt::format("{} needs code, but the manifest names no library",
                                       plugin_.promises[0].first.str()));
        }
    }

private:
    [[nodiscard]] std::vector<const Plugin*> withRequired() const {
        std::vector<const Plugin*> sources = required_;
        sources.push_back(&plugin_);
        return sources;
    }

    void readEquationsAndDialects() {
        NotationTables more;
        if (const Yaml section = manifest_["equations"]) {
            NotationTables plain = visible_;
            plain.equations.clear();
            more.equations = readEquations(section, info_.id,
                                           Notation(std::make_shared<Grammar>(std::move(plain))));
        }
        if (const Yaml accepts = manifest_["accepts"]) {
            accepts.allowKeys({"forms", "brackets", "chains"});
            more.accepted.push_back(readDialect(accepts, info_.id, visible_));
            for (const auto& [id, slots] : more.accepted.back().forms) {
                if (plugin_.isUsers) {
                    addSigns(more.usersSigns, slots);
                }
            }
        }
        append(visible_, more);
        append(plugin_.tables, more);
        for (const auto& [id, keys] : manifest_["notations"].members()) {
            keys.allowKeys({"name", "explain", "forms", "levels", "brackets", "blocks", "letters",
                            "calls", "quantifiers", "mixes", "variables", "domain", "lenient"});
            Dialect& dialect =
                plugin_.notations.emplace_back(readDialect(keys, info_.id, visible_));
            dialect.id = localName(id);
            dialect.isUsers = plugin_.isUsers;
            dialect.name = keys["name"].textOr(id.text());
        }
    }

    template <class Interface> Symbol promise(const Yaml& name) {
        const Symbol id = qualified(info_.id, localName(name));
        plugin_.promises.emplace_back(id, &isA<Interface>);
        return id;
    }

    std::vector<FormatInfo> readFormats(const Yaml& section) {
        std::vector<FormatInfo> formats;
        for (const auto& [key, value] : section.members()) {
            value.allowKeys({"label", "extension", "clipboard"});
            formats.push_back(
                {promise<Extension>(key), key.text(), value["label"].textOr(key.text()),
                 value["extension"].textOr(key.text()), value["clipboard"].textOr("")});
        }
        return formats;
    }

    void readExtensions() {
        for (const Yaml& name : manifest_["conditions"].items()) {
            plugin_.conditions.push_back(promise<SideCondition>(name).str());
            conditions_.push_back(plugin_.conditions.back());
        }
        for (const Yaml& name : manifest_["checks"].items()) {
            plugin_.checks.push_back(promise<SideCondition>(name));
        }
        for (const auto& [key, value] : manifest_["tactics"].members()) {
            value.allowKeys({"label", "explain", "advises", "default"});
            plugin_.tactics.push_back(
                {promise<Extension>(key), info_.id, value["label"].textOr(key.text()),
                 std::string(trim(value["explain"].textOr(""))), value["advises"].flagOr(false),
                 value["default"].flagOr(false)});
        }
        for (const auto& [section, entries] : manifest_.members()) {
            if (isPassedOn(section.text())) {
                for (const auto& [key, value] : entries.members()) {
                    plugin_.declarations.push_back(
                        {section.text(), promise<Extension>(key), info_.id, key.text(), value});
                }
            }
        }
        plugin_.readers = readFormats(manifest_["readers"]);
        plugin_.writers = readFormats(manifest_["writers"]);
    }

    /// One rule's mistake does not hide the next one's.
    void readRules() {
        const Yaml section = manifest_["rules"];
        for (const Yaml::Member& entry : section.members()) {
            try {
                const Rule& rule = plugin_.rules.emplace_back(
                    readRule(entry, info_.id, notation_, conditions_, registry_));
                if (rule.oracle) {
                    promise<Oracle>(entry.key);
                }
                const std::string& copier = rule.copyWith.str();
                if (copier.starts_with(info_.id.str() + ".") &&
                    !section[copier.substr(info_.id.str().size() + 1)]) {
                    entry.value["copy-with"].fail("there is no rule " + copier);
                }
            } catch (const InputError& error) {
                info_.errors.push_back(error);
            }
        }
    }

    [[nodiscard]] const Calculus& knownCalculus(const Yaml& name) const {
        std::vector<std::string> ids;
        for (const Plugin* source : withRequired()) {
            for (const Calculus& calculus : source->calculi) {
                if (ids.emplace_back(calculus.id.str()) == name.text()) {
                    return calculus;
                }
            }
        }
        name.fail(
            fmt::format("no calculus “{}” is declared above or by a plugin under “requires”{}",
                        name.text(), didYouMean(name.text(), ids)));
    }

    static void requireWritable(const Rule& rule, const Calculus& calculus, const Yaml& where) {
        if (const Expr foreign = foreignOperator(rule, calculus)) {
            where.fail(fmt::format("the rule {} uses {}, which is not in the notation of {}",
                                   rule.id.str(), foreign.head().str(), calculus.id.str()));
        }
    }

    [[nodiscard]] Notation narrowed(const Yaml& patterns) const {
        if (!patterns) {
            return notation_;
        }
        std::vector<std::string> ids(visible_.forms.size());
        std::transform(visible_.forms.begin(), visible_.forms.end(), ids.begin(),
                       [](const Form& form) { return form.id.str(); });
        const std::vector<bool> chosen = selected(patterns, info_.id, ids);
        NotationTables tables = visible_;
        tables.forms.clear();
        for (std::size_t i = 0; i < chosen.size(); ++i) {
            if (chosen[i]) {
                tables.forms.push_back(visible_.forms[i]);
            }
        }
        return Notation(std::make_shared<Grammar>(std::move(tables)));
    }

    void pickRules(const Yaml::Member& entry, Calculus& calculus) {
        std::vector<std::string> ids;
        std::vector<const Rule*> rules;
        const std::vector<const Plugin*> sources =
            entry.value["rules"] ? withRequired() : std::vector<const Plugin*>{&plugin_};
        for (const Plugin* source : sources) {
            for (const Rule& rule : source->rules) {
                ids.push_back(rules.emplace_back(&rule)->id.str());
            }
        }
        const std::vector<bool> chosen = selected(entry.value["rules"], info_.id, ids);
        for (std::size_t i = 0; i < chosen.size(); ++i) {
            if (chosen[i]) {
                requireWritable(*calculus.rules.emplace_back(rules[i]), calculus, entry.key);
            }
        }
        for (const Yaml& name : entry.value["includes"].items()) {
            const Calculus& included = knownCalculus(name);
            plugin_.includes[calculus.id].push_back(included.id);
            for (const Plugin* source : withRequired()) {
                if (const auto own = source->ownRules.find(included.id);
                    own != source->ownRules.end()) {
                    for (const Rule* rule : own->second) {
                        requireWritable(*rule, calculus, name);
                    }
                }
            }
        }
        plugin_.ownRules[calculus.id] = calculus.rules;
    }

    void readChecks(Calculus& calculus) {
        for (const Plugin* source : withRequired()) {
            for (const Symbol id : source->checks) {
                calculus.checks.emplace_back([&registry = registry_, id]() -> const SideCondition& {
                    return registry.require<SideCondition>(id);
                });
            }
        }
    }

    /// A key of the calculus that is for an extension, whose entry names it as its `calculus-key`.
    [[nodiscard]] std::string claimedKey(const Yaml& keys) const {
        for (const Plugin* source : required_) {
            for (const Declaration& entry : source->declarations) {
                if (const Yaml key = entry.keys["calculus-key"]; key && keys[key.text()]) {
                    return key.text();
                }
            }
        }
        return "views";
    }

    Calculus readCalculus(const Yaml::Member& entry) {
        const Yaml& keys = entry.value;
        keys.allowKeys({"name", "explain", "goal", "premise", "default", "notation", "rules",
                        "includes", "semantics", "examples", "tests", "search", "family", "views",
                        "view", "since", claimedKey(keys)});
        Calculus calculus;
        calculus.id = localName(entry.key);
        calculus.plugin = info_.id;
        calculus.name = keys["name"].textOr(entry.key.text());
        calculus.explanation = trim(keys["explain"].textOr(""));
        calculus.location = entry.key.location();
        calculus.notation = narrowed(keys["notation"]);
        calculus.hasInnerLists = calculus.notation.grammar().hasInnerLists;
        calculus.nameSlots = nameSlotsOf(calculus.notation.grammar());
        for (const Form& form : calculus.notation.tables().forms) {
            for (const std::size_t operand : form.assigns.value_or(std::vector<std::size_t>())) {
                calculus.assignedSlots.emplace(form.head, operand);
            }
        }
        if (calculus.notation.grammar().judgements.empty()) {
            entry.key.fail("a calculus needs a judgement in its notation");
        }
        for (const Yaml& goal : keys["goal"].items()) {
            calculus.goals.push_back(readSchema(goal, calculus.notation));
        }
        for (const Yaml& premise : keys["premise"].items()) {
            calculus.premises.push_back(readSchema(premise, calculus.notation));
        }
        calculus.givesWay = keys["default"].textOr("") == "last";
        calculus.isDefault = calculus.givesWay || keys["default"].flagOr(false);
        calculus.facts = readFacts(keys["search"]);
        calculus.viewFacts = readFacts(keys["view"]);
        calculus.family = keys["family"].textOr("");
        for (const Yaml& view : keys["views"].items()) {
            calculus.views.emplace_back(localName(view));
        }
        readChecks(calculus);

        pickRules(entry, calculus);
        if (const Yaml semantics = keys["semantics"]) {
            calculus.semantics = qualified(info_.id, semantics.text());
            if (semantics.text().find('.') == std::string::npos) {
                promise<Extension>(semantics);
            }
        }
        for (const Yaml& example : keys["examples"].items()) {
            calculus.examples.push_back(example.text());
        }
        keys["tests"].allowKeys({"provable", "unprovable"});
        for (const auto& [key, goals] : keys["tests"].members()) {
            for (const Yaml& goal : goals.items()) {
                info_.tests.push_back(
                    {calculus.id, goal.text(), key.text() == "provable", goal.location()});
            }
        }
        return calculus;
    }

    const Yaml& manifest_;
    PluginInfo& info_;
    Plugin& plugin_;
    const std::vector<const Plugin*>& required_;
    const Registry& registry_;
    NotationTables visible_;
    Notation notation_;
    std::vector<std::string> conditions_;
};

} // namespace

void readPlugin(const Yaml& manifest, PluginInfo& info, Plugin& plugin,
                const std::vector<const Plugin*>& required, const Registry& registry) {
    PluginReader(manifest, info, plugin, required, registry).run();
}

} // namespace espalier
