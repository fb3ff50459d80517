// What the readers of a manifest's sections share: ids, schemas and facts for the search.
#include "engine/plugin/manifest.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {

std::string localName(const Yaml& name) {
    constexpr std::string_view allowed =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    if (name.text().empty() || name.text().find_first_not_of(allowed) != std::string::npos) {
        name.fail(fmt::format("“{}” will not do as an id: use ASCII letters, digits, - and _",
                              shorten(name.text(), 60)));
    }
    return name.text();
}

Symbol qualified(Symbol plugin, const std::string& name) {
    return name.find('.') == std::string::npos ? plugin.str() + "." + name : name;
}

Expr readSchema(const Yaml& text, const Notation& notation, Symbol sort) {
    const std::string& schema = text.text();
    try {
        return notation.parseSchema(schema, sort);
    } catch (const InputError& error) {
        // Inside brackets YAML cuts unquoted text at each comma, which leaves a lone context.
        text.fail(fmt::format(
            "in “{}”, at character {}: {}{}", shorten(schema, 80),
            std::max(error.location().column, 1), error.cause(),
            splitWords(schema).size() == 1 ? "; a schema with a comma needs quotes" : ""));
    }
}

Facts readFacts(const Yaml& search) {
    Facts facts;
    for (const auto& [key, value] : search.members()) {
        std::vector<std::string>& texts = facts[key.text()];
        for (const Yaml& item : value.items()) {
            texts.push_back(item.text());
        }
    }
    return facts;
}

Expr foreignOperator(const Rule& rule, const Calculus& calculus) {
    const Grammar& grammar = calculus.notation.grammar();
    if (&grammar == &rule.notation.grammar()) {
        return {};
    }
    std::vector<Expr> schemas = rule.premises;
    schemas.push_back(rule.conclusion);
    const std::vector<Expr> foreign = collect(Expr::list(schemas), [&grammar](Expr part) {
        return part.kind() == Kind::Operator && grammar.formOf(part) == nullptr;
    });
    return foreign.empty() ? Expr() : foreign[0];
}

} // namespace espalier
