#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/figure.hpp"
#include "espalier/proof_file.hpp"
#include "ui/cli/command.hpp"

namespace espalier::cli {
namespace {

ExitStatus runExport(Invocation& call) {
    const Document document = call.document(call.value("FILE"));
    const std::string format = call.value("--to");
    const Deadline::Seconds patience(call.positive("--timeout", defaultOracleTime.count()));
    call.policy();
    Verdicts verdicts;
    if (format == "proof") {
        call.deliverProof(writeProofFile(document), call.value("FILE"));
        return Success;
    }
    const PolicyOf policyOf = [&call](const Proof& proof) -> const Policy& {
        return call.policy(proof);
    };
    call.requireOutputIsNoInput();
    for (const Entry& entry : document) {
        askOracles(entry.proof, policyOf(entry.proof), verdicts, patience,
                   Deadline(std::chrono::hours(24)));
    }
    call.deliver(exportDocument(call.registry(), format, document, policyOf, verdicts,
                                call.value("--view", treeView)));
    return Success;
}

} // namespace

Command exportCommand() {
    return {"export",
            "Write a proof in another format",
            {{"FILE", "A proof file", Option::Takes::One, true},
             {"--to", "proof, text, json, or a plugin's format such as latex, svg, pdf, png or dot",
              Option::Takes::One, true, "FORMAT"},
             {"--view", "tree, or a view that a plugin gives the calculus; a wrong name lists them",
              Option::Takes::One, false, "VIEW"},
             outputOption(),
             rulesetOption(),
             calculusOption(),
             notationOption(),
             domainOption(),
             timeoutOption("The time an oracle has for each leaf (default 10)")},
            runExport};
}

} // namespace espalier::cli
