#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/domain.hpp"
#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/course/course_lemmas.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

void reportCheck(const Invocation& call, const std::string& file, const Proof* proof,
                 const Assessment& result) {
    std::vector<std::string> oracles(result.oracles.size());
    std::transform(result.oracles.begin(), result.oracles.end(), oracles.begin(),
                   [](Symbol oracle) { return oracle.str(); });
    const std::vector<std::string> warnings =
        proof == nullptr ? std::vector<std::string>() : lookAlikesIn(*proof);
    if (call.has("--json")) {
        JsonObject record;
        record.text("file", file)
            .raw("goal", proof == nullptr
                             ? "null"
                             : jsonString(printForTyping(proof->calculus().notation, proof->goal(),
                                                         Style::Explicit)))
            .raw("calculus", proof == nullptr ? "null" : jsonString(proof->calculus().id.str()))
            .text("status", statusName(result.status))
            .number("steps", result.steps)
            .number("holes", result.holes)
            .texts("oracles", oracles)
            .text("message", result.message)
            .texts("warnings", warnings);
        if (proof != nullptr && !domainOf(proof->goal()).empty()) {
            record.text("domain", domainOf(proof->goal()).str());
        }
        call.out() << record.str() << '\n';
    } else if (proof == nullptr) {
        call.out() << file << ": unreadable\n";
    } else {
        call.out() << fmt::format("{}: {}{}, {}: {}\n", file, statusName(result.status),
                                  oracles.empty() ? "" : " with " + join(oracles, " and "),
                                  counted(result.steps, "step"),
                                  proof->calculus().notation.brief(proof->goal()));
        if (!domainOf(proof->goal()).empty()) {
            call.out() << "  " << describeDomain(proof->calculus().notation, proof->goal()) << '\n';
        }
        if (!result.message.empty()) {
            call.out() << "  " << result.message << '\n';
        }
        for (const std::string& warning : warnings) {
            call.out() << "  warning: " << warning << '\n';
        }
    }
}

Assessment underAssignment(Invocation& call, const Entry& entry, const Assessment& assessment) {
    const course::Assignment* assignment = call.assignment();
    const course::Problem* problem =
        assignment != nullptr ? assignment->problemFor(entry.proof) : nullptr;
    return problem != nullptr ? course::withLemmasChecked(*problem, entry, assessment) : assessment;
}

ExitStatus runCheck(Invocation& call) {
    call.policy();
    const Registry& registry = call.registry();
    // A calculus that does not exist is one error, and not one for each file.
    call.calculus();
    const Deadline::Seconds patience(call.positive("--timeout", defaultOracleTime.count()));
    ExitStatus worst = Success;
    for (const std::string& file : call.values("FILE")) {
        try {
            for (const Entry& entry : call.document(file)) {
                Verdicts verdicts;
                const Assessment result = underAssignment(
                    call, entry,
                    check(registry, entry, call.policy(entry.proof), verdicts, patience));
                reportCheck(call, file, &entry.proof, result);
                if (result.status != Status::Complete && result.status != Status::Refuted) {
                    worst = std::max(worst, OtherVerdict);
                }
            }
        } catch (const InputError& error) {
            reportCheck(call, file, nullptr, {{{Status::Unreadable}}, error.what()});
            call.err() << "espalier: " << error.what() << '\n';
            worst = BadInput;
        }
    }
    return worst;
}

} // namespace

Command checkCommand() {
    return {"check",
            "Replay proofs and say whether they hold",
            {{"FILE", "Proof files", Option::Takes::Many, true},
             jsonOption(),
             rulesetOption(),
             calculusOption(),
             notationOption(),
             domainOption(),
             timeoutOption("The time an oracle has for each leaf (default 10)")},
            runCheck};
}

} // namespace espalier::cli
