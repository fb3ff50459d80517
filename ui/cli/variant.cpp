#include "ui/cli/command.hpp"
#include "ui/course/bundle.hpp"
#include "ui/course/variants/variants.hpp"

#include <ostream>

namespace espalier::cli {
namespace {

ExitStatus runVariant(Invocation& call) {
    const course::Assignment assignment =
        course::openAssignment(call.registry(), call.value("ASSIGNMENT"));
    call.requireOutputIsNoInput();
    const std::string text = course::writeVariant(assignment, call.value("--seed"));
    const course::Draft draft = course::readDraft(text);
    const course::Draft shown = course::withoutPrivateKeys(draft, assignment);
    const bool isForStudent = call.has("--for-student");
    call.deliver(isForStudent ? course::writeDraft(course::withoutComments(shown)) : text);
    if (!isForStudent && shown != draft) {
        call.err() << "This variant holds keys that students must not see. To hand it out, give "
                      "--for-student.\n";
    }
    return Success;
}

} // namespace

Command variantCommand() {
    return {"variant",
            "Print the assignment that one student gets",
            {{.names = "ASSIGNMENT", .help = "The instructor's YAML file", .required = true},
             {.names = "--seed",
              .help = "The student's number or name",
              .required = true,
              .placeholder = "SEED"},
             {"--for-student", "Leave out solutions and comments", Option::Takes::Nothing},
             outputOption()},
            runVariant};
}

} // namespace espalier::cli
