#include "espalier/json.hpp"
#include "espalier/models.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/course/vetting.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli::vet {
namespace {

constexpr double usualSeconds = 10;

std::string_view wordFor(Outcome::Status status) {
    constexpr std::array<std::string_view, 4> words{"proved", "refuted", "unprovable", "unknown"};
    return words.at(static_cast<std::size_t>(status));
}

std::string findingAsJson(const Host& host, const course::Problem& problem,
                          const course::Finding& finding) {
    const std::optional<Countermodel>& model = finding.answer.countermodel;
    return JsonObject()
        .text("id", problem.id)
        .text("goal", printForTyping(problem.calculus().notation, problem.goal(), Style::Explicit))
        .text("status", wordFor(finding.status))
        .flag("solvable", finding.solvable)
        .raw("countermodel", model ? jsonCountermodel(host, problem.calculus(), *model) : "null")
        .text("message", finding.message)
        .texts("warnings", finding.warnings)
        .str();
}

std::string findingAsText(const Host& host, const course::Problem& problem,
                          const course::Finding& finding, std::size_t idWidth) {
    const std::string_view sign = finding.solvable                             ? "ok"
                                  : finding.status == Outcome::Status::Unknown ? "?"
                                                                               : "FAIL";
    std::string text =
        fmt::format("{:4}  {:{}}  {}", sign, problem.id, idWidth, wordFor(finding.status));
    text += finding.message.empty() ? "" : (finding.solvable ? " " : ": ") + finding.message;
    const std::string newLine = "\n" + std::string(idWidth + 8, ' ');
    if (finding.answer.countermodel && !finding.solvable) {
        for (const std::string& line : modelLines(
                 modelFormat(host, problem.calculus()).describe(*finding.answer.countermodel))) {
            text += newLine + line;
        }
    }
    for (const std::string& warning : finding.warnings) {
        text.append(newLine).append("note: ").append(warning);
    }
    return text;
}

void warnOfSecondFile(const std::filesystem::path& path, std::ostream& err) {
    const std::string base = course::readDraft(readTextFile(path)).extends;
    const std::vector<course::ShippedRuleSet> shipped = course::shippedRuleSets();
    if (!base.empty() && std::none_of(shipped.begin(), shipped.end(),
                                      [&base](const auto& each) { return each.name == base; })) {
        err << "This assignment extends " << base << ", so hand that file out with it.\n";
    }
}

ExitStatus runVet(Invocation& call) {
    const Deadline::Seconds time(call.positive("--timeout", usualSeconds));
    const course::Assignment assignment =
        course::openAssignment(call.registry(), call.value("ASSIGNMENT"));
    call.requireOutputIsNoInput();
    std::size_t idWidth = 0;
    for (const course::Problem& problem : assignment.problems) {
        idWidth = std::max(idWidth, countCharacters(problem.id));
    }
    Document answers;
    std::size_t solvable = 0;
    for (const course::Problem& problem : assignment.problems) {
        course::Finding finding = course::vetProblem(call.registry(), problem, time);
        call.out() << (call.has("--json")
                           ? findingAsJson(call.registry(), problem, finding)
                           : findingAsText(call.registry(), problem, finding, idWidth))
                   << '\n'
                   << std::flush;
        solvable += finding.solvable ? 1 : 0;
        answers.push_back(std::move(finding.answer));
    }
    if (call.has("--output")) {
        call.deliver(writeProofFile(answers));
    }
    warnOfSecondFile(call.value("ASSIGNMENT"), call.err());
    call.err() << fmt::format("Solved {} of {} as set.\n", solvable,
                              counted(answers.size(), "problem"));
    return solvable == answers.size() ? Success : OtherVerdict;
}

} // namespace
} // namespace espalier::cli::vet

namespace espalier::cli {

Command vetCommand() {
    Option answers = outputOption();
    answers.help = "Save the model answers in this proof file";
    return {"vet",
            "Check that each problem of an assignment can be solved under its rules",
            {{.names = "ASSIGNMENT", .help = "The instructor's YAML file", .required = true},
             answers,
             timeoutOption("Seconds allowed for each search (default 10)"),
             jsonOption()},
            vet::runVet};
}

} // namespace espalier::cli
