#include "espalier/json.hpp"
#include "espalier/roles.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/course/rule_kinds.hpp"
#include "ui/course/shown_view.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

void listRule(Invocation& call, const Rule& rule) {
    const bool json = call.has("--json");
    const Style style = json ? Style::Explicit : Style::Unicode;
    const StatedRule shown = json ? StatedRule{rule.premises, rule.conclusion} : statedRule(rule);
    const std::string conclusion = rule.notation.print(shown.conclusion, style);
    std::vector<std::string> premises;
    premises.reserve(rule.premises.size());
    for (const Expr premise : shown.premises) {
        premises.push_back(rule.notation.print(premise, style));
    }
    if (!json) {
        call.out() << fmt::format("{:<22}{:<10}{}{}{}\n", rule.id.str(), call.policy().label(rule),
                                  conclusion,
                                  rule.oracle        ? "   by an oracle"
                                  : premises.empty() ? ""
                                                     : "   from   ",
                                  join(premises, "   and   "));
        return;
    }
    std::vector<std::string> calculi;
    for (const Calculus* calculus : call.registry().calculi()) {
        if (calculus->rule(rule.id) != nullptr) {
            calculi.push_back(calculus->id.str());
        }
    }
    std::vector<std::string> kinds;
    for (const Symbol kind : course::kindsOf(rule)) {
        kinds.push_back(kind.str());
    }
    call.out() << JsonObject()
                      .text("id", rule.id.str())
                      .text("kind", rule.oracle ? "oracle" : "rule")
                      .text("plugin", rule.plugin.str())
                      .text("label", call.policy().label(rule))
                      .text("group", rule.group)
                      .texts("kinds", kinds)
                      .texts("calculi", calculi)
                      .texts("premises", premises)
                      .text("conclusion", conclusion)
                      .text("explain", rule.explanation)
                      .str()
               << '\n';
}

void listTactic(const Invocation& call, const TacticInfo& tactic) {
    if (!call.has("--json")) {
        call.out() << fmt::format("{:<22}{:<10}{}\n", tactic.id.str(), tactic.label,
                                  tactic.explanation);
        return;
    }
    call.out() << JsonObject()
                      .text("id", tactic.id.str())
                      .text("kind", "tactic")
                      .text("plugin", tactic.plugin.str())
                      .text("label", tactic.label)
                      .text("explain", tactic.explanation)
                      .str()
               << '\n';
}

/// For an assignment, a sheet for each of its calculi, with the rules that some problem allows.
std::vector<RuleSheet> sheetsToHandOut(Invocation& call) {
    const Registry& registry = call.registry();
    const course::Assignment* assignment = call.assignment();
    const Calculus* named = call.calculus();
    const course::Draft draft =
        call.has("--ruleset")
            ? course::readDraft(readTextFile(course::findRuleSet(call.value("--ruleset"))))
            : course::Draft();
    std::vector<RuleSheet> sheets;
    for (std::size_t i = 0; assignment != nullptr && i < assignment->problems.size(); ++i) {
        const course::Problem& problem = assignment->problems[i];
        if (!problem.start || (named != nullptr && named->id != problem.calculus().id)) {
            continue;
        }
        const Calculus* calculus = &registry.inNotation(problem.calculus(), call.notation());
        const auto known = std::ranges::find(sheets, calculus, &RuleSheet::calculus);
        if (known == sheets.end()) {
            sheets.push_back({calculus, problem.policy, draft.title});
            sheets.back().policy.labels = call.policy().labels;
        } else {
            std::erase_if(known->policy.disabled,
                          [&problem](Symbol id) { return problem.policy.allows(id); });
        }
    }
    if (sheets.empty()) {
        if (named == nullptr && draft.calculus.empty()) {
            throw InputError("a handout is for one calculus; name it with --calculus");
        }
        const Calculus& calculus = named != nullptr ? *named : registry.calculus(draft.calculus);
        sheets.push_back(
            {&registry.inNotation(calculus, call.notation()), call.policy(), draft.title});
    }
    for (RuleSheet& sheet : sheets) {
        sheet.view = course::viewOfRules(registry, *sheet.calculus, call.view());
    }
    return sheets;
}

ExitStatus runRules(Invocation& call) {
    if (call.has("--to")) {
        call.deliver(writeHandout(call.registry(), call.value("--to"), sheetsToHandOut(call),
                                  call.value("--paper", "a4")));
        return Success;
    }
    if (call.has("--output") || call.has("--paper")) {
        throw InputError("-o and --paper are for a handout; add --to pdf");
    }
    const Policy& policy = call.policy();
    for (const Rule* rule :
         call.calculus() != nullptr ? call.calculus()->rules : call.registry().rules()) {
        if (policy.allows(rule->id) && !joinsLines(*rule)) {
            listRule(call, *rule);
        }
    }
    for (const TacticInfo& tactic : call.registry().tactics()) {
        if (policy.allows(tactic.id)) {
            listTactic(call, tactic);
        }
    }
    return Success;
}

} // namespace

Command rulesCommand() {
    return {"rules",
            "List the rules and tactics that are installed and enabled, or print them as a handout",
            {jsonOption(),
             calculusOption(),
             rulesetOption(),
             notationOption(),
             {"--to", "Set them as a handout, in this format", Option::Takes::One, false, "pdf"},
             {"--paper", "The handout's paper: a4 (the default), letter, a3, a5 or legal",
              Option::Takes::One, false, "SIZE"},
             outputOption()},
            runRules};
}

} // namespace espalier::cli
