// A calculus's reference page in Markdown, drawn from its manifest alone.
#include "espalier/forms.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"
#include "ui/cli/kit/commands.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {
namespace {

std::string markdownText(std::string_view text) {
    std::string result;
    for (const char c : text) {
        const bool special = std::string_view("\\`*_[]<>|&#").find(c) != std::string_view::npos;
        result += special ? std::string{'\\', c} : std::string{c == '\n' ? ' ' : c};
    }
    return result;
}

std::string markdownCode(const std::string& text) {
    return text.find('`') == std::string::npos ? "`" + text + "`" : "``` " + text + " ```";
}

std::string tableCell(const std::string& markdown) {
    std::string result;
    for (const char c : markdown) {
        result += c == '|' ? std::string("\\|") : std::string{c};
    }
    return result;
}

std::string figureOf(const Rule& rule) {
    std::vector<std::string> premises;
    premises.reserve(rule.premises.size());
    for (const Expr premise : rule.premises) {
        premises.push_back(rule.notation.print(premise));
    }
    const std::string above = join(premises, "    ");
    const std::string below = rule.notation.print(rule.conclusion);
    const std::size_t width = std::max(countCharacters(above), countCharacters(below));
    const auto centred = [width](const std::string& text) {
        return std::string((width - countCharacters(text)) / 2, ' ') + text + "\n";
    };
    std::string line;
    for (std::size_t i = 0; i < width; ++i) {
        line += rule.oracle ? "═" : "─";
    }
    return fmt::format("```text\n{}{} {}\n{}```\n", above.empty() ? "" : centred(above), line,
                       rule.label, centred(below));
}

std::vector<std::string> remarksOn(const Rule& rule) {
    std::vector<std::string> remarks;
    remarks.reserve(rule.parameters.size());
    for (const Parameter& parameter : rule.parameters) {
        remarks.push_back(fmt::format(
            "{} {}: {}.{}", rule.finds ? "The tree works out" : "You supply",
            markdownCode(parameter.name.str()), markdownText(parameter.prompt),
            parameter.shape
                ? " It has the form " + markdownCode(rule.notation.print(parameter.shape)) + "."
                : ""));
    }
    for (const Symbol context : rule.splits) {
        remarks.push_back("You pick the formulas of " + markdownCode(context.str()) + ".");
    }
    for (const Condition& condition : rule.conditions) {
        std::string text = condition.test.str();
        for (const Expr operand : condition.operands) {
            text += " " + rule.notation.print(operand);
        }
        remarks.push_back("It is refused unless " + markdownCode(text) + " holds.");
    }
    if (rule.oracle) {
        remarks.emplace_back(
            "An oracle decides this leaf. It is not a rule of the calculus proper.");
    }
    if (rule.invertible) {
        remarks.emplace_back("Invertible: if the goal is provable, so are the premises.");
    }
    return remarks;
}

std::string ruleSection(const Rule& rule) {
    std::string text = fmt::format("\n### {} ({})\n\n{}", markdownText(rule.label),
                                   markdownCode(rule.id.str()), figureOf(rule));
    text += rule.explanation.empty() ? "" : "\n" + markdownText(rule.explanation) + "\n";
    const std::vector<std::string> remarks = remarksOn(rule);
    return remarks.empty() ? text : text + "\n- " + join(remarks, "\n- ") + "\n";
}

std::string notationRow(const Form& form) {
    std::vector<std::string> words;
    std::vector<std::string> others;
    for (const Slot& slot : form.slots) {
        const bool variable = slot.type == Slot::Type::Binder || slot.type == Slot::Type::Variable;
        words.push_back(slot.isLiteral() ? slot.spellings.front().str()
                        : variable       ? "variable"
                                         : slot.sort.str() + (slot.type == Slot::Type::List
                                                                  ? slot.separator.str() + " …"
                                                                  : ""));
        for (std::size_t i = 1; i < slot.spellings.size(); ++i) {
            if (const std::string& other = slot.spellings[i].str();
                other.size() < 2 || other.front() != '\\' || std::isalpha(other[1] & 0x7F) == 0) {
                others.push_back(markdownCode(other));
            }
        }
    }
    const bool binds = !form.isJudgement() && (form.opensLeft() || form.opensRight());
    return fmt::format("| {} | {} | {} | {} |\n", tableCell(markdownCode(join(words, " "))),
                       tableCell(join(others, " ")), binds ? std::to_string(form.level) : "",
                       form.groups == Form::Groups::Left    ? "left"
                       : form.groups == Form::Groups::Right ? "right"
                                                            : "");
}

std::string pageOf(const Calculus& calculus) {
    std::string text = fmt::format("<!-- Written by `espalier plugin page {}`. Change the "
                                   "manifest, not this page. -->\n# {}\n\n",
                                   calculus.id.str(), markdownText(calculus.name));
    text += calculus.explanation.empty() ? "" : markdownText(calculus.explanation) + "\n\n";
    text += fmt::format("The calculus is {}, from the plugin {}.\n",
                        markdownCode(calculus.id.str()), markdownCode(calculus.plugin.str()));
    text += calculus.examples.empty() ? "" : "\n## Goals to try\n\n";
    for (const std::string& example : calculus.examples) {
        text += "- " + markdownCode(example) + "\n";
    }
    text += "\n## Notation\n\nA higher level binds tighter.\n\n"
            "| Form | Also typed | Level | Groups to the |\n|---|---|---|---|\n";
    for (const Form& form : calculus.notation.tables().forms) {
        text += notationRow(form);
    }

    std::vector<const Rule*> rules = calculus.rules;
    std::stable_partition(rules.begin(), rules.end(),
                          [&](const Rule* rule) { return rule->plugin == calculus.plugin; });
    for (const RuleGroup& group : groupsOf(rules)) {
        text += "\n## " + markdownText(group.name) + "\n";
        for (const Rule* rule : group.rules) {
            text += ruleSection(*rule);
        }
    }
    return text;
}

} // namespace

cli::Command pageCommand() {
    return {
        "plugin page",
        "Write the reference page of a calculus, in Markdown",
        {{"CALCULUS", "Its id, such as lk", cli::Option::Takes::One, true}, cli::outputOption()},
        [](cli::Invocation& call) {
            call.deliver(pageOf(call.registry().calculus(call.value("CALCULUS"))));
            return cli::Success;
        }};
}

} // namespace espalier::kit
