#include "ui/cli/tactics.hpp"

#include "espalier/assessment.hpp"
#include "espalier/models.hpp"
#include "espalier/text.hpp"
#include "ui/jobs/system/system.hpp"

#include <fmt/core.h>
#include <mutex>
#include <ostream>

namespace espalier::cli {

Symbol chooseTactic(Invocation& call, const Proof& proof, bool TacticInfo::*role) {
    const std::string named = call.value("--tactic");
    std::vector<std::string> installed;
    std::string forbidden;
    for (const TacticInfo& tactic : call.registry().tactics()) {
        installed.push_back(tactic.id.str());
        if (named.empty() ? tactic.*role : tactic.id.str() == named) {
            if (call.policy(proof).allows(tactic.id)) {
                return tactic.id;
            }
            forbidden = tactic.id.str();
        }
    }
    if (!forbidden.empty()) {
        throw InputError("the rule set does not allow " + forbidden);
    }
    throw InputError(named.empty() ? "no installed plugin has a tactic for this command"
                                   : "there is no tactic " + named + didYouMean(named, installed));
}

Outcome runWithProgress(Invocation& call, Symbol tactic, const Proof& proof, NodeId hole,
                        const Deadline& deadline) {
    constexpr std::string_view clearLine = "\r\x1b[K";
    constexpr std::size_t lineWidth = 78;
    std::mutex terminal;
    bool shown = false;
    Task task{proof, hole, call.policy(proof), deadline};
    if (platform::errorsGoToTerminal()) {
        task.progress = [&](const std::string& line) {
            const std::lock_guard lock(terminal);
            call.err() << clearLine << shorten(line, lineWidth) << std::flush;
            shown = true;
        };
    }
    Outcome outcome = runTactic(call.registry(), tactic, task);
    if (shown) {
        call.err() << clearLine << std::flush;
    }
    return outcome;
}

std::string describeCountermodel(const Host& host, const Proof& proof, const Countermodel& model,
                                 const Evaluation& evaluation) {
    const Calculus& calculus = proof.calculus();
    std::string text;
    for (const std::string& line :
         modelLines(modelFormat(host, calculus).describeFor(proof.goal(), model))) {
        text += line + '\n';
    }
    for (const std::string& line : evaluation.trace) {
        text += fmt::format("  {}\n", line);
    }
    for (const Evaluation::Row& row : evaluation.rows) {
        if (row.actual) {
            text +=
                fmt::format("  so {} is {}\n", calculus.notation.brief(row.formula), *row.actual);
        }
    }
    if (!evaluation.message.empty()) {
        text += fmt::format("  {}\n", evaluation.message);
    }
    return text;
}

} // namespace espalier::cli
