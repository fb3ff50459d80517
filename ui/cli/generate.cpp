#include "ui/course/generating/generate.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"

#include <charconv>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli::generate {
namespace {

std::uint64_t wholeNumber(const Invocation& call, const std::string& option, const char* usual) {
    const std::string text = call.value(option, usual);
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw InputError(
            fmt::format("{} takes a whole number, not “{}”", option, shorten(text, 30)));
    }
    return number;
}

ExitStatus runGenerate(Invocation& call) {
    const std::uint64_t count = wholeNumber(call, "--count", "10");
    if (count < 1 || count > course::mostGenerated) {
        throw InputError(fmt::format("--count takes a number from 1 to {}", course::mostGenerated));
    }
    course::Wish wish{.count = static_cast<int>(count),
                      .seed = wholeNumber(call, "--seed", "1"),
                      .quantifiers = call.has("--quantifiers")};
    course::readSteps(call.value("--steps", "6-12"), wish);
    const Registry& registry = call.registry();
    const Calculus& calculus =
        call.calculus() != nullptr ? *call.calculus() : registry.calculus("lk");
    course::Draft draft{.title = "Problems in " + calculus.name,
                        .extends = call.value("--ruleset"),
                        .calculus = calculus.id.str()};
    const course::RuleSet rules =
        draft.extends.empty() ? course::RuleSet()
                              : course::openRuleSet(registry, course::findRuleSet(draft.extends));
    const Notation& notation = registry.inNotation(calculus, rules.notation).notation;
    for (const Expr goal :
         course::generateGoals(registry, calculus, rules, wish,
                               Deadline(Deadline::Seconds(call.positive("--timeout", 60))))) {
        draft.problems.push_back({.goal = printForTyping(notation, goal)});
    }
    if (!draft.problems.empty()) {
        call.deliver(course::writeDraft(draft));
    }
    if (draft.problems.size() < count) {
        call.err() << fmt::format(
            "Found {} of {} problems with {} to {} steps. Try another range of "
            "steps, or a longer --timeout.\n",
            draft.problems.size(), count, wish.leastSteps, wish.mostSteps);
        return OtherVerdict;
    }
    return Success;
}

} // namespace
} // namespace espalier::cli::generate

namespace espalier::cli {

Command generateCommand() {
    Option rules = rulesetOption();
    rules.help = "The rule set that the assignment extends, and whose rules the proofs use";
    return {"generate",
            "Make an assignment of new problems for a calculus",
            {calculusOption(),
             {.names = "--count", .help = "How many problems (default 10)", .placeholder = "N"},
             {.names = "--steps",
              .help = "The length of each proof (default 6-12)",
              .placeholder = "RANGE"},
             {.names = "--seed",
              .help = "Another number gives other problems (default 1)",
              .placeholder = "N"},
             {.names = "--quantifiers",
              .help = "Give each problem a quantifier",
              .takes = Option::Takes::Nothing},
             rules,
             outputOption(),
             timeoutOption("Seconds allowed in all (default 60)")},
            generate::runGenerate};
}

} // namespace espalier::cli
