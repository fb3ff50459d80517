#include "espalier/json.hpp"
#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/course/rule_kinds.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

void listRule(Invocation& call, const Rule& rule) {
    const bool json = call.has("--json");
    const Style style = json ? Style::Explicit : Style::Unicode;
    const std::string conclusion = rule.notation.print(rule.conclusion, style);
    std::vector<std::string> premises;
    premises.reserve(rule.premises.size());
    for (const Expr premise : rule.premises) {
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

ExitStatus runRules(Invocation& call) {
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
            "List the rules and tactics that are installed and enabled",
            {jsonOption(), calculusOption(), rulesetOption()},
            runRules};
}

} // namespace espalier::cli
