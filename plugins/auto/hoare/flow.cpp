// Floyd's method: cut the program at each loop's test, and what is left is finitely many straight
// paths. Assertions at the cuts prove the triple if each path leads from the one at its start to
// the one at its end.
#include "hoare/flow.hpp"

#include <cassert>

namespace espalier::automation::programs {
namespace {

constexpr std::size_t mostPaths = 2'000;

bool changesVariable(Expr command) {
    return command.is(hoare::words().assign) || command.is(hoare::words().havoc);
}

/// Adds to `read` what `command` may read before `written` has it, and to `written` what it surely
/// writes.
void findReads(Expr command, Formulas& written, Formulas& read) {
    const hoare::Vocabulary& w = hoare::words();
    const auto use = [&](Expr expr) {
        for (const Expr variable : variablesOf(expr)) {
            if (!isAmong(variable, written)) {
                addNew(read, {variable});
            }
        }
    };
    if (changesVariable(command)) {
        if (command.is(w.assign)) {
            use(command[1]);
        }
        addNew(written, {command[0]});
    } else if (command.is(w.sequence)) {
        findReads(command[0], written, read);
        findReads(command[1], written, read);
    } else if (command.is(w.conditional) || command.is(w.loop)) {
        use(command[0]);
        Formulas taken = written;
        findReads(command[1], taken, read);
        if (command.is(w.conditional)) {
            findReads(command[2], written, read);
            std::erase_if(written, [&taken](Expr variable) { return !isAmong(variable, taken); });
        }
    } else {
        use(command);
    }
}

} // namespace

void rebind(Replacements& state, Expr variable, Expr value) {
    std::erase_if(state, [variable](const auto& entry) { return entry.first == variable; });
    state.emplace_back(variable, value);
}

Flow::Flow(Expr triple, Formulas arrays) : triple_(triple), arrays_(std::move(arrays)) {
    Formulas continuation;
    program_ = number(triple[1], continuation, outside);
}

/// Works from the last command to the first, so that what follows a loop is numbered already.
Expr Flow::number(Expr command, Formulas& continuation, int parent) {
    const hoare::Vocabulary& w = hoare::words();
    for (; unwrapped(command); command = unwrapped(command)) {
        assertions_.push_back(command.hints()[0]);
    }
    if (command.is(w.sequence)) {
        const Expr second = number(command[1], continuation, parent);
        continuation.push_back(second);
        const Expr first = number(command[0], continuation, parent);
        continuation.pop_back();
        return hoare::command(w.sequence, {first, second});
    }
    if (command.is(w.conditional)) {
        const Expr otherwise = number(command[2], continuation, parent);
        return hoare::command(w.conditional,
                              {command[0], number(command[1], continuation, parent), otherwise});
    }
    if (!command.is(w.loop)) {
        return command;
    }
    const std::size_t index = loops_.size();
    loops_.push_back({.stated = hoare::hintOf(command, lk::words().formula),
                      .variant = hoare::hintOf(command, lk::words().term),
                      .parent = parent});
    continuations_.push_back(continuation);
    const auto withBody = [&](Expr body) {
        const Expr label = lk::numeral(std::to_string(index));
        return Expr::annotated(hoare::command(w.loop, {command[0], body}), w.loopWithInvariant,
                               std::span(&label, 1));
    };
    // A path ends at the test, so here only the loop's number matters.
    Formulas backToTest{withBody(hoare::command(w.skip))};
    const Expr numbered = withBody(number(command[1], backToTest, static_cast<int>(index)));
    return loops_[index].command = numbered;
}

int Flow::numberOf(Expr loop) {
    assert(loop.hints().size() == 1 && loop.hints().front().kind() == Kind::Numeral);
    return std::stoi(loop.hints().front().head().str());
}

Expr Flow::annotated(const Formulas& invariants, const Formulas& variants) const {
    assert(invariants.size() == loops_.size());
    std::size_t number = loops_.size();
    return withCommand(triple_, withEach(triple_[1], hoare::words().loop, [&](Expr loop) {
                           --number;
                           return hoare::loop(loop[0], loop[1], invariants[number],
                                              variants.empty() ? Expr() : variants[number]);
                       }));
}

bool Flow::isWithin(int inner, int outer) const {
    return inner != outside && (inner == outer || isWithin(loops_[inner].parent, outer));
}

const Loop& Flow::outermost(int loop) const {
    return loops_[loop].parent == outside ? loops_[loop] : outermost(loops_[loop].parent);
}

void Flow::explore(Path path, Formulas pending) {
    const hoare::Vocabulary& w = hoare::words();
    while (!pending.empty() && path.to == outside) {
        const Expr next = pending.back();
        pending.pop_back();
        if (next.is(w.sequence)) {
            pending.insert(pending.end(), {next[1], next[0]});
        } else if (next.is(w.havoc)) {
            rebind(path.effect, next[0], auxiliaryVariable("draw", ++draws_));
        } else if (const Replacements effect = hoare::effectOf(next); !effect.empty()) {
            rebind(path.effect, next[0], substitute(effect[0].second, path.effect));
        } else if (next.is(w.conditional)) {
            path.facts.push_back(substitute(next[0], path.effect));
            pending.push_back(next[1]);
            explore(path, pending);
            path.facts.back() = negation(path.facts.back());
            pending.back() = next[2];
        } else if (next.is(w.loop)) {
            path.to = numberOf(next);
        }
    }
    if (paths_.size() == mostPaths) {
        throw LimitError("the program has more than 2,000 paths between its loops");
    }
    paths_.push_back(std::move(path));
}

void Flow::trace() {
    explore({}, {program_});
    for (int index = 0; index < static_cast<int>(loops_.size()); ++index) {
        const Expr loop = loops_[index].command;
        explore({.from = index, .facts = {loop[0]}, .startsRound = true}, {loop, loop[1]});
        explore({.from = index, .facts = {negation(loop[0])}}, continuations_[index]);
    }
    findVariables();
}

void Flow::findVariables() {
    const Formulas all = variablesOf(triple_);
    for (bool grew = true; grew;) {
        grew = false;
        for (const Path& path : paths_) {
            if (path.from == outside) {
                continue;
            }
            Formulas used = path.facts;
            if (const Expr required = requiredBy(path)) {
                used.push_back(required);
            } else {
                for (const Expr variable : loops_[path.to].variables) {
                    used.push_back(substitute(variable, path.effect));
                }
            }
            Formulas& live = loops_[path.from].variables;
            for (const Expr variable : variablesOf(Expr::list(used))) {
                if (isAmong(variable, all) && !isAmong(variable, live)) {
                    live.push_back(variable);
                    grew = true;
                }
            }
        }
    }
    for (Loop& loop : loops_) {
        loop.changed = hoare::changedBy(loop.command);
        const Formulas live = std::exchange(loop.variables, all);
        std::erase_if(loop.variables, [&](Expr variable) {
            return !isAmong(variable, live) || isAmong(variable, arrays_);
        });
        std::stable_partition(loop.variables.begin(), loop.variables.end(),
                              [&loop](Expr variable) { return !isAmong(variable, loop.changed); });
    }
}

Formulas Flow::inputs() const {
    Formulas read = variablesOf(precondition());
    Formulas written;
    findReads(program_, written, read);
    findReads(postcondition(), written, read);
    std::erase_if(read, [this](Expr variable) { return isAmong(variable, arrays_); });
    return read;
}

Expr Flow::assumedBy(const Path& path) const {
    return path.from == outside ? precondition() : loops_[path.from].stated;
}

Expr Flow::requiredBy(const Path& path) const {
    const Expr assertion = path.to == outside ? postcondition() : loops_[path.to].stated;
    return assertion ? substitute(assertion, path.effect) : Expr();
}

} // namespace espalier::automation::programs
