#include "espalier/json.hpp"
#include "ui/cli/command.hpp"

#include <ostream>

namespace espalier::cli {
namespace {

ExitStatus runParse(Invocation& call) {
    const Goal goal = call.goal(call.calculus());
    const bool json = call.has("--json");
    const std::string text =
        printForTyping(goal.calculus->notation, goal.judgement,
                       json || call.has("--explicit") ? Style::Explicit : Style::Unicode);
    call.out()
        << (json ? JsonObject().text("goal", text).text("calculus", goal.calculus->id.str()).str()
                 : text)
        << '\n';
    return Success;
}

} // namespace

Command parseCommand() {
    return {"parse",
            "Print a goal as it is read",
            {{"GOAL", "The goal, in quotes", Option::Takes::One, true},
             {"--explicit", "Print ASCII with every operator in its own parentheses",
              Option::Takes::Nothing},
             jsonOption(),
             calculusOption(),
             notationOption(),
             domainOption()},
            runParse};
}

} // namespace espalier::cli
