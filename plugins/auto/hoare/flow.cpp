// Floyd's method: cut the program at each loop's test, and what is left is finitely many straight
// paths. Assertions at the cuts prove the triple if each path leads from the one at its start to
// the one at its end.
#include "hoare/flow.hpp"

#include <cassert>

namespace espalier::automation::programs {
namespace {

constexpr std::size_t mostPaths = 2'000;

void addVariables(std::unordered_set<Expr>& all, Expr expr) {
    std::ranges::copy(expr ? variablesOf(expr) : Formulas(), std::inserter(all, all.end()));
}

} // namespace

void rebind(Replacements& state, Expr variable, Expr value) {
    std::erase_if(state, [variable](const auto& entry) { return entry.first == variable; });
    state.emplace_back(variable, value);
}

void applyEffect(Replacements& state, const Replacements& effect) {
    const Replacements before = state;
    for (const auto& [variable, value] : effect) {
        rebind(state, variable, substitute(value, before));
    }
}

Flow::Flow(Expr triple, Formulas arrays) : triple_(triple), arrays_(std::move(arrays)) {
    Formulas continuation;
    program_ = number(triple[1], continuation, outside);
    std::unordered_set<Expr> live;
    addVariables(live, postcondition());
    live = liveBefore(program_, std::move(live));
    addVariables(live, precondition());
    const auto inOrder = [&](const std::unordered_set<Expr>& some) {
        Formulas all = variablesOf(triple);
        std::erase_if(all, [&](Expr one) { return !some.contains(one) || isAmong(one, arrays_); });
        return all;
    };
    inputs_ = inOrder(live);
    for (Loop& loop : loops_) {
        loop.changed = hoare::changedBy(loop.command);
        loop.variables = inOrder(loop.live);
        std::stable_partition(loop.variables.begin(), loop.variables.end(),
                              [&loop](Expr variable) { return !isAmong(variable, loop.changed); });
    }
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
        const Expr label = lk::numeral(std::to_string(branchCount_++));
        const Expr otherwise = number(command[2], continuation, parent);
        const Expr plain = hoare::command(
            w.conditional, {command[0], number(command[1], continuation, parent), otherwise});
        return Expr::annotated(plain, w.conditional, {&label, 1});
    }
    return hoare::isLoop(command) ? numberLoop(command, continuation, parent) : command;
}

Expr Flow::numberLoop(Expr loop, Formulas continuation, int parent) {
    const hoare::Vocabulary& w = hoare::words();
    const int index = static_cast<int>(loops_.size());
    const Expr label = lk::numeral(std::to_string(index));
    const Expr test = hoare::testOf(loop);
    loops_.push_back({.stated = hoare::hintOf(loop, lk::words().formula),
                      .variant = hoare::hintOf(loop, lk::words().term),
                      .parent = parent});
    Expr body = hoare::bodyOf(loop);
    Path round{.from = index, .facts = {test}};
    Path end{.from = index, .facts = {negation(test)}};
    if (loop.is(w.forLoop)) {
        body = hoare::command(
            w.sequence, {body, hoare::command(w.assign, {loop[0], hoare::successor(loop[0])})});
        const hoare::LoopAssertions own = hoare::assertionsOf(loop, lk::truthValue(true));
        round.facts = conjunctsOf(own.roundStart);
        end.facts = conjunctsOf(own.after);
        loops_[index].variant = lk::term(lk::words().minus, {hoare::successor(loop[2]), loop[0]});
    }
    // A path ends at the loop, so here only its number matters.
    const Expr plain = hoare::withHints(hoare::command(w.loop, {test, body}), body, label);
    const bool repeats = loop.is(w.repeatLoop);
    Formulas after = repeats ? continuation : Formulas();
    after.push_back(repeats ? hoare::command(w.conditional, {test, plain, hoare::command(w.skip)})
                            : plain);
    after.push_back(body = number(body, after, index));
    round.startsRound = true;
    round.facts.resize(repeats ? 0 : round.facts.size());
    starts_.emplace(index, std::pair(round, after));
    if (!repeats) {
        starts_.emplace(index, std::pair(end, std::move(continuation)));
    }
    const Expr numbered = loops_[index].command = hoare::withHints(plain, body, label);
    return loop.is(w.forLoop)
               ? hoare::command(w.sequence,
                                {hoare::command(w.assign, {loop[0], loop[1]}), numbered})
           : repeats ? hoare::withHints(loop, body, label)
                     : numbered;
}

/// The variables whose values before `command` can matter, given those that can after it.
std::unordered_set<Expr> Flow::liveBefore(Expr command, std::unordered_set<Expr> live) {
    const hoare::Vocabulary& w = hoare::words();
    if (command.is(w.sequence)) {
        return liveBefore(command[0], liveBefore(command[1], std::move(live)));
    }
    if (hoare::isLoop(command)) {
        Loop& loop = loops_[numberOf(command)];
        addVariables(live, hoare::testOf(command));
        addVariables(live, loop.stated);
        for (std::size_t known = loop.live.size();
             loop.live.merge(live), known != loop.live.size();) {
            known = loop.live.size();
            live = liveBefore(hoare::bodyOf(command), loop.live);
        }
        return loop.live;
    }
    if (command.is(w.conditional)) {
        std::unordered_set<Expr> taken = liveBefore(command[1], live);
        live = liveBefore(command[2], std::move(live));
        live.merge(taken);
        command = command[0];
    }
    Formulas read{command.is(w.havoc) || !hoare::effectOf(command).empty() ? Expr() : command};
    for (const auto& [variable, value] : hoare::effectOf(command)) {
        read.push_back(live.erase(variable) > 0 || !hoare::isVariable(variable) ? value : Expr());
    }
    live.erase(command.is(w.havoc) ? command[0] : Expr());
    std::ranges::for_each(read, [&live](Expr part) { addVariables(live, part); });
    return live;
}

int Flow::numberOf(Expr loop) {
    assert(loop.hints().size() == 1 && loop.hints().front().kind() == Kind::Numeral);
    return std::stoi(loop.hints().front().head().str());
}

Expr Flow::annotated(const Formulas& invariants, const Formulas& variants) const {
    assert(invariants.size() == loops_.size());
    std::size_t number = loops_.size();
    return withCommand(triple_, withEach(triple_[1], hoare::isLoop, [&](Expr loop) {
                           --number;
                           return hoare::withHints(loop, hoare::bodyOf(loop), invariants[number],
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
            applyEffect(path.effect, effect);
        } else if (next.is(w.assume) || next.is(w.assertion)) {
            if (next.is(w.assertion)) {
                paths_.emplace_back(path).asserted = next[0];
            }
            path.facts.push_back(substitute(next[0], path.effect));
        } else if (next.is(w.conditional)) {
            path.facts.push_back(substitute(next[0], path.effect));
            pending.push_back(next[1]);
            explore(path, pending);
            path.facts.back() = negation(path.facts.back());
            pending.back() = next[2];
        } else if (hoare::isLoop(next)) {
            path.to = numberOf(next);
        }
    }
    if (paths_.size() >= mostPaths) {
        throw LimitError("the program has more than 2,000 paths between its loops");
    }
    paths_.push_back(std::move(path));
}

void Flow::trace() {
    explore({}, {program_});
    for (const auto& [loop, start] : starts_) {
        explore(start.first, start.second);
    }
}

Expr Flow::assumedBy(const Path& path) const {
    return path.from == outside ? precondition() : loops_[path.from].stated;
}

Expr Flow::requiredBy(const Path& path) const {
    const Expr assertion = path.asserted        ? path.asserted
                           : path.to == outside ? postcondition()
                                                : loops_[path.to].stated;
    return assertion ? substitute(assertion, path.effect) : Expr();
}

} // namespace espalier::automation::programs
