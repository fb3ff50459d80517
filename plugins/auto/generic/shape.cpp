// Takes a rule's schemas apart into principal formulas, contexts and what each premise gets.
#include "generic/pattern.hpp"
#include "generic/rulebook.hpp"

#include <algorithm>

namespace espalier::automation::generic {
namespace {

bool namesFreely(Expr schema, Symbol variable) {
    if (schema.kind() == Kind::Name || schema.kind() == Kind::Substitution ||
        (schema.kind() == Kind::Scope && schema.label() == variable)) {
        return schema.kind() == Kind::Name && schema.head() == variable;
    }
    return std::any_of(schema.operands().begin(), schema.operands().end(),
                       [variable](Expr part) { return namesFreely(part, variable); });
}

/// Whether the rule never looks into the lone formula of `side`, and at most hands it on.
bool isPassive(const Rule& rule, const Part& part) {
    if (part.formula.kind() != Kind::Name) {
        return false;
    }
    std::vector<Expr> elsewhere;
    std::vector<Expr> schemas = rule.premises;
    schemas.push_back(rule.conclusion);
    for (const Expr schema : schemas) {
        for (std::size_t side = 0; side < schema.operands().size(); ++side) {
            if (side != part.side || formulasAt(schema, side) != std::vector{part.formula}) {
                elsewhere.push_back(schema[side]);
            }
        }
    }
    for (const Condition& condition : rule.conditions) {
        elsewhere.insert(elsewhere.end(), condition.operands.begin(), condition.operands.end());
    }
    for (const Parameter& parameter : rule.parameters) {
        if (parameter.shape) {
            elsewhere.push_back(parameter.shape);
        }
    }
    return std::none_of(elsewhere.begin(), elsewhere.end(),
                        [&part](Expr schema) { return occurs(part.formula, schema); });
}

/// Whether a variable that the conclusion binds also stands free in it, as in `{∀x. Q} havoc x
/// {Q}`.
bool bindsWhatItNames(Expr conclusion) {
    const auto scopes = collect(conclusion, [](Expr part) { return part.kind() == Kind::Scope; });
    return std::any_of(scopes.begin(), scopes.end(),
                       [conclusion](Expr scope) { return namesFreely(conclusion, scope.label()); });
}

bool wrapsWithVariables(Expr schema) {
    const auto isSuch = [](Expr part) {
        return !part.sort().empty() && contextIn(part) && !variablesOf(part).empty();
    };
    return !collect(schema, isSuch).empty();
}

bool readConclusion(Shape& shape, Sides single) {
    const Expr conclusion = shape.rule->conclusion;
    for (std::size_t side = 0; side < conclusion.operands().size(); ++side) {
        for (const Expr formula : formulasAt(conclusion, side)) {
            const Part part{side, formula};
            const bool passive = (single & only(side)) != 0 && isPassive(*shape.rule, part);
            const Expr context = passive ? formula : contextIn(formula);
            if (!context) {
                shape.principals.push_back(part);
                continue;
            }
            const auto same = [context](const Context& c) { return c.name == context.head(); };
            if (std::any_of(shape.contexts.begin(), shape.contexts.end(), same) ||
                contains(formula, Kind::Scope) || contains(formula, Kind::Substitution)) {
                return false;
            }
            shape.contexts.push_back({context.head(), part});
            if (shape.contexts.back().isBare()) {
                shape.split |= shape.open & only(side);
                shape.open |= only(side);
            }
        }
    }
    return true;
}

std::optional<PremiseShape> readPremise(const Shape& shape, Expr schema) {
    PremiseShape premise;
    for (std::size_t side = 0; side < schema.operands().size(); ++side) {
        for (const Expr formula : formulasAt(schema, side)) {
            const Expr inner = formula.kind() == Kind::Name ? formula : contextIn(formula);
            const auto context =
                std::find_if(shape.contexts.begin(), shape.contexts.end(),
                             [inner](const Context& c) { return inner && c.name == inner.head(); });
            if (context == shape.contexts.end()) {
                premise.adds.push_back({side, formula});
                continue;
            }
            if (contains(formula, Kind::Scope) || contains(formula, Kind::Substitution)) {
                return std::nullopt;
            }
            premise.flows.push_back(
                {static_cast<std::size_t>(context - shape.contexts.begin()), {side, formula}});
            const auto wrappedHere = [side](const Context& c) {
                return c.part.side == side && !c.isBare();
            };
            const bool unchanged =
                context->part == Part{side, formula} && (premise.keeps & only(side)) == 0 &&
                std::none_of(shape.contexts.begin(), shape.contexts.end(), wrappedHere);
            premise.keeps |= unchanged ? only(side) : 0;
            premise.maps |= !unchanged;
        }
    }
    return premise;
}

/// Whether each share of each split goes to exactly one premise.
bool splitsPlainly(const Shape& shape) {
    std::vector<int> uses(shape.contexts.size());
    for (const PremiseShape& premise : shape.premises) {
        for (const Flow& flow : premise.flows) {
            ++uses[flow.context];
        }
    }
    for (std::size_t i = 0; i < uses.size(); ++i) {
        if (!shape.contexts[i].isBare() ||
            ((shape.split & only(shape.contexts[i].part.side)) != 0 && uses[i] != 1)) {
            return false;
        }
    }
    return true;
}

} // namespace

bool Shape::maps() const {
    return std::any_of(premises.begin(), premises.end(),
                       [](const PremiseShape& premise) { return premise.maps; });
}

const Context* Shape::takerOf(const Part& formula) const {
    const Context* bare = nullptr;
    for (const Context& context : contexts) {
        if (context.part.side != formula.side) {
            continue;
        }
        if (context.isBare()) {
            bare = bare != nullptr ? bare : &context;
        } else if (Matcher inside = fixed; matches(inside, context.part.formula, formula.formula)) {
            return &context;
        }
    }
    return bare;
}

std::vector<Part> Shape::imagesOf(const Part& formula, std::size_t premise) const {
    std::vector<Part> images;
    const Context* taker = takerOf(formula);
    for (const Flow& flow : premises[premise].flows) {
        if (&contexts[flow.context] == taker) {
            Matcher inside = fixed;
            matches(inside, taker->part.formula, formula.formula);
            images.push_back({flow.part.side, inside.build(flow.part.formula)});
        }
    }
    return images;
}

std::optional<Shape> shapeOf(const Rule& rule, Sides single) {
    Shape shape{.rule = &rule, .facts = factsOf(rule)};
    shape.wrapsWithVariables =
        wrapsWithVariables(rule.conclusion) ||
        std::any_of(rule.premises.begin(), rule.premises.end(), wrapsWithVariables);
    if (bindsWhatItNames(rule.conclusion) || !readConclusion(shape, single)) {
        return std::nullopt;
    }
    for (const Expr schema : rule.premises) {
        auto premise =
            schema.is(rule.conclusion.head()) ? readPremise(shape, schema) : std::nullopt;
        if (!premise) {
            return std::nullopt;
        }
        premise->invertible = rule.invertible;
        shape.premises.push_back(std::move(*premise));
    }
    for (const std::size_t premise : shape.facts.invertiblePremises) {
        shape.premises[premise].invertible = true;
    }
    if (shape.split != 0 && (shape.maps() || !splitsPlainly(shape))) {
        return std::nullopt;
    }
    return shape;
}

} // namespace espalier::automation::generic
