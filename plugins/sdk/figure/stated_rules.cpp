#include "espalier/book_view.hpp"
#include "espalier/kernel/conditions.hpp"
#include "espalier/roles.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

/// Throws InputError.
Replacements shownLetters(const Rule& rule) {
    constexpr std::string_view separator = " as ";
    const auto entries = rule.viewFacts.find("shown");
    if (entries == rule.viewFacts.end()) {
        return {};
    }
    Replacements letters;
    for (const std::string& entry : entries->second) {
        const std::size_t end = entry.find(separator);
        const auto isIt = [name = Symbol(entry.substr(0, end))](Expr part) {
            return part.kind() == Kind::Name && part.head() == name;
        };
        Expr letter = findPart(rule.conclusion, isIt);
        for (const Expr premise : rule.premises) {
            letter = letter ? letter : findPart(premise, isIt);
        }
        if (end == std::string::npos || !letter) {
            throw InputError("it takes a letter of the rule and a schema, such as “B as A[t/x]”");
        }
        letters.emplace_back(
            letter, rule.notation.parseSchema(entry.substr(end + separator.size()), letter.sort()));
    }
    return letters;
}

/// Unlike `substitute`, this lets a schema's variables be captured, as they are on paper.
Expr withLetters(Expr schema, const Replacements& letters) {
    for (const auto& [letter, form] : letters) {
        if (schema.kind() == Kind::Name && schema.head() == letter.head()) {
            return form;
        }
    }
    std::vector<Expr> children;
    children.reserve(schema.children().size());
    for (const Expr child : schema.children()) {
        children.push_back(withLetters(child, letters));
    }
    return children.empty() ? schema : schema.withChildren(children);
}

std::string conditionInWords(const std::string& test, const std::vector<std::string>& operands) {
    const std::string& first = operands.front();
    const std::string& last = operands.back();
    return test == "fresh"      ? fmt::format("{} must not be free in {}.", first,
                                              join({operands.begin() + 1, operands.end()}, " or in "))
           : test == "atom"     ? first + " must be an atom."
           : test == "variable" ? first + " must be a variable."
           : test == "absent"   ? fmt::format("{} must not occur in {}.", first, last)
           : test == "distinct"
               ? fmt::format("{} and {} must differ.", first, last)
               : fmt::format("The condition “{}” must hold of {}.", test.substr(test.find('.') + 1),
                             join(operands, ", "));
}

} // namespace

std::string mistakeInShown(const Rule& rule) {
    try {
        shownLetters(rule);
        return {};
    } catch (const InputError& error) {
        return "“shown” cannot be read: " + error.cause();
    }
}

StatedRule statedRule(const Rule& rule, std::string_view conclusion) {
    const Replacements shown = mistakeInShown(rule).empty() ? shownLetters(rule) : Replacements();
    Replacements letters = shown;
    for (const Parameter& parameter : rule.parameters) {
        if (parameter.shape) {
            letters.emplace_back(Expr::name(parameter.sort, parameter.name), parameter.shape);
        }
    }
    const auto inWords = [&](Expr schema) {
        return rule.notation.print(withLetters(schema, letters));
    };
    StatedRule stated{.conclusion = withLetters(rule.conclusion, letters)};
    for (const Expr premise : rule.premises) {
        stated.premises.push_back(withLetters(premise, letters));
    }
    for (const Condition& condition : rule.conditions) {
        std::vector<std::string> operands;
        bool isShown = false;
        for (const Expr operand : condition.operands) {
            isShown = isShown || withLetters(operand, shown) != operand;
            if (operand.head() != kernel::rootVariable()) {
                operands.push_back(inWords(operand));
            }
        }
        if (condition.test.str() == "fresh") {
            operands.emplace_back(conclusion);
            for (const Parameter& other : rule.parameters) {
                if (other.name != condition.operands.front().head()) {
                    operands.push_back(inWords(Expr::name(other.sort, other.name)));
                }
            }
        }
        if (!isShown && !operands.empty()) {
            stated.conditions.push_back(conditionInWords(condition.test.str(), operands));
        }
    }
    if (const auto words = rule.viewFacts.find("provided"); words != rule.viewFacts.end()) {
        stated.conditions = {"It applies where " + join(words->second, ", ") + "."};
    }
    for (const Symbol name : rule.newNames) {
        stated.conditions.push_back(name.str() + " must be new to the branch.");
    }
    for (const Parameter& parameter : rule.parameters) {
        stated.questions.push_back(
            fmt::format("{} {}: {}.", rule.finds ? "The tree works out" : "You give",
                        inWords(Expr::name(parameter.sort, parameter.name)), parameter.prompt));
    }
    return stated;
}

std::vector<RuleGroup> groupsOf(const std::vector<const Rule*>& rules) {
    std::vector<RuleGroup> groups;
    for (const Rule* rule : rules) {
        if (joinsLines(*rule)) {
            continue;
        }
        const std::string name = rule->group.empty() ? "Rules" : rule->group;
        const auto group = std::ranges::find(groups, name, &RuleGroup::name);
        (group == groups.end() ? groups.emplace_back(RuleGroup{name}) : *group)
            .rules.push_back(rule);
    }
    return groups;
}

std::vector<RuleGroup> RuleSheet::groups() const {
    std::vector<const Rule*> rules = calculus->rules;
    // Where a proof is written in lines, to go on from a line takes no rule.
    const bool asInBooks = dynamic_cast<const BookView*>(view.view) != nullptr;
    std::erase_if(rules, [&](const Rule* rule) {
        return !policy.allows(rule->id) || (asInBooks && hasRole(*rule, RuleRole::Lemma));
    });
    return groupsOf(rules);
}

} // namespace espalier
