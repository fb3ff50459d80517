// The textbook ways from a postcondition to an invariant. Replace a limit by the counter that moves
// towards it. Or say that the result so far, joined with the result for what is left of the input,
// is the result for the whole input.
#include "hoare/generalisations.hpp"

#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

/// Each is a variable and a term that may equal it when the loop ends.
Replacements exitValues(const Loop& loop) {
    const lk::Vocabulary& w = lk::words();
    Replacements values;
    for (const Expr counter : variablesOf(loop.command[0])) {
        for (const Expr limit : loop.variables) {
            if (!isAmong(counter, loop.changed) || !isAmong(counter, loop.variables) ||
                limit == counter) {
                continue;
            }
            // Two bounds that close in on each other are each the other's limit.
            const bool moves = isAmong(limit, loop.changed);
            if (moves && !occurs(limit, loop.command[0])) {
                continue;
            }
            values.insert(values.end(), {{limit, counter},
                                         {limit, lk::term(w.minus, {counter, numeralFor(1)})},
                                         {limit, lk::term(w.plus, {counter, numeralFor(1)})}});
            if (!moves) {
                values.emplace_back(limit, lk::term(w.minus, {limit, counter}));
            }
        }
    }
    return values;
}

/// Each input with a variable that starts as its copy and is then worked down.
Replacements workingCopies(const Flow& flow, int number) {
    const Loop& loop = flow.loops()[number];
    Replacements copies;
    const auto consider = [&](Expr copy, Expr input) {
        if (isAmong(copy, loop.changed) && hoare::isVariable(input) &&
            !isAmong(input, loop.changed)) {
            rebind(copies, input, copy);
        }
    };
    for (const Expr given : conjunctsOf(flow.precondition())) {
        if (given.is(lk::words().equal)) {
            consider(given[0], given[1]);
            consider(given[1], given[0]);
        }
    }
    for (const Path& path : flow.paths()) {
        for (const auto& [variable, value] : path.effect) {
            if (path.from == outside) {
                consider(variable, value);
            }
        }
    }
    return copies;
}

/// A value that no polynomial gives, so that the samples cannot suggest an equation for it.
bool isOpaqueResult(Expr part) {
    return part.sort() == lk::words().term && part.looseScopes() == 0 &&
           (part.kind() == Kind::Call || (isNonlinearTerm(part) && !part.is(lk::words().times)));
}

} // namespace

Formulas generalise(const Formulas& required, const Flow& flow, int number) {
    const lk::Vocabulary& w = lk::words();
    const Loop& loop = flow.loops()[number];
    const Replacements ends = exitValues(loop);
    Formulas guesses;
    for (const auto& end : ends) {
        for (const Expr formula : required) {
            guesses.push_back(shortened(substitute(formula, {end})));
        }
    }
    const auto equate = [&](Expr a, Expr b) { guesses.push_back(lk::formula(w.equal, {a, b})); };
    // A cell that is set before the loop, such as a sentinel, may keep its value.
    for (const Path& path : flow.paths()) {
        for (const auto& [array, value] : path.effect) {
            for (Expr update = value; path.from == outside && update.is(w.store);
                 update = update[0]) {
                equate(lk::term(w.select, {array, update[1]}), update[2]);
            }
        }
    }
    const Replacements copies = workingCopies(flow, number);
    // What is required of each cell shows what the round that writes it must know.
    Formulas results = required;
    for (const Expr formula : required) {
        for (const auto& [limit, counter] :
             formula.is(w.forall) && !flow.arrays().empty() ? ends : Replacements()) {
            results.push_back(shortened(instantiate(formula[0], counter)));
        }
    }
    for (const Expr whole : collect(conjunction(results), isOpaqueResult)) {
        const Expr rest = substitute(whole, copies);
        if (rest != whole) {
            equate(rest, whole);
        }
        for (const Expr result : loop.changed) {
            if (isAmong(result, flow.arrays())) {
                continue;
            }
            if (!occurs(result, whole)) {
                equate(result, whole);
            }
            if (rest != whole && !occurs(result, rest)) {
                equate(lk::term(w.times, {result, rest}), whole);
                equate(lk::term(w.plus, {result, rest}), whole);
            }
            for (const auto& end : ends) {
                if (occurs(end.first, whole) && !occurs(result, end.second)) {
                    equate(result, shortened(substitute(whole, {end})));
                }
            }
        }
    }
    return guesses;
}

} // namespace espalier::automation::programs
