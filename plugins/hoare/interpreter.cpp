// The two meanings of a command: forwards on a state, and backwards on an assertion.
#include "interpreter.hpp"

#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"
#include <bit>

namespace espalier::hoare {

namespace {

/// Brent's method: compare with one earlier moment, which is moved up ever more rarely.
class RepeatFinder {
public:
    bool repeats(const std::vector<Expr>& pending, lk::Structure& state) {
        if (tests_ > 0 && pending == pending_ && state.isAsRemembered()) {
            return true;
        }
        if (std::has_single_bit(++tests_)) {
            pending_ = pending;
            state.remember();
        }
        return false;
    }

private:
    unsigned tests_ = 0;
    std::vector<Expr> pending_;
};

/// `finder` may be null.
Ending execute(Expr program, lk::Structure& state, Watcher& watcher, int steps,
               RepeatFinder* finder) {
    const Vocabulary& w = words();
    std::vector<Expr> pending{program};
    for (; !pending.empty() && steps > 0; --steps) {
        const Expr next = pending.back();
        if (finder != nullptr && next.is(w.loop) && finder->repeats(pending, state)) {
            return Ending::Repeats;
        }
        pending.pop_back();
        if (next.is(w.sequence)) {
            pending.insert(pending.end(), {next[1], next[0]});
        } else if (next.is(w.assign)) {
            state.assign(next[0], state.valueOf(next[1]));
            watcher.assigned(next);
        } else if (next.is(w.assignCell)) {
            // The index may read the very cell, so the watcher is told which one it was.
            const Expr index = lk::numeral(state.valueOf(next[1]).str());
            const Expr cell = lk::term(lk::words().select, {next[0], index});
            state.assign(cell, state.valueOf(next[2]));
            watcher.assigned(command(w.assign, {cell, next[2]}));
        } else if (next.is(w.havoc)) {
            watcher.draw(next[0]);
            watcher.assigned(next);
        } else if (next.is(w.conditional) || next.is(w.loop)) {
            const bool outcome = state.truthOf(next[0]);
            watcher.tested(next, outcome);
            if (next.is(w.conditional)) {
                pending.push_back(next[outcome ? 1 : 2]);
            } else if (outcome) {
                pending.insert(pending.end(), {next, next[1]});
            }
        } else if (!next.is(w.skip)) {
            throw lk::Undecided("it has a command that cannot be run");
        }
    }
    return pending.empty() ? Ending::Ends : Ending::OutOfSteps;
}

} // namespace

bool Interpreter::run(Expr program, lk::Structure& state, Watcher& watcher, int steps) const {
    return execute(program, state, watcher, steps, nullptr) == Ending::Ends;
}

Ending Interpreter::runUntilRepeat(Expr program, lk::Structure& state, Watcher& watcher,
                                   int steps) const {
    RepeatFinder finder;
    return execute(program, state, watcher, steps, &finder);
}

Expr beforeBranches(Expr test, Expr yes, Expr no) {
    const lk::Vocabulary& logic = lk::words();
    if (!yes || !no || yes == no) {
        return yes == no ? yes : Expr();
    }
    return lk::formula(logic.conjunction,
                       {lk::formula(logic.implication, {test, yes}),
                        lk::formula(logic.implication, {lk::formula(logic.negation, {test}), no})});
}

Expr Interpreter::weakestPrecondition(Expr program, Expr postcondition) const {
    const Vocabulary& w = words();
    const lk::Vocabulary& logic = lk::words();
    if (program.is(w.loop)) {
        return hintOf(program, logic.formula);
    }
    if (program.is(w.sequence)) {
        return weakestPrecondition(program[0], weakestPrecondition(program[1], postcondition));
    }
    if (program.is(w.conditional)) {
        return beforeBranches(program[0], weakestPrecondition(program[1], postcondition),
                              weakestPrecondition(program[2], postcondition));
    }
    if (!postcondition) {
        return {};
    }
    if (const Replacements effect = effectOf(program); !effect.empty()) {
        return substitute(postcondition, effect);
    }
    if (program.is(w.havoc)) {
        return lk::formula(logic.forall, {abstract(postcondition, program[0])});
    }
    return program.is(w.skip) ? postcondition : Expr();
}

} // namespace espalier::hoare
