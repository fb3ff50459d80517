// A loop goes on while its test holds, so the distance between the test's two sides is the first
// guess at its variant. The next are the distances to the other bounds that the triple mentions.
#include "hoare/variants.hpp"

#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

constexpr std::size_t mostCandidates = 60;

Expr distance(Expr greater, Expr smaller) {
    return shortened(lk::term(lk::words().minus, {greater, smaller}));
}

void addDistances(Expr formula, Formulas& candidates) {
    for (const Expr test : comparisonsIn(formula)) {
        const std::size_t greater =
            test.is(lk::words().less) || test.is(lk::words().atMost) ? 1 : 0;
        addNew(candidates, {distance(test[greater], test[1 - greater]),
                            distance(test[1 - greater], test[greater])});
    }
}

void addSums(const Formulas& variables, Formulas& candidates) {
    for (auto first = variables.begin(); first != variables.end(); ++first) {
        for (auto second = first + 1; second != variables.end(); ++second) {
            addNew(candidates, {lk::term(lk::words().plus, {*first, *second})});
        }
    }
}

} // namespace

Variants::Variants(Houdini& houdini, const Flow& flow) : houdini_(houdini), flow_(flow) {
    for (int loop = 0; loop < static_cast<int>(flow.loops().size()); ++loop) {
        const Formulas candidates = candidatesFor(loop, LoopFacts(flow.loops().size()));
        chosen_.push_back(candidates.empty() ? numeralFor(0) : candidates.front());
    }
}

Formulas Variants::candidatesFor(int number, const LoopFacts& facts) const {
    const Loop& loop = flow_.loops()[number];
    if (loop.variant) {
        return {loop.variant};
    }
    Formulas candidates;
    addDistances(loop.command[0], candidates);
    for (const Expr moving : loop.variables) {
        if (!isAmong(moving, loop.changed)) {
            continue;
        }
        addNew(candidates, {moving});
        for (const Expr other : loop.variables) {
            if (other != moving) {
                addNew(candidates, {distance(other, moving), distance(moving, other)});
            }
        }
    }
    addSums(loop.changed, candidates);
    // The sum of two distances, for a loop that moves one counter or the other.
    if (const Formulas tests = comparisonsIn(loop.command[0]); tests.size() == 2) {
        addNew(candidates,
               {shortened(lk::term(
                   lk::words().plus,
                   {candidates[0], candidates[std::min<std::size_t>(2, candidates.size() - 1)]}))});
    }
    for (const Expr formula : {loop.stated ? loop.stated : conjunction(facts[number]),
                               flow_.postcondition(), loop.command[1]}) {
        addDistances(formula, candidates);
    }
    std::erase_if(candidates, [&](Expr term) {
        const Formulas variables = variablesOf(term);
        return !isPlainArithmetic(term) ||
               std::none_of(variables.begin(), variables.end(),
                            [&](Expr one) { return isAmong(one, loop.changed); }) ||
               !std::all_of(variables.begin(), variables.end(),
                            [&](Expr one) { return isAmong(one, loop.variables); });
    });
    std::stable_partition(candidates.begin(), candidates.end(),
                          [](Expr term) { return !isNonlinear(term); });
    candidates.resize(std::min(candidates.size(), mostCandidates));
    // Among many variables, those of the test must not be crowded out.
    Formulas tested = variablesOf(loop.command[0]);
    std::erase_if(tested, [&](Expr one) {
        return !isAmong(one, loop.changed) || !isAmong(one, loop.variables);
    });
    addSums(tested, candidates);
    // Two values that are to meet may come from either side.
    if (const Expr test = loop.command[0];
        test.is(lk::words().negation) && test[0].is(lk::words().equal)) {
        const Expr gap = distance(test[0][0], test[0][1]);
        candidates.push_back(Expr::call(lk::words().term, "abs", {&gap, 1}));
    }
    return candidates;
}

Formulas Variants::working(Formulas candidates, int loop, const LoopFacts& facts, bool early) {
    for (const Path& path : flow_.paths()) {
        if (candidates.empty() || !flow_.isWithin(path.from, loop) ||
            (path.from == loop && !path.startsRound)) {
            continue;
        }
        const bool falls = early ? path.from == loop : path.to == loop;
        Formulas goals;
        for (const Expr term : candidates) {
            Formulas parts = path.from == loop && needsFloor_ ? hoare::itemsOf(term) : Formulas();
            std::ranges::transform(parts, parts.begin(), lk::atLeastZero);
            if (const Expr next = substitute(term, path.effect); flow_.isWithin(path.to, loop)) {
                parts.push_back(falls ? hoare::isLess(next, term)
                                      : opposite(hoare::isLess(term, next)));
            }
            goals.push_back(conjunction(parts));
        }
        // Products mostly have nothing to do with why a loop ends, and can keep Z3 from an answer.
        Formulas linear = conjunctsOf(conjunction(houdini_.premisesOn(path, facts)));
        const bool hasProducts = std::erase_if(linear, isNonlinear) > 0;
        std::vector<bool> holds = houdini_.following(linear, goals);
        if (hasProducts) {
            const std::vector<bool> more =
                houdini_.following(houdini_.premisesOn(path, facts), goals);
            std::transform(holds.begin(), holds.end(), more.begin(), holds.begin(),
                           std::logical_or());
        }
        std::size_t next = 0;
        std::erase_if(candidates, [&](Expr /*term*/) { return !holds[next++]; });
    }
    return candidates;
}

void Variants::chooseNearest(const LoopFacts& facts) {
    needsFloor_ = false;
    find(facts, false);
}

bool Variants::find(const LoopFacts& facts, bool asChosen) {
    for (int loop = 0; loop < static_cast<int>(chosen_.size()); ++loop) {
        const bool nests = std::any_of(flow_.loops().begin(), flow_.loops().end(),
                                       [loop](const Loop& other) { return other.parent == loop; });
        const auto among = [&](const Formulas& candidates) {
            Formulas found = working(candidates, loop, facts, false);
            return found.empty() && nests ? working(candidates, loop, facts, true) : found;
        };
        Formulas found = among({chosen_[loop]});
        found = found.empty() && !asChosen ? among(candidatesFor(loop, facts)) : found;
        if (found.empty()) {
            return false;
        }
        chosen_[loop] = found.front();
    }
    return true;
}

} // namespace espalier::automation::programs
