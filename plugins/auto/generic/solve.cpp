#include "espalier/kripke.hpp"
#include "espalier/same_lines.hpp"
#include "generic/countermodels.hpp"
#include "generic/exchange.hpp"
#include "generic/facts.hpp"
#include "generic/generic.hpp"
#include "generic/portfolio.hpp"
#include "generic/stepwise.hpp"
#include "generic/worlds.hpp"

#include <algorithm>

namespace espalier::automation::generic {
namespace {

/// Nothing if `work` runs out.
std::optional<Outcome> searchWith(const Host& host, const Task& task, std::size_t work) {
    const Calculus& calculus = task.proof.calculus();
    const Expr goal = task.proof.goal(task.hole);
    if (needsStepwise(calculus, goal)) {
        std::optional<Outcome> outcome = searchUpToExchange(host, task, work);
        if (outcome &&
            (outcome->status != Outcome::Status::Unknown || factsOf(calculus).covers(goal))) {
            return outcome;
        }
        return work == unlimitedWork ? std::optional(searchStepwise(host, task)) : std::nullopt;
    }
    if (work != unlimitedWork || !mayNeedUnification(task, goal)) {
        return searchFor(task, goal, work);
    }
    std::optional<Outcome> quick = searchFor(task, goal, quickWork);
    if (quick && quick->status != Outcome::Status::Unknown) {
        return quick;
    }
    const Task half{task.proof, task.hole, task.policy,
                    task.deadline.within(task.deadline.remaining() / 2), task.progress};
    if (const auto* hilbert = host.find<Tactic>("book-search.smallest-tree")) {
        if (Outcome found = hilbert->run(half); found.status == Outcome::Status::Proved) {
            return found;
        }
    }
    const Deadline share = task.deadline.within(task.deadline.remaining() / (quick ? 1 : 4));
    const Outcome stepwise =
        searchStepwise(host, {task.proof, task.hole, task.policy, share, task.progress});
    return quick || stepwise.status != Outcome::Status::Unknown ? stepwise
                                                                : searchFor(task, goal, work);
}

/// The search for a proof can be endless where a model is small, and the other way round.
Outcome solveWithWorlds(const Host& host, const Task& task, const kripke::Worlds& worlds) {
    constexpr int few = 4;
    constexpr int many = 16;
    std::optional<Outcome> outcome = searchWith(host, task, quickWork);
    const auto isProved = [&outcome] {
        return outcome && outcome->status == Outcome::Status::Proved;
    };
    const auto look = [&](int most) {
        const Deadline soon =
            task.deadline.within(std::min(task.deadline.remaining() / 4, Deadline::Seconds(2)));
        return isProved() ? std::nullopt
                          : fewestWorlds(host, worlds, task.proof.goal(task.hole), most, soon);
    };
    std::optional<Countermodel> model = look(few);
    if (!model && !isProved()) {
        outcome = outcome ? outcome : searchWith(host, task, unlimitedWork);
        model = look(many);
    }
    if (model) {
        return {.status = Outcome::Status::Unprovable,
                .countermodel = std::move(model),
                .message = "This goal has no proof in " + task.proof.calculus().name +
                           ": it is false at world 0 of a model."};
    }
    return std::move(outcome).value();
}

Outcome solveByAnyMeans(const Host& host, const Task& task) {
    const Symbol with = factsOf(task.proof.calculus()).with;
    if (const Tactic* own = with.empty() ? nullptr : host.find<Tactic>(with)) {
        if (Outcome found = own->run(task); found.status != Outcome::Status::Unknown) {
            return found;
        }
    }
    const Symbol meaning = task.proof.calculus().semantics;
    const auto* semantics = meaning.empty() ? nullptr : host.find<Semantics>(meaning);
    if (const auto* worlds = dynamic_cast<const kripke::Worlds*>(semantics)) {
        return solveWithWorlds(host, task, *worlds);
    }
    std::optional<Outcome> outcome;
    if (semantics != nullptr) {
        outcome = searchWith(host, task, quickWork);
        if (!outcome || outcome->status != Outcome::Status::Proved) {
            if (std::optional<Countermodel> model = smallCountermodel(*semantics, task)) {
                return {.status = Outcome::Status::Refuted, .countermodel = std::move(model)};
            }
        }
    }
    return outcome ? std::move(*outcome) : runAsProgram(host, task, [&] {
        return searchWith(host, task, unlimitedWork).value();
    });
}

} // namespace

Outcome solve(const Host& host, const Task& task) {
    return keepingBoundNames(host, task, solveByAnyMeans(host, task));
}

} // namespace espalier::automation::generic
