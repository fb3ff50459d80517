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
    call.deliver(text);
    if (const course::Draft draft = course::readDraft(text);
        course::withoutPrivateKeys(draft, assignment) != draft) {
        call.err() << "This variant holds keys that students must not see, so do not hand it out "
                      "as it is.\n";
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
             outputOption()},
            runVariant};
}

} // namespace espalier::cli
