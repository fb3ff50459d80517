#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

/// A plugin is disabled when it has rules or tactics and the rule set allows none of them.
bool leftEnabled(const Registry& registry, const Policy& policy, Symbol plugin) {
    bool any = false;
    bool allowed = false;
    const auto count = [&](Symbol owner, Symbol id) {
        any |= owner == plugin;
        allowed |= owner == plugin && policy.allows(id);
    };
    for (const Rule* rule : registry.rules()) {
        count(rule->plugin, rule->id);
    }
    for (const TacticInfo& tactic : registry.tactics()) {
        count(tactic.plugin, tactic.id);
    }
    return allowed || !any;
}

ExitStatus runPlugins(Invocation& call) {
    const Registry& registry = call.registry();
    for (const PluginInfo& plugin : registry.plugins()) {
        const std::string error =
            plugin.errors.empty() ? registry.libraryError(plugin.id) : plugin.errors[0].what();
        const bool enabled = leftEnabled(registry, call.policy(), plugin.id);
        std::vector<std::string> calculi;
        for (const Calculus* calculus : registry.calculi()) {
            if (calculus->plugin == plugin.id) {
                calculi.push_back(calculus->id.str());
            }
        }
        if (call.has("--json")) {
            call.out() << JsonObject()
                              .text("id", plugin.id.str())
                              .text("version", plugin.version)
                              .text("summary", plugin.summary)
                              .text("folder", plugin.folder.string())
                              .texts("calculi", calculi)
                              .flag("enabled", enabled && error.empty())
                              .raw("error", error.empty() ? "null" : jsonString(error))
                              .str()
                       << '\n';
        } else {
            call.out() << fmt::format("{:<11} {:<6}{}{}{}\n", plugin.id.str(), plugin.version,
                                      error.empty() ? plugin.summary : "BROKEN: " + error,
                                      calculi.empty() ? "" : " (" + join(calculi, ", ") + ")",
                                      enabled ? "" : " [disabled by the rule set]");
        }
    }
    return Success;
}

} // namespace

Command pluginsCommand() {
    return {"plugins",
            "List the plugins, with their calculi and any errors",
            {jsonOption(), rulesetOption()},
            runPlugins};
}

} // namespace espalier::cli
