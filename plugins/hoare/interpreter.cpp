#include "interpreter.hpp"

#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"
#include <bit>

namespace espalier::hoare {
namespace {

struct Pending {
    Expr command;
    /// It is a loop that has made a round.
    bool resumes = false;

    friend bool operator==(const Pending&, const Pending&) = default;
};

/// Brent's method: compare with one earlier moment, which is moved up ever more rarely.
class RepeatFinder {
public:
    bool repeats(const std::vector<Pending>& pending, lk::Structure& state) {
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
    std::vector<Pending> pending_;
};

void assignAll(Expr command, lk::Structure& state, Watcher& watcher) {
    // Most steps of a long run are of this kind.
    if (command.is(words().assign)) {
        state.assign(command[0], state.valueOf(command[1]));
        watcher.assigned(command, command.operands().first(1));
        return;
    }
    std::vector<Expr> places;
    std::vector<lk::Integer> values;
    for (const auto& [place, value] : assignmentsOf(command)) {
        values.push_back(state.valueOf(value));
        places.push_back(
            isCell(place)
                ? lk::term(place.head(), {place[0], lk::numeral(state.valueOf(place[1]).str())})
                : place);
    }
    if (places.empty()) {
        throw lk::Undecided("it has a command that cannot be run");
    }
    for (std::size_t i = 0; i < places.size(); ++i) {
        state.assign(places[i], values[i]);
    }
    watcher.assigned(command, places);
}

bool startsRound(const Pending& next, lk::Structure& state, Watcher& watcher) {
    const Expr loop = next.command;
    if (loop.is(words().repeatLoop) && !next.resumes) {
        return true;
    }
    if (loop.is(words().forLoop)) {
        state.assign(loop[0], next.resumes ? state.valueOf(loop[0]) + 1 : state.valueOf(loop[1]));
    }
    const bool goesOn = state.truthOf(testOf(loop));
    watcher.tested(loop, goesOn);
    return goesOn;
}

} // namespace

Ending execute(Expr program, lk::Structure& state, Watcher& watcher, int steps, bool seeksRepeat) {
    const Vocabulary& w = words();
    RepeatFinder finder;
    std::vector<Pending> pending{{program}};
    for (; !pending.empty() && steps > 0; --steps) {
        const Pending top = pending.back();
        const Expr next = top.command;
        if (seeksRepeat && top.resumes && finder.repeats(pending, state)) {
            return Ending::Repeats;
        }
        pending.pop_back();
        if (next.is(w.sequence)) {
            pending.insert(pending.end(), {{next[1]}, {next[0]}});
        } else if (isLoop(next)) {
            if (startsRound(top, state, watcher)) {
                if (watcher.isEndless(next)) {
                    return Ending::Endless;
                }
                pending.insert(pending.end(), {{next, true}, {bodyOf(next)}});
            }
        } else if (next.is(w.conditional) || next.is(w.assume) || next.is(w.assertion)) {
            const bool outcome = state.truthOf(next[0]);
            watcher.tested(next, outcome);
            if (next.is(w.conditional)) {
                pending.push_back({next[outcome ? 1 : 2]});
            } else if (!outcome) {
                return next.is(w.assume) ? Ending::Blocked : Ending::Fails;
            }
        } else if (next.is(w.havoc)) {
            watcher.draw(next[0]);
            watcher.assigned(next, next.operands());
        } else if (!next.is(w.skip)) {
            assignAll(next, state, watcher);
        }
    }
    return pending.empty() ? Ending::Ends : Ending::OutOfSteps;
}

Expr neededBefore(Expr program, Expr postcondition) {
    const Vocabulary& w = words();
    if (isLoop(program)) {
        return assertionsOf(program, hintOf(program, lk::words().formula)).before;
    }
    if (program.is(w.sequence)) {
        return neededBefore(program[0], neededBefore(program[1], postcondition));
    }
    if (program.is(w.conditional)) {
        return beforeBranches(program[0], neededBefore(program[1], postcondition),
                              neededBefore(program[2], postcondition));
    }
    if (!postcondition) {
        return {};
    }
    if (const Replacements effect = effectOf(program); !effect.empty()) {
        return substitute(postcondition, effect);
    }
    if (program.is(w.havoc)) {
        return lk::formula(lk::words().forall, {abstract(postcondition, program[0])});
    }
    return program.is(w.assume)      ? lk::implication(program[0], postcondition)
           : program.is(w.assertion) ? lk::both(program[0], postcondition)
           : program.is(w.skip)      ? postcondition
                                     : Expr();
}

} // namespace espalier::hoare
