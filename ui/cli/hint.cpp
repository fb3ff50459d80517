#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/json.hpp"
#include "espalier/models.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/cli/tactics.hpp"

#include <ostream>

namespace espalier::cli {
namespace {

/// Returns Success if there is a step to take.
ExitStatus printHint(Invocation& call, const Proof& proof, NodeId hole, const Outcome& hint) {
    std::vector<std::string> lines = hint.advice;
    if (lines.empty()) {
        lines.push_back(hint.message);
    }
    const Symbol rule = hint.plan.empty() ? Symbol() : hint.plan.front().move.rule;
    if (call.has("--json")) {
        call.out() << JsonObject()
                          .raw("rule", rule.empty() ? "null" : jsonString(rule.str()))
                          .text("message", join(lines, " "))
                          .raw("countermodel",
                               hint.countermodel
                                   ? jsonCountermodel(call.registry(), proof.calculus(),
                                                      *hint.countermodel)
                                   : "null")
                          .str()
                   << '\n';
    } else {
        const Notation& notation = proof.calculus().notation;
        if (proof.isHole(hole) && proof.goal(hole)) {
            call.out() << "At " << notation.brief(proof.goal(hole)) << '\n';
        }
        call.out() << join(lines, "\n") << '\n';
        if (hint.countermodel) {
            const Evaluation evaluation = evaluate(call.registry(), proof, hole, *hint.countermodel,
                                                   Deadline(Deadline::Seconds(1)));
            call.out() << describeCountermodel(call.registry(), proof, *hint.countermodel,
                                               evaluation);
        }
    }
    return rule.empty() ? OtherVerdict : Success;
}

ExitStatus runHint(Invocation& call) {
    const Deadline deadline(Deadline::Seconds(call.positive("--timeout", defaultSearchSeconds)));

    const Document document = call.document(call.value("FILE"));

    for (const Entry& entry : document) {
        const Proof& proof = entry.proof;
        for (const NodeId node : proof.nodes()) {
            if (proof.fault(node) != nullptr) {
                return printHint(
                    call, proof, node,
                    {.message = "Repair the wrong step first: " + explainFault(proof, node)});
            }
            if (proof.isHole(node)) {
                return printHint(call, proof, node,
                                 runWithProgress(call,
                                                 chooseTactic(call, proof, &TacticInfo::advises),
                                                 proof, node, deadline));
            }
        }
    }
    return printHint(call, document.front().proof, Proof::root,
                     {.message = "The proof has no hole."});
}

} // namespace

Command hintCommand() {
    return {"hint",
            "Suggest the next step at the first hole of a proof",
            {{.names = "FILE", .help = "A proof with a hole", .required = true},
             timeoutOption("Give up after this many seconds (default 10)"),
             calculusOption(),
             notationOption(),
             domainOption(),
             rulesetOption(),
             jsonOption()},
            runHint};
}

} // namespace espalier::cli
