// Goes forwards through the program with a list of facts that are known to hold, and drops a fact
// when one of its variables changes.
#include "hoare/frames.hpp"

namespace espalier::automation::programs {
namespace {

constexpr int largestFact = 200;

/// An array's length stays as it is.
bool mayChange(Expr expr, Expr variable) {
    return expr == variable || (expr != lk::lengthOf(variable) && occurs(variable, expr) &&
                                std::ranges::any_of(expr.operands(), [variable](Expr part) {
                                    return mayChange(part, variable);
                                }));
}

/// Where a fact such as `x = u` gives the old value a name, the others are kept in its terms.
void forget(Formulas& known, Expr variable) {
    Replacements old;
    for (const Expr fact : known) {
        for (std::size_t side = 0; side < 2 && old.empty() && fact.is(lk::words().equal); ++side) {
            if (fact[side] == variable && !occurs(variable, fact[1 - side])) {
                old = {{variable, fact[1 - side]}};
            }
        }
    }
    for (Expr& fact : known) {
        fact = substitute(fact, old);
    }
    std::erase_if(known, [variable](Expr fact) {
        return mayChange(fact, variable) || fact.size() > largestFact ||
               variablesOf(fact).empty() || (fact.is(lk::words().equal) && fact[0] == fact[1]);
    });
}

class Framer {
public:
    explicit Framer(const Formulas& needless) : needless_(needless) {}

    /// `known` holds before the command, and is made to hold after it. `kept` holds throughout.
    Expr frame(Expr command, Formulas& known, const Formulas& kept) {
        const hoare::Vocabulary& w = hoare::words();
        if (const Expr inner = unwrapped(command)) {
            const Expr assertion = joined(command.hints()[0], kept);
            known = command.label() == w.assertedBefore ? conjunctsOf(assertion) : known;
            const Expr framed = frame(inner, known, kept);
            known = command.label() == w.assertedAfter ? conjunctsOf(assertion) : known;
            return wrapped(framed, command.label(), assertion);
        }
        if (command.is(w.sequence)) {
            const Expr first = frame(command[0], known, kept);
            return hoare::command(w.sequence, {first, frame(command[1], known, kept)});
        }
        if (command.is(w.conditional)) {
            Formulas taken = known;
            addNew(taken, conjunctsOf(command[0]));
            addNew(known, {opposite(command[0])});
            const Expr yes = frame(command[1], taken, kept);
            const Expr no = frame(command[2], known, kept);
            std::erase_if(known, [&taken](Expr fact) { return !isAmong(fact, taken); });
            return hoare::command(w.conditional, {command[0], yes, no});
        }
        known = leftAlone(std::move(known), command);
        if (hoare::isLoop(command)) {
            return frameLoop(command, known);
        }
        if (command.is(w.assign) && !occurs(command[0], command[1])) {
            known.push_back(equation(command[0], command[1]));
        } else if (command.is(w.assume) || command.is(w.assertion)) {
            addNew(known, conjunctsOf(command[0]));
        }
        return command;
    }

    [[nodiscard]] Formulas leftAlone(Formulas known, Expr command) const {
        for (const Expr variable : hoare::changedBy(command)) {
            forget(known, variable);
        }
        std::erase_if(known, [this](Expr fact) { return isAmong(fact, needless_); });
        return known;
    }

    Formulas added;

private:
    Expr joined(Expr stated, const Formulas& facts) {
        for (const Expr fact : facts) {
            if (!isAmong(fact, conjunctsOf(stated))) {
                stated = conjunction({stated, fact});
                addNew(added, {fact});
            }
        }
        return stated;
    }

    Expr frameLoop(Expr loop, Formulas& known) {
        const Formulas kept = known;
        Expr invariant = hoare::hintOf(loop, lk::words().formula);
        if (invariant) {
            invariant = joined(invariant, kept);
            known = conjunctsOf(invariant);
        }
        Formulas inside = conjunctsOf(hoare::assertionsOf(loop, conjunction(known)).roundStart);
        known = loop.is(hoare::words().repeatLoop) ? kept : known;
        addNew(known, {opposite(hoare::testOf(loop))});
        return hoare::withHints(loop, frame(hoare::bodyOf(loop), inside, kept), invariant,
                                hoare::hintOf(loop, lk::words().term));
    }

    const Formulas& needless_;
};

} // namespace

Framed withFrames(Expr triple, const Formulas& needless) {
    Framer framer(needless);
    Formulas known = conjunctsOf(triple[0]);
    const Expr program = framer.frame(triple[1], known, framer.leftAlone(known, triple[1]));
    return {withCommand(triple, program), std::move(framer.added)};
}

} // namespace espalier::automation::programs
