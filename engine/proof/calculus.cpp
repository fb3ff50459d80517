#include "espalier/matching.hpp"
#include "espalier/text.hpp"

#include "espalier/domain.hpp"
#include "espalier/kernel/conditions.hpp"
#include "espalier/parse_tree.hpp"
#include "espalier/versions.hpp"
#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

/// Lets a DefinitionError pass, for a caller that has the text and can find its place.
std::string firstObjection(const Calculus& calculus, Expr goal) {
    const Notation& notation = calculus.notation;
    const std::string& name = calculus.name;
    if (!notation.admits(goal) || !goal.sort().empty()) {
        return fmt::format("the goal is not written in the notation of {}", name);
    }
    // A goal that a file of version 1 can hold must open, and needs no library to be read.
    if (!calculus.checks.empty() && versionFor(notation, goal) > 1) {
        for (const auto& check : calculus.checks) {
            if (std::string objection = check().objection({&goal, 1}, notation);
                !objection.empty()) {
                return objection;
            }
        }
    }
    const auto readsRoot = [](const Rule* rule) { return rule->oracle || rule->asksAboutRoot(); };
    if (!writtenDefinitions(goal).empty() &&
        std::none_of(calculus.rules.begin(), calculus.rules.end(), readsRoot)) {
        return fmt::format(
            "{} has no rule that uses definitions; state them as assumptions instead", name);
    }
    std::vector<std::string> forms;
    for (const Expr schema : calculus.goals) {
        if (matchesSchema(schema, goal)) {
            return {};
        }
        forms.push_back(notation.print(schema));
    }
    return forms.empty() ? ""
                         : fmt::format("a goal of {} has the form {}, but this is {}", name,
                                       join(forms, " or "), notation.brief(goal));
}

} // namespace

std::vector<Expr> SideCondition::suggest(std::span<const Expr> /*operands*/) const {
    return {};
}

bool Rule::asksAboutRoot() const {
    return std::any_of(conditions.begin(), conditions.end(), [](const Condition& condition) {
        return std::any_of(condition.operands.begin(), condition.operands.end(),
                           [](Expr operand) { return operand.head() == kernel::rootVariable(); });
    });
}

const Rule* Calculus::rule(Symbol ruleId) const {
    const auto found = std::ranges::find(rules, ruleId, &Rule::id);
    return found == rules.end() ? nullptr : *found;
}

std::string Calculus::objection(const Condition& condition, std::span<const Expr> operands) const {
    return condition.load().objection(operands, notation);
}

std::string Calculus::objectionTo(Expr goal) const {
    try {
        return firstObjection(*this, goal);
    } catch (const DefinitionError& error) {
        return error.cause();
    }
}

void requireGoal(const Calculus& calculus, Expr goal, std::string_view text) {
    try {
        if (std::string objection = firstObjection(calculus, goal); !objection.empty()) {
            throw InputError(std::move(objection), {{}, 1, 1});
        }
    } catch (const DefinitionError& error) {
        const ParseTree tree = calculus.notation.parseTree(text, {});
        const std::vector<ParseNode*>& definitions = tree.root->definitions;
        const bool known = error.index() < definitions.size();
        throw InputError(error.cause(),
                         locate(text, known ? definitions[error.index()]->offset : 0));
    }
}

Expr Calculus::parseGoal(std::string_view text) const {
    const Expr goal = notation.parseJudgement(text);
    requireGoal(*this, goal, text);
    return goal;
}

Expr Calculus::inDomain(Expr goal, Symbol domain) const {
    const std::vector<Domain>& domains = notation.tables().domains;
    if (domain.empty() || domains.empty()) {
        return goal;
    }
    std::vector<std::string> ids;
    std::ranges::transform(domains, std::back_inserter(ids),
                           [](const Domain& each) { return each.id.str(); });
    if (std::ranges::count(ids, domain.str()) == 0) {
        throw InputError(fmt::format("there is no domain “{}”; there are {}",
                                     shorten(domain.str(), 60), join(ids, ", ")));
    }
    goal = withDomain(goal, domain);
    if (std::string why = objectionTo(goal); !why.empty()) {
        throw InputError(std::move(why));
    }
    return goal;
}

const std::string& Policy::label(const Rule& rule) const {
    const auto changed = labels.find(rule.id);
    return changed == labels.end() ? rule.label : changed->second;
}

} // namespace espalier
