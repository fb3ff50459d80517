#include "engine/plugin/meanings.hpp"

#include "engine/plugin/manifest.hpp"
#include "espalier/matching.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

/// A pattern says nothing of its sort, so each is tried.
Expr readPattern(const Yaml& text, const Notation& notation) {
    for (const Sort& sort : notation.grammar().sorts) {
        try {
            return notation.parseSchema(text.text(), sort.id);
        } catch (const InputError&) {
            continue;
        }
    }
    return readSchema(text, notation);
}

/// The variables that a pattern gives values to; nothing unless it matches every use.
std::optional<std::set<Symbol>> variablesOf(Expr pattern) {
    std::set<Symbol> variables;
    for (Expr operand : pattern.operands()) {
        const bool binds = operand.kind() == Kind::Scope;
        if (binds && !variables.insert(operand.label()).second) {
            return std::nullopt;
        }
        const Kind wanted = operand.kind() == Kind::List ? Kind::Context : Kind::Name;
        if (binds || (operand.kind() == Kind::List && operand.operands().size() == 1)) {
            operand = operand[0];
        }
        if (operand.kind() != wanted || !variables.insert(operand.head()).second) {
            return std::nullopt;
        }
    }
    return variables;
}

std::vector<Expr> scopesIn(Expr schema) {
    std::vector<Expr> scopes;
    if (schema.kind() == Kind::Scope) {
        scopes.push_back(schema);
    }
    for (const Expr operand : schema.operands()) {
        const std::vector<Expr> inner = scopesIn(operand);
        scopes.insert(scopes.end(), inner.begin(), inner.end());
    }
    return scopes;
}

void checkBody(const Yaml& text, Expr body, std::set<Symbol> variables, const Definitions& later) {
    for (const Expr scope : scopesIn(body)) {
        variables.insert(scope.label());
    }
    for (const Expr part : collect(body, [](Expr) { return true; })) {
        const bool named = part.kind() == Kind::Name || part.kind() == Kind::Context;
        if (part.kind() == Kind::Unknown || (named && !variables.contains(part.head()))) {
            text.fail(fmt::format("{} is not an operand of what this defines", part.head().str()));
        }
        if (part.kind() == Kind::Operator && later.contains(part.head())) {
            text.fail(fmt::format("a meaning may use only the meanings above it, but this uses {}",
                                  part.head().str()));
        }
    }
}

class Expander {
public:
    explicit Expander(const Definitions& definitions) : definitions_(definitions) {}

    /// Binders are opened on the way, since the matcher takes only expressions that stand alone.
    Expr operator()(Expr expr) {
        if (const auto known = done_.find(expr); known != done_.end()) {
            return known->second;
        }
        const auto found =
            expr.kind() == Kind::Operator ? definitions_.find(expr.head()) : definitions_.end();
        if (found != definitions_.end()) {
            return done_[expr] = (*this)(unfold(expr, found->second));
        }
        if (expr.kind() == Kind::Scope) {
            const Expr variable = fresh(expr.sort());
            return done_[expr] =
                       Expr::scope(expr.sort(), expr.label(),
                                   abstract((*this)(instantiate(expr, variable)), variable)[0]);
        }
        std::vector<Expr> children;
        for (const Expr child : expr.children()) {
            children.push_back((*this)(child));
        }
        return done_[expr] = children.empty() ? expr : expr.withChildren(children);
    }

private:
    Expr fresh(Symbol sort) { return Expr::name(sort, "\x02" + std::to_string(++count_)); }

    Expr unfold(Expr expr, const Definition& definition) {
        kernel::JudgementMatch match;
        Matcher& values = match.matcher();
        try {
            if (match.matchPrincipals(definition.pattern, expr, {}) && values.finish() &&
                match.matchContexts(definition.pattern, expr, {})) {
                for (const Expr scope : scopesIn(definition.body)) {
                    if (!values[scope.label()]) {
                        values.bind(scope.label(), fresh(scope.sort()));
                    }
                }
                const Expr body = expr.sort().empty() ? match.buildJudgement(definition.body)
                                                      : values.build(definition.body);
                if (body && !values.leaks(body)) {
                    return body;
                }
            }
        } catch (const kernel::Obstacle&) {
            throw InputError("an unknown is in the way of the meaning of " + expr.head().str());
        }
        throw InputError(fmt::format("the meaning of {} leaves a bound variable without its binder",
                                     expr.head().str()));
    }

    const Definitions& definitions_;
    std::unordered_map<Expr, Expr> done_;
    int count_ = 0;
};

} // namespace

Definitions readMeanings(const Yaml& section, Symbol plugin, const Notation& notation) {
    Definitions definitions;
    for (auto entry = section.members().rbegin(); entry != section.members().rend(); ++entry) {
        const Expr pattern = readPattern(entry->key, notation);
        const auto variables = variablesOf(pattern);
        if (pattern.kind() != Kind::Operator || !variables ||
            !pattern.head().str().starts_with(plugin.str() + ".")) {
            entry->key.fail("a meaning starts with one of this plugin's own operators or "
                            "judgements, with a different variable for each operand");
        }
        const Expr body = readSchema(entry->value, notation, pattern.sort());
        if (!definitions.emplace(pattern.head(), Definition{pattern, body}).second) {
            entry->key.fail(pattern.head().str() + " is given two meanings");
        }
        checkBody(entry->value, body, *variables, definitions);
    }
    return definitions;
}

Definition meaningOfReplacement(const Form& form) {
    std::vector<Expr> own;
    std::vector<Expr> meant;
    for (const Slot* slot : form.childSlots()) {
        const Symbol name = std::to_string(own.size());
        const Expr context = Expr::context(slot->sort, name);
        meant.push_back(slot->type == Slot::Type::List ? Expr::list({&context, 1})
                                                       : Expr::name(slot->sort, name));
        own.push_back(slot->ordered ? Expr::sequence({&context, 1}) : meant.back());
    }
    return {Expr::op({}, form.id, own), Expr::op({}, form.replaces, meant)};
}

std::vector<Expr> readEquations(const Yaml& section, Symbol plugin, const Notation& notation) {
    std::vector<Expr> equations;
    for (const auto& [key, value] : section.members()) {
        const Expr left = readPattern(key, notation);
        if (left.kind() != Kind::Operator || left.sort().empty() ||
            !left.head().str().starts_with(plugin.str() + ".")) {
            key.fail("an equation starts with one of this plugin's own operators");
        }
        const Expr right = readSchema(value, notation, left.sort());
        const Expr equation = equations.emplace_back(Expr::op({}, "equation", {left, right}));
        for (const Expr part : collect(equation, [](Expr) { return true; })) {
            if (part.kind() == Kind::Scope || part.kind() == Kind::List ||
                part.kind() == Kind::Substitution || part.kind() == Kind::Unknown) {
                key.fail("an equation cannot hold a binder, a list, a substitution or an unknown");
            }
            if (part.kind() == Kind::Name && !occurs(part, left)) {
                value.fail(
                    fmt::format("{} is not on the left of this equation, or has another sort there",
                                part.head().str()));
            }
        }
    }
    return equations;
}

Expr expandAll(Expr expr, const Definitions& definitions) {
    const auto isDefined = [&](Expr part) {
        return part.kind() == Kind::Operator && definitions.contains(part.head());
    };
    return definitions.empty() || collect(expr, isDefined).empty() ? expr
                                                                   : Expander(definitions)(expr);
}

} // namespace espalier
