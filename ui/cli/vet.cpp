#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/cli/command.hpp"
#include "ui/cli/findings.hpp"
#include "ui/course/bundle.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli::vet {
namespace {

ExitStatus runVet(Invocation& call) {
    const Deadline::Seconds time(call.positive("--timeout", usualVettingSeconds));
    const Registry& registry = call.registry();
    const std::filesystem::path path = call.value("ASSIGNMENT");
    const std::string text = readTextFile(path);
    const course::Assignment assignment = course::readAssignment(registry, text, path);
    call.requireOutputIsNoInput();
    Work answers;
    std::size_t solvable = 0;
    for (const course::Problem& problem : assignment.problems) {
        course::Finding finding = course::vetProblem(registry, problem, time);
        call.out() << (call.has("--json") ? findingAsJson(registry, problem, finding)
                                          : findingAsText(registry, assignment, problem, finding))
                   << '\n'
                   << std::flush;
        solvable += finding.solvable ? 1 : 0;
        std::ranges::move(finding.answer.proofs, std::back_inserter(answers.proofs));
        std::ranges::move(finding.answer.answers, std::back_inserter(answers.answers));
    }
    if (call.has("--output")) {
        call.deliver(writeWork(answers, assignment.seed));
    }
    for (const std::string& warning : assignment.warnings) {
        call.err() << warning << '\n';
    }
    const course::Draft draft = course::readDraft(text);
    if (course::withoutPrivateKeys(draft, assignment) != draft) {
        call.err()
            << "This file holds keys that students must not see, so do not hand it out as it is.\n";
    }
    if (const std::string& base = draft.extends; !base.empty() && !course::isShippedRuleSet(base)) {
        call.err() << "This assignment extends " << base << ", so hand that file out with it.\n";
    }
    call.err() << fmt::format("Solved {} of {} as set.\n", solvable,
                              counted(assignment.problems.size(), "problem"));
    return solvable == assignment.problems.size() ? Success : OtherVerdict;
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
