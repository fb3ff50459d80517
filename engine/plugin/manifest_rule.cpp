#include "engine/plugin/manifest.hpp"
#include "engine/plugin/numeric_conditions.hpp"
#include "engine/plugin/schema_mistakes.hpp"
#include "engine/syntax/lexer.hpp"
#include "espalier/matching.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

/// The kernel's own tests, each with its number of operands.
const std::map<std::string, std::size_t>& builtInTests() {
    static const std::map<std::string, std::size_t> tests{
        {"fresh", 1}, {"variable", 1}, {"atom", 1}, {"absent", 2}, {"distinct", 2}};
    return tests;
}

/// What a rule's schemas say of one of their variables.
struct Usage {
    Symbol sort;
    bool context = false;
    /// It is bound, substituted for or assigned to, so only a name will do.
    bool variable = false;
    /// Matching the goal or a value of the user's gives it a value.
    bool supplied = false;
};

class RuleReader {
public:
    RuleReader(const Yaml::Member& entry, Symbol plugin, const Notation& notation,
               const std::vector<std::string>& conditions, const Registry& registry)
        : keys_(entry.value), conditions_(conditions), registry_(registry) {
        rule_.id = qualified(plugin, localName(entry.key));
        rule_.plugin = plugin;
        rule_.location = entry.key.location();
        rule_.notation = notation;
        rule_.label = entry.key.text();
    }

    Rule run() {
        keys_.allowKeys({"label", "group", "explain", "premises", "conclusion", "ask", "where",
                         "oracle", "suggest", "copy-with", "invertible", "search", "optional",
                         "view", "kind", "finds"});
        rule_.optional = keys_["optional"].flagOr(false);
        rule_.label = keys_["label"].textOr(rule_.label);
        rule_.group = keys_["group"].textOr("Rules");
        rule_.explanation = trim(keys_["explain"].textOr(""));
        rule_.invertible = keys_["invertible"].flagOr(false);
        rule_.facts = readFacts(keys_["search"]);
        rule_.viewFacts = readFacts(keys_["view"]);
        for (const Yaml& kind : keys_["kind"].items()) {
            rule_.kinds.emplace_back(localName(kind));
        }
        if (const Yaml copier = keys_["copy-with"]) {
            rule_.copyWith = qualified(rule_.plugin, copier.text());
        }
        rule_.conclusion = schemaAt(keys_.required("conclusion"), {}, true);
        for (const Yaml& premise : keys_["premises"].items()) {
            rule_.premises.push_back(schemaAt(premise, {}, false));
        }
        readParameters();
        readConditions();
        requireAllSupplied();
        for (const auto& [schema, where] : schemas_) {
            if (const std::string mistake = mistakeIn(schema, rule_); !mistake.empty()) {
                where.fail(mistake);
            }
        }
        findSplits();
        for (const Yaml& suggestion : keys_["suggest"].items()) {
            readSuggestion(suggestion);
        }
        if (keys_["oracle"].flagOr(false)) {
            if (!rule_.premises.empty() || !rule_.parameters.empty()) {
                keys_["oracle"].fail("an oracle's rule has no premises and asks for nothing");
            }
            rule_.oracle = [&registry = registry_, id = rule_.id]() -> const Oracle& {
                return registry.require<Oracle>(id);
            };
        }
        return std::move(rule_);
    }

private:
    Expr schemaAt(const Yaml& text, Symbol sort, bool supplies) {
        const Expr schema = readSchema(text, rule_.notation, sort);
        if (isContextName(text.text()) && isPlainName(rule_.notation.grammar(), text.text()) &&
            rule_.notation.print(schema) != text.text()) {
            text.fail("a context alone is no judgement; a schema with a comma needs quotes");
        }
        note(schema, text, supplies);
        schemas_.emplace_back(schema, text);
        return schema;
    }

    Usage& use(Symbol name, Symbol sort, const Yaml& where) {
        Usage& usage = usages_[name];
        if (!sort.empty() && !usage.sort.empty() && usage.sort != sort) {
            where.fail(fmt::format("{} stands for {} in one place and {} in another", name.str(),
                                   withArticle(usage.sort.str()), withArticle(sort.str())));
        }
        usage.sort = sort.empty() ? usage.sort : sort;
        return usage;
    }

    void note(Expr schema, const Yaml& where, bool supplies) {
        switch (schema.kind()) {
        case Kind::Unknown:
            where.fail("a schema cannot hold an unknown");
        case Kind::Name:
        case Kind::Context: {
            const bool known = usages_.contains(schema.head());
            Usage& usage = use(schema.head(), schema.sort(), where);
            if (known && usage.context != (schema.kind() == Kind::Context)) {
                where.fail(schema.head().str() + " is a context, so it can only stand in a list");
            }
            usage.context = schema.kind() == Kind::Context;
            usage.supplied |= supplies;
            return;
        }
        case Kind::Scope:
            use(schema.label(), schema.sort(), where).variable = true;
            usages_[schema.label()].supplied |= supplies;
            break;
        case Kind::Substitution:
            if (schema[1].kind() == Kind::Name) {
                use(schema[1].head(), {}, where);
            } else {
                use(schema[2].head(), schema[1].sort(), where);
                note(schema[1], where, false);
            }
            use(schema[2].head(), {}, where).variable = true;
            substitutions_.emplace_back(schema, where);
            note(schema[0], where, false);
            return;
        case Kind::Application:
            note(schema[0], where, false);
            return;
        case Kind::List:
            for (const Expr item : schema.operands()) {
                noteItem(item, where, supplies);
            }
            return;
        default:
            noteVariableSlots(schema, where);
            break;
        }
        for (const Expr child : schema.children()) {
            note(child, where, supplies);
        }
    }

    /// Only the context of a wrapped context gets its value there; it may be empty.
    void noteItem(Expr item, const Yaml& where, bool supplies) {
        if (item.kind() != Kind::Context &&
            !collect(item, [](Expr part) { return part.kind() == Kind::List; }).empty()) {
            requirePlainInnerLists(item, where);
            note(item, where, supplies);
            return;
        }
        const auto contexts = collect(item, [](Expr part) { return part.kind() == Kind::Context; });
        const auto binds = [](Expr part) { return part.kind() == Kind::Scope && contextIn(part); };
        if (contexts.size() > 1 || !collect(item, binds).empty()) {
            where.fail("an item of a list may hold one context, and not under a binder");
        }
        note(item, where, supplies && contexts.empty());
        if (!contexts.empty()) {
            note(contexts[0], where, supplies);
        }
    }

    static void requirePlainInnerLists(Expr schema, const Yaml& where) {
        const auto wrapsContext = [](Expr part) {
            return part.kind() != Kind::List && part.kind() != Kind::Context && contextIn(part);
        };
        if (!collect(schema, wrapsContext).empty()) {
            where.fail("in and around a list inside an operator, a context must stand alone");
        }
    }

    void noteVariableSlots(Expr schema, const Yaml& where) {
        if (const Form* form = rule_.notation.grammar().formOf(schema)) {
            const std::vector<const Slot*> slots = form->childSlots();
            for (std::size_t i = 0; i < slots.size(); ++i) {
                if (slots[i]->type == Slot::Type::Variable) {
                    use(schema[i].head(), slots[i]->sort, where).variable = true;
                }
            }
        }
    }

    void settleSubstitutions() {
        for (const auto& [schema, where] : substitutions_) {
            const Symbol known = usages_[schema[2].head()].sort;
            const Symbol sort = known.empty() ? schema[2].sort() : known;
            use(schema[2].head(), sort, where);
            if (schema[1].kind() == Kind::Name) {
                use(schema[1].head(), sort, where);
            }
        }
    }

    void readParameters() {
        rule_.finds = static_cast<bool>(keys_["finds"]);
        if (rule_.finds && keys_["ask"]) {
            keys_["finds"].fail("a rule has “ask” or “finds”, and not both");
        }
        const Yaml asked = keys_[rule_.finds ? "finds" : "ask"];
        for (const auto& [key, value] : asked.members()) {
            Parameter parameter{key.text()};
            if (!isPlainName(rule_.notation.grammar(), parameter.name)) {
                key.fail("what a rule asks for is named like any other variable of its schemas");
            }
            if (value.type() != Yaml::Type::Map) {
                parameter.prompt = value.text();
            } else {
                value.allowKeys({"prompt", "like", "sort"});
                parameter.prompt = value.required("prompt").text();
                const Symbol known = usages_[parameter.name].sort;
                const Symbol sort = value["sort"].textOr(
                    (known.empty() ? rule_.notation.grammar().sorts.at(0).id : known).str());
                if (value["like"]) {
                    parameter.shape = schemaAt(value["like"], sort, true);
                }
                if (value["like"] || value["sort"]) {
                    use(parameter.name, sort, key);
                }
            }
            rule_.parameters.push_back(std::move(parameter));
        }
        settleSubstitutions();
        for (Parameter& parameter : rule_.parameters) {
            Usage& usage = usages_[parameter.name];
            if (usage.sort.empty() || usage.context) {
                asked.fail(
                    fmt::format("{} is asked for, but {}", parameter.name.str(),
                                usage.context ? "is a context" : "no schema of the rule uses it"));
            }
            usage.supplied = true;
            parameter.sort = usage.sort;
            parameter.variable = usage.variable;
        }
    }

    void readConditions() {
        for (const Yaml& entry : keys_["where"].items()) {
            std::vector<std::string_view> words = splitWords(entry.text());
            if (words.size() < 2) {
                entry.fail("a condition is a test and its variables, as in “fresh y”");
            }
            if (words.size() == 2 && words[0] == "new-to-branch") {
                rule_.newNames.emplace_back(words[1]);
                words[0] = "fresh";
            }
            Condition condition{words[0]};
            for (const Symbol name : std::span(words).subspan(1)) {
                if (name.str() == "root" && !usages_.contains(name) &&
                    !builtInTests().contains(condition.test.str())) {
                    condition.operands.push_back(Expr::name({}, kernel::rootVariable()));
                    continue;
                }
                if (!usages_.contains(name) || usages_[name].context) {
                    entry.fail(fmt::format("{} is not a variable of this rule; a condition is a "
                                           "test and its variables, as in “fresh y”",
                                           name.str()));
                }
                condition.operands.push_back(Expr::name(usages_[name].sort, name));
            }
            const auto builtIn = builtInTests().find(condition.test.str());
            if (builtIn == builtInTests().end()) {
                resolveCondition(condition, entry);
            } else if (builtIn->second != condition.operands.size()) {
                entry.fail(
                    fmt::format("{} takes {}", words[0], counted(builtIn->second, "variable")));
            } else if (words[0] == "fresh" || words[0] == "variable") {
                markVariable(condition, entry);
            }
            rule_.conditions.push_back(std::move(condition));
        }
    }

    void markVariable(const Condition& condition, const Yaml& entry) {
        const bool fresh = condition.test.str() == "fresh";
        const auto parameter =
            std::find_if(rule_.parameters.begin(), rule_.parameters.end(), [&](const Parameter& p) {
                return p.name == condition.operands[0].head();
            });
        if (parameter != rule_.parameters.end() && !(fresh && rule_.finds)) {
            parameter->variable = true;
            parameter->fresh |= fresh;
        } else if (fresh) {
            entry.fail("a fresh variable must be listed under “ask”");
        }
    }

    void resolveCondition(Condition& condition, const Yaml& entry) const {
        const Symbol id = qualified(rule_.plugin, condition.test.str());
        if (std::find(conditions_.begin(), conditions_.end(), id.str()) == conditions_.end()) {
            if (const auto found = numericConditions().find(condition.test.str());
                found != numericConditions().end()) {
                if (found->second.arity() != condition.operands.size()) {
                    entry.fail(fmt::format("{} takes {}", found->first,
                                           counted(found->second.arity(), "variable")));
                }
                condition.load = [&test = found->second]() -> const SideCondition& { return test; };
                return;
            }
            std::vector<std::string> known;
            for (const auto& [name, test] : numericConditions()) {
                known.push_back(name);
            }
            for (const auto& [test, operands] : builtInTests()) {
                known.push_back(test);
            }
            known.emplace_back("new-to-branch");
            known.insert(known.end(), conditions_.begin(), conditions_.end());
            entry.fail(fmt::format("there is no condition “{}”; there are {}", condition.test.str(),
                                   join(known, ", ")));
        }
        condition.test = id;
        condition.load = [&registry = registry_, id]() -> const SideCondition& {
            return registry.require<SideCondition>(id);
        };
    }

    void requireAllSupplied() {
        for (const auto& [schema, where] : schemas_) {
            for (const Expr part : collect(schema, [](Expr) { return true; })) {
                const bool named = part.kind() == Kind::Name || part.kind() == Kind::Context;
                const Symbol name = named                        ? part.head()
                                    : part.kind() == Kind::Scope ? part.label()
                                                                 : Symbol();
                if (!name.empty() && !usages_[name].supplied) {
                    where.fail(fmt::format(
                        "nothing supplies {}: it must occur in the conclusion{}", name.str(),
                        part.kind() == Kind::Context ? "" : ", or be listed under “ask”"));
                }
            }
        }
    }

    void findSplits() {
        for (const Expr side : rule_.conclusion.operands()) {
            Symbol last;
            for (const Expr item : side.operands()) {
                if (item.kind() == Kind::Context && !last.empty()) {
                    rule_.splits.push_back(last);
                }
                // In a sequence, a principal formula between two contexts is what divides them.
                last = item.kind() == Kind::Context            ? item.head()
                       : side.isSequence() && !contextIn(item) ? Symbol()
                                                               : last;
            }
        }
    }

    void readSuggestion(const Yaml& entry) {
        Suggestion suggestion{readSchema(entry.required("when"), rule_.notation)};
        for (const auto& [key, value] : entry.members()) {
            const auto parameter = std::find_if(
                rule_.parameters.begin(), rule_.parameters.end(),
                [&name = key.text()](const Parameter& p) { return p.name.str() == name; });
            if (parameter != rule_.parameters.end()) {
                suggestion.values.emplace_back(parameter->name,
                                               readSchema(value, rule_.notation, parameter->sort));
            } else if (key.text() != "when") {
                key.fail(fmt::format("this rule does not ask for {}", key.text()));
            }
        }
        rule_.suggestions.push_back(std::move(suggestion));
    }

    const Yaml& keys_;
    const std::vector<std::string>& conditions_;
    const Registry& registry_;
    Rule rule_;
    std::map<Symbol, Usage> usages_;
    std::vector<std::pair<Expr, Yaml>> schemas_;
    std::vector<std::pair<Expr, Yaml>> substitutions_;
};

} // namespace

Rule readRule(const Yaml::Member& entry, Symbol plugin, const Notation& notation,
              const std::vector<std::string>& conditions, const Registry& registry) {
    return RuleReader(entry, plugin, notation, conditions, registry).run();
}

} // namespace espalier
