#include "ui/cli/findings.hpp"

#include "espalier/json.hpp"
#include "espalier/models.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::cli {
namespace {

const Countermodel* countermodelOf(const course::Finding& finding) {
    const Document& proofs = finding.answer.proofs;
    return !proofs.empty() && proofs.front().countermodel ? &*proofs.front().countermodel : nullptr;
}

} // namespace

std::string findingAsText(const Host& host, const course::Assignment& assignment,
                          const course::Problem& problem, const course::Finding& finding) {
    std::size_t idWidth = 0;
    for (const course::Problem& each : assignment.problems) {
        idWidth = std::max(idWidth, countCharacters(each.id));
    }
    const std::string_view sign = finding.solvable ? "ok" : finding.fails() ? "FAIL" : "?";
    std::string text =
        fmt::format("{:4}  {:{}}  {}", sign, problem.id, idWidth, resultName(finding.result));
    text += finding.message.empty() ? "" : (finding.solvable ? " " : ": ") + finding.message;
    const std::string newLine = "\n" + std::string(idWidth + 8, ' ');
    const Countermodel* model = countermodelOf(finding);
    if (model != nullptr && !finding.solvable && problem.ambiguity.empty()) {
        for (const std::string& line : modelLines(
                 modelFormat(host, problem.calculus()).describeFor(problem.goal(), *model))) {
            text += newLine + line;
        }
    }
    for (const std::string& warning : finding.warnings) {
        text.append(newLine).append("note: ").append(warning);
    }
    return text;
}

std::string findingAsJson(const Host& host, const course::Problem& problem,
                          const course::Finding& finding) {
    const Countermodel* model = countermodelOf(finding);
    return JsonObject()
        .text("id", problem.id)
        .text("goal", problem.start ? printForTyping(problem.calculus().notation, problem.goal(),
                                                     Style::Explicit)
                                    : problem.statement())
        .text("status", resultName(finding.result))
        .flag("solvable", finding.solvable)
        .raw("countermodel",
             model != nullptr ? jsonCountermodel(host, problem.calculus(), *model) : "null")
        .text("message", finding.message)
        .texts("warnings", finding.warnings)
        .str();
}

} // namespace espalier::cli
