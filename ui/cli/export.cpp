#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/fitting.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/cli/command.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::cli {
namespace {

PageSetup pageSetupOf(const Invocation& call) {
    PageSetup page{.paper = call.value("--paper"),
                   .student = call.value("--student"),
                   .automaticNames = !call.has("--in-full")};
    if (call.has("--paper")) {
        sheetsFor(page);
    }
    if (call.has("--orientation")) {
        const std::string way = lowered(call.value("--orientation"));
        if (way != "portrait" && way != "landscape") {
            throw InputError(
                fmt::format("--orientation is portrait or landscape, not “{}”", shorten(way, 30)));
        }
        if (!call.has("--paper")) {
            throw InputError("--orientation needs --paper, since a page otherwise fits its proof");
        }
        page.orientation = way == "portrait" ? Orientation::Portrait : Orientation::Landscape;
    }
    return page;
}

/// The rule set's view is taken where the format and every proof have it.
Symbol viewToExport(Invocation& call, const Document& document, const std::string& format) {
    const Registry& registry = call.registry();
    const bool hasViews =
        format == "text" || std::ranges::any_of(registry.writers(), [&](const FormatInfo& each) {
            return each.name == format && registry.find<FigureWriter>(each.id) != nullptr;
        });
    const bool suits =
        hasViews && !call.view().empty() && std::ranges::all_of(document, [&](const Entry& entry) {
            return findView(registry, entry.proof.calculus(), call.view()) != nullptr;
        });
    return call.value("--view", suits ? call.view().str() : treeView);
}

ExitStatus runExport(Invocation& call) {
    const Document document = call.document(call.value("FILE"));
    const std::string format = call.value("--to");
    const Deadline::Seconds patience(call.positive("--timeout", defaultOracleTime.count()));
    const ExportOptions options{viewToExport(call, document, format), pageSetupOf(call)};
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
    call.deliver(exportDocument(call.registry(), format, document, policyOf, verdicts, options));
    return Success;
}

} // namespace

Command exportCommand() {
    return {
        "export",
        "Write a proof in another format",
        {{"FILE", "A proof file", Option::Takes::One, true},
         {"--to", "proof, text, json, or a plugin's format such as latex, svg, pdf, png or dot",
          Option::Takes::One, true, "FORMAT"},
         {"--view", "tree, or a view that a plugin gives the calculus; a wrong name lists them",
          Option::Takes::One, false, "VIEW"},
         {"--paper", "a4, letter, a3, a5 or legal; without it a page is as large as its proof",
          Option::Takes::One, false, "SIZE"},
         {"--orientation", "portrait or landscape; by default, the one that suits the proof",
          Option::Takes::One, false, "WAY"},
         {"--student", "A name for the head of each page", Option::Takes::One, false, "NAME"},
         {"--in-full", "Give long parts no names but those in the file", Option::Takes::Nothing},
         outputOption(),
         rulesetOption(),
         calculusOption(),
         notationOption(),
         domainOption(),
         timeoutOption("The time an oracle has for each leaf (default 10)")},
        runExport};
}

} // namespace espalier::cli
