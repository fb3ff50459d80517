// The order in which the techniques of this folder get their turns.
#include "hoare/search.hpp"

#include "hoare/inference.hpp"
#include "hoare/unrolling.hpp"

#include <fmt/core.h>

namespace espalier::automation::programs {
namespace {

constexpr int shallowRounds = 4;
constexpr int middlingRounds = 16;
constexpr int deepRounds = 256;
/// A total triple that is neither proved nor refuted still gets a tree, which needs time.
constexpr double shareOfTotalSearch = 0.7;

std::optional<Countermodel> refuteByLongRuns(Runs& runs) {
    const std::optional<Countermodel> failure = runs.prolong();
    return failure ? failure : runs.sweep();
}

/// Whether the triple is proved, or `failure` is found.
bool takeTurns(Tools& tools, const Flow& flow, Runs& runs, Inference& inference,
               std::optional<Countermodel>& failure) {
    const bool nonlinear = isNonlinear(tools.goal());
    const auto refutes = [&failure](std::optional<Countermodel> found) {
        failure = std::move(found);
        return failure.has_value();
    };
    const std::vector<std::pair<const char*, std::function<bool()>>> turns{
        {"Guessing invariants", [&] { return inference.trySimpleFacts(); }},
        {"Guessing polynomial invariants", [&] { return nonlinear && inference.tryPolynomials(); }},
        {"Checking the harder guesses", [&] { return inference.tryNonlinearReasoning(); }},
        {"Listing the states", [&] { return nonlinear && inference.tryListingStates(); }},
        {"Looking for a short run that fails",
         [&] { return refutes(refuteByUnrolling(tools, flow, 1, shallowRounds)); }},
        {"Guessing invariants with cases", [&] { return inference.tryCases(); }},
        {"Guessing polynomial invariants",
         [&] { return !nonlinear && inference.tryPolynomials(); }},
        {"Listing the states", [&] { return !nonlinear && inference.tryListingStates(); }},
        {"Running the program for longer", [&] { return refutes(refuteByLongRuns(runs)); }},
        {"Asking Spacer for invariants", [&] { return inference.trySpacer(); }},
        {"Looking for a long run that fails",
         [&] {
             return refutes(refuteByUnrolling(tools, flow, 2 * shallowRounds,
                                              nonlinear ? middlingRounds : deepRounds));
         }},
    };
    bool settled = failure.has_value();
    for (auto turn = turns.begin(); turn != turns.end() && !settled && !tools.outOfTime(); ++turn) {
        tools.task().progress(turn->first);
        settled = turn->second();
    }
    return settled;
}

} // namespace

std::optional<Countermodel> findFailingRun(Tools& tools, const Flow& flow) {
    tools.task().progress("Looking for a run that fails");
    const auto runs = runsOf(tools, flow);
    std::optional<Countermodel> failure = refuteByUnrolling(tools, flow, 1, 1);
    failure = failure ? failure : runs->sample();
    if (failure || flow.loops().empty()) {
        return failure;
    }
    const bool hard =
        isNonlinear(tools.goal()) || !tools.theory().isPlain(hoare::withCellsAsTerms(tools.goal()));
    failure = refuteByUnrolling(tools, flow, 2, hard ? shallowRounds : 4 * middlingRounds);
    return failure ? failure : refuteByLongRuns(*runs);
}

Inferred infer(Tools& tools, const Flow& flow) {
    tools.task().progress("Running the program");
    const auto runs = runsOf(tools, flow);
    Inferred result{runs->sample()};
    if (result.failure || tools.solver() == nullptr) {
        return result.failure ? result : Inferred{refuteByLongRuns(*runs)};
    }
    Inference inference(tools, flow, *runs);
    tools.limitTime(tools.isTotal() ? shareOfTotalSearch : 1);
    result.suffices = takeTurns(tools, flow, *runs, inference, result.failure) && !result.failure;
    tools.limitTime(1);
    if (!result.failure && (result.suffices || tools.isTotal())) {
        if (result.suffices || inference.settleForPartial()) {
            tools.task().progress("Simplifying the invariants");
            inference.minimise();
        }
        result.invariants = inference.invariants();
        result.variants = inference.variants();
    }
    return result;
}

std::string repairOfInvariants(Tools& tools, Expr triple) {
    const Flow stated(triple, tools.arrays());

    const std::size_t count = stated.loops().size();
    // What was stated is the best guess at what its author means.
    Expr program = withoutAssertions(stated.annotated(Formulas(count), {})[1]);
    for (const Loop& loop : stated.loops()) {
        program =
            loop.stated ? wrapped(program, hoare::words().assertedBefore, loop.stated) : program;
    }
    Flow flow(withCommand(triple, program), tools.arrays());
    flow.trace();
    const Inferred found = count == 0 ? Inferred() : infer(tools, flow);
    const Notation& notation = tools.notation();
    for (std::size_t i = count; found.suffices && i-- > 0;) {
        const Loop& loop = stated.loops()[i];
        const std::string which =
            count == 1 ? "" : " of the loop on " + notation.brief(loop.command[0]);
        if (!loop.stated) {
            continue;
        }
        Formulas lacking = conjunctsOf(found.invariants[i]);
        std::erase_if(lacking,
                      [&](Expr part) { return tools.shows(part, {.facts = {loop.stated}}); });
        const Formulas own = conjunctsOf(loop.stated);
        const auto runs = runsOf(tools, flow);
        runs->sample();
        const auto truths = runs->alwaysTrue(static_cast<int>(i), own);
        if (const auto wrong = std::find(truths.begin(), truths.end(), false);
            wrong != truths.end()) {
            return fmt::format(
                "The invariant{} says {}, which is not always true. One that works is {}.", which,
                notation.print(own[wrong - truths.begin()]), notation.print(found.invariants[i]));
        }
        if (!lacking.empty()) {
            return fmt::format("The invariant{} lacks {}.", which,
                               notation.print(conjunction(lacking)));
        }
        if (loop.variant && tools.isTotal() && loop.variant != found.variants[i]) {
            return fmt::format("A variant{} that works is {}.", which,
                               notation.print(found.variants[i]));
        }
    }
    return {};
}

} // namespace espalier::automation::programs
