#include "ui/cli/command.hpp"
#include "ui/cli/findings.hpp"
#include "ui/course/problem_sheet.hpp"
#include "ui/course/variants/variants.hpp"

namespace espalier::cli {
namespace {

ExitStatus runSheet(Invocation& call) {
    const course::SheetOptions options{
        call.value("--paper", "a4"), call.has("--solutions"),
        Deadline::Seconds(call.positive("--timeout", usualVettingSeconds))};
    course::Assignment assignment =
        course::openAssignment(call.registry(), call.value("ASSIGNMENT"));
    if (call.has("--seed")) {
        assignment = course::readAssignment(call.registry(),
                                            course::writeVariant(assignment, call.value("--seed")),
                                            call.value("ASSIGNMENT"));
    }
    call.requireOutputIsNoInput();
    call.deliver(course::writeProblemSheet(call.registry(), assignment, options));
    return Success;
}

} // namespace

Command sheetCommand() {
    return {"sheet",
            "Print an assignment as a PDF sheet, with or without solutions",
            {{.names = "ASSIGNMENT", .help = "The instructor's YAML file", .required = true},
             {"-o,--output", "The PDF file", Option::Takes::One, true, "FILE"},
             {"--solutions", "Fill in a model answer to each problem", Option::Takes::Nothing},
             {"--seed", "Print the variant of the student with this number or name",
              Option::Takes::One, false, "SEED"},
             {"--paper", "a4 (the default), letter, a3, a5 or legal", Option::Takes::One, false,
              "SIZE"},
             timeoutOption("Seconds allowed for each search (default 10)")},
            runSheet};
}

} // namespace espalier::cli
