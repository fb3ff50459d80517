#include "inferences.hpp"

#include "espalier/lk.hpp"
#include "espalier/roles.hpp"

#include <algorithm>

namespace espalier::books {
namespace {

bool matchInto(Matcher& values, Expr schema, Expr expr) {
    return values.match(schema, expr) && finishSoFar(values);
}

/// Nothing unless the schema is `Γ ⊢ A`, with at most one more assumption.
std::optional<Citation> citationOf(Expr schema) {
    const Expr formula = soleConclusion(schema);
    const std::span<const Expr> left = formula ? schema[0].operands() : std::span<const Expr>();
    if (left.empty() || left.size() > 2 || left[0].kind() != Kind::Context ||
        (left.size() == 2 && contextIn(left[1]))) {
        return std::nullopt;
    }
    return Citation{left.size() == 2 ? left[1] : Expr(), formula};
}

/// What the rule wants the formula to be like, if it asks for it.
Expr shapeIn(const Rule& rule, Expr formula) {
    const auto asked = std::ranges::find(rule.parameters, formula.head(), &Parameter::name);
    return asked != rule.parameters.end() && asked->shape ? asked->shape : formula;
}

std::vector<Expr> formulaVariablesOf(Expr schema) {
    return collect(schema, [](Expr part) {
        return part.kind() == Kind::Name && part.sort() == lk::words().formula;
    });
}

bool substitutes(Expr schema) {
    return findPart(schema, [](Expr part) { return part.kind() == Kind::Substitution; }) != Expr();
}

Expr nameNotAmong(std::span<const Expr> terms) {
    for (int number = 0;; ++number) {
        const Expr name = lk::variable("x" + std::to_string(number));
        if (std::ranges::count(terms, name) == 0) {
            return name;
        }
    }
}

} // namespace

std::vector<Expr> closedTermsOf(Expr expr) {
    return collect(expr, [](Expr part) {
        return part.sort() == lk::words().term && part.kind() != Kind::Scope &&
               part.looseScopes() == 0;
    });
}

RuleUses::RuleUses(const Task& task, Allowance& allowance) : allowance_(allowance) {
    for (const Rule* rule : task.proof.calculus().rules) {
        if (!task.policy.allows(rule->id) || rule->oracle || rule->viewFacts.contains("role")) {
            continue;
        }
        if (std::optional<Schema> schema = schemaOf(*rule)) {
            schemas_.push_back(std::move(*schema));
        }
    }
}

std::optional<RuleUses::Schema> RuleUses::schemaOf(const Rule& rule) {
    const std::optional<Citation> conclusion = citationOf(rule.conclusion);
    if (!conclusion || conclusion->assumption) {
        return std::nullopt;
    }
    Schema schema{&rule, conclusion->formula};
    std::size_t major = 0;
    for (const Expr each : rule.premises) {
        const std::optional<Citation> premise = citationOf(each);
        if (!premise) {
            return std::nullopt;
        }
        const Expr shape = shapeIn(rule, premise->formula);
        if (!premise->assumption && shape.kind() == Kind::Operator && !shape.operands().empty() &&
            !substitutes(shape) && (!schema.major || shape.size() > schema.major.size())) {
            schema.major = shape;
            major = schema.premises.size();
        }
        schema.premises.push_back(*premise);
    }
    if (schema.major) {
        schema.premises[major].isMajor = true;
        schema.passesGoalOn =
            schema.conclusion.kind() == Kind::Name && !occurs(schema.conclusion, schema.major);
    }
    schema.isIndirect = rule.parameters.empty() && schema.conclusion.kind() == Kind::Name &&
                        rule.premises.size() == 1 && occurs(schema.conclusion, rule.premises[0]);
    for (const Parameter& parameter : rule.parameters) {
        if (parameter.sort == lk::words().formula) {
            schema.open.push_back(parameter.name);
        }
    }
    return schema;
}

bool RuleUses::takeMajor(const Schema& schema, Expr major, Matcher& values) {
    if (!schema.major || !major.is(schema.major.head()) ||
        !matchInto(values, schema.major, major)) {
        return false;
    }
    const Expr written = std::ranges::find(schema.premises, true, &Citation::isMajor)->formula;
    if (written.kind() == Kind::Name) {
        values.bind(written.head(), major);
    }
    return true;
}

std::size_t RuleUses::invertiblePremises(Expr goal) const {
    std::size_t most = 0;
    for (const Schema& schema : schemas_) {
        if (Matcher values; schema.rule->invertible && matchInto(values, schema.conclusion, goal)) {
            most = std::max(most, schema.premises.size());
        }
    }
    return most;
}

bool RuleUses::hasIndirectRule() const {
    return std::ranges::any_of(schemas_, &Schema::isIndirect);
}

RuleUses::List RuleUses::towards(Expr goal, std::span<const Expr> terms) {
    // An invertible rule does no worse than an indirect one.
    const bool isLastResort = !goal.is(lk::words().falsity) && invertiblePremises(goal) == 0;
    List uses;
    for (const Schema& schema : schemas_) {
        if (Matcher values; schema.open.empty() && (isLastResort || !schema.isIndirect) &&
                            matchInto(values, schema.conclusion, goal)) {
            complete(schema, values, terms, uses);
        }
    }
    for (RuleUse& use : uses) {
        for (Citation& premise : use.premises) {
            premise.isMajor = false;
        }
    }
    return uses;
}

RuleUses::List RuleUses::from(Expr major, std::span<const Expr> terms) {
    List uses;
    for (const Schema& schema : schemas_) {
        if (Matcher values; !schema.passesGoalOn && takeMajor(schema, major, values)) {
            complete(schema, values, terms, uses);
        }
    }
    return uses;
}

RuleUses::List RuleUses::through(Expr major, Expr goal, std::span<const Expr> terms) {
    List uses;
    for (const Schema& schema : schemas_) {
        if (Matcher values; schema.passesGoalOn && takeMajor(schema, major, values)) {
            values.bind(schema.conclusion.head(), goal);
            complete(schema, values, terms, uses);
        }
    }
    return uses;
}

RuleUses::List RuleUses::guessing(Expr guess, Expr goal) {
    List uses;
    for (const Schema& schema : schemas_) {
        const std::vector<Expr> variables = formulaVariablesOf(schema.conclusion);
        Matcher values;
        if (!goal && schema.premises.empty() && variables.size() == 1) {
            values.bind(variables[0].head(), guess);
            complete(schema, values, {}, uses);
        } else if (goal && !schema.major && schema.open.size() == 1 &&
                   matchInto(values, schema.conclusion, goal)) {
            values.bind(schema.open[0], guess);
            complete(schema, values, {}, uses);
        }
    }
    return uses;
}

void RuleUses::complete(const Schema& schema, const Matcher& values, std::span<const Expr> terms,
                        List& uses) {
    const Rule& rule = *schema.rule;
    const auto missing = std::ranges::find_if(
        rule.parameters, [&values](const Parameter& each) { return !values[each.name]; });
    if (missing == rule.parameters.end()) {
        finish(schema, values, terms, uses);
        return;
    }
    std::vector<Expr> choices;
    if (missing->sort == lk::words().term) {
        choices = missing->fresh || terms.empty() ? std::vector{nameNotAmong(terms)}
                                                  : std::vector(terms.begin(), terms.end());
    }
    for (const Condition& condition : rule.conditions) {
        if (condition.load && condition.operands.back().head() == missing->name) {
            choices = condition.load().suggest(kernel::operandsOf(condition, values));
        }
    }
    for (const Expr choice : choices) {
        Matcher more = values;
        more.bind(missing->name, choice);
        complete(schema, more, terms, uses);
    }
}

void RuleUses::finish(const Schema& schema, const Matcher& values, std::span<const Expr> terms,
                      List& uses) {
    constexpr long workOfBuilding = 20;
    allowance_.spend(workOfBuilding);
    RuleUse use{{schema.rule->id}, values.build(schema.conclusion)};
    Expr fresh;
    for (const Parameter& parameter : schema.rule->parameters) {
        use.move.arguments.push_back({parameter.name, values[parameter.name]});
        fresh = parameter.fresh ? values[parameter.name] : fresh;
    }
    for (const Citation& premise : schema.premises) {
        const Citation& filled = use.premises.emplace_back(
            Citation{premise.assumption ? values.build(premise.assumption) : Expr(),
                     values.build(premise.formula), premise.isMajor});
        if (!filled.formula || !use.conclusion || (premise.assumption && !filled.assumption)) {
            return;
        }
        if (filled.assumption && schema.conclusion.kind() == Kind::Name) {
            use.idleWith.push_back(filled.assumption);
            for (std::size_t i = 0; fresh && i < terms.size(); ++i) {
                use.idleWith.push_back(substitute(filled.assumption, {{fresh, terms[i]}}));
            }
        }
    }
    uses.push_back(std::move(use));
}

} // namespace espalier::books
