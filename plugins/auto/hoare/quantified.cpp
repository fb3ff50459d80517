// A loop over an array has done, up to its counter, what the postcondition says of the whole, and
// has left the rest as the precondition says. So move an end of each range to a counter. A sort's
// inner loop needs more: the range but for the cell that is on its way, or how one cell compares
// with those passed. An assignment to a cell says what all the cells passed now hold.
#include "hoare/quantified.hpp"

#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

constexpr std::size_t mostGuesses = 1'500;

Expr comparison(Symbol id, Expr a, Expr b) {
    return lk::formula(id, {a, b});
}

Expr offset(Expr term, int by) {
    return shortened(
        lk::term(by > 0 ? lk::words().plus : lk::words().minus, {term, numeralFor(std::abs(by))}));
}

Expr withPart(Expr expr, Expr part, Expr value) {
    if (expr == part || expr.size() <= part.size()) {
        return expr == part ? value : expr;
    }
    Formulas operands;
    for (const Expr operand : expr.operands()) {
        operands.push_back(withPart(operand, part, value));
    }
    return expr.withChildren(operands);
}

/// Changes the implication under the universal quantifiers at the top. Absent if there is none.
Expr withImplication(Expr formula, const std::function<Expr(Expr guard, Expr claim)>& change) {
    if (!formula.is(lk::words().forall)) {
        return formula.is(lk::words().implication) ? change(formula[0], formula[1]) : Expr();
    }
    const Expr body = withImplication(formula[0][0], change);
    return body ? formula.withChildren(std::array{formula[0].withChildren(std::array{body})})
                : body;
}

bool isAboutPairs(Expr formula) {
    return formula.is(lk::words().forall) && formula[0][0].is(lk::words().forall);
}

/// The comparisons that bound a quantifier's variable by a term.
Formulas endsOf(Expr formula) {
    return collect(formula, [](Expr part) {
        return isComparison(part) && !part.is(lk::words().equal) &&
               (part[0].looseScopes() == 0) != (part[1].looseScopes() == 0) &&
               isPlainArithmetic(part) && !isNonlinear(part);
    });
}

class RangeGuesser {
public:
    RangeGuesser(const Flow& flow, int number) : flow_(flow), loop_(flow.loops()[number]) {
        std::copy_if(
            loop_.variables.begin(), loop_.variables.end(), std::back_inserter(counters_),
            [&](Expr variable) {
                const auto counts = [variable](Expr part) {
                    return (part.is(hoare::words().loop) && occurs(variable, part[0])) ||
                           (isComparison(part) && part.looseScopes() > 0 &&
                            occurs(variable, part)) ||
                           ((part.is(lk::words().select) || part.is(hoare::words().assignCell)) &&
                            occurs(variable, part[1]));
                };
                return isAmong(variable, flow.outermost(number).changed) &&
                       lk::contains(
                           hoare::triple(flow.precondition(), flow.program(), flow.postcondition()),
                           counts);
            });
    }

    void fromAssertion(Expr formula) {
        Formulas moved{formula};
        const Formulas ends = endsOf(formula);
        for (const Expr end : ends) {
            for (const Expr counter : counters_) {
                for (const Expr place : {counter, offset(counter, 1), offset(counter, -1)}) {
                    moved.push_back(withPart(formula, end, movedTo(end, place)));
                }
                for (const Expr other : counters_) {
                    if (end != ends.back() && other != counter) {
                        moved.push_back(withPart(withPart(formula, end, movedTo(end, counter)),
                                                 ends.back(), movedTo(ends.back(), other)));
                    }
                }
            }
        }
        guesses.insert(guesses.end(), moved.begin(), moved.end());
        if (ends.empty() && formula.is(lk::words().forall)) {
            fromAllCells(formula);
        }
        if (isAboutPairs(formula)) {
            fromPairs(moved);
        }
    }

    /// The outcome that a test has had for each value of a counter so far.
    void fromTest(Expr test) {
        for (const Expr counter : counters_) {
            if (occurs(counter, test) && isAmong(counter, loop_.changed) &&
                (!isPlainArithmetic(test) || isNonlinear(test))) {
                const Expr each = substitute(test, {{counter, index_}});
                overRanges(each, counter);
                overRanges(opposite(each), counter);
            }
        }
    }

    void fromAssignment(Expr command) {
        const Expr counter = command[1];
        if (isAmong(counter, counters_) && isAmong(counter, loop_.changed)) {
            const Expr cell = lk::term(lk::words().select, {command[0], index_});
            overRanges(
                comparison(lk::words().equal, cell, substitute(command[2], {{counter, index_}})),
                counter);
        }
    }

    void fromOrder(Expr array) {
        const auto cell = [array](Expr index) {
            return lk::term(lk::words().select, {array, index});
        };
        for (const Expr chosen : counters_) {
            for (const Expr counter : variablesOf(loop_.command[0])) {
                if (isAmong(counter, counters_)) {
                    overRanges(comparison(lk::words().atMost, cell(index_), cell(chosen)), counter);
                    overRanges(comparison(lk::words().atMost, cell(chosen), cell(index_)), counter);
                }
            }
        }
    }

    Formulas guesses;

private:
    static Expr movedTo(Expr end, Expr place) {
        return end[0].looseScopes() == 0 ? comparison(end.head(), place, end[1])
                                         : comparison(end.head(), end[0], place);
    }

    /// What is said of all cells may still hold of those that the loop has not reached.
    void fromAllCells(Expr formula) {
        const lk::Vocabulary& w = lk::words();
        const Expr index = Expr::bound(w.term, 0);
        for (const Expr counter : counters_) {
            for (const Expr guard :
                 {comparison(w.atMost, counter, index), comparison(w.less, counter, index),
                  comparison(w.less, index, counter), comparison(w.atMost, index, counter)}) {
                guesses.push_back(restricted(formula, guard));
            }
            for (const Expr other : counters_) {
                if (other != counter) {
                    guesses.push_back(
                        restricted(formula, conjunction({comparison(w.atMost, counter, index),
                                                         comparison(w.atMost, index, other)})));
                }
            }
        }
    }

    void fromPairs(const Formulas& moved) {
        const lk::Vocabulary& w = lk::words();
        const Expr first = Expr::bound(w.term, 1);
        const Expr second = Expr::bound(w.term, 0);
        const auto narrow = [this](Expr formula, Expr more) {
            if (const Expr guess = withImplication(formula, [more](Expr guard, Expr claim) {
                    return implication(conjunction({guard, more}), claim);
                })) {
                guesses.push_back(guess);
            }
        };
        for (const Expr counter : counters_) {
            for (const Expr formula : moved) {
                narrow(formula, negation(comparison(w.equal, second, counter)));
            }
            narrow(moved[0], comparison(w.less, first, counter));
            narrow(moved[0], comparison(w.atLeast, second, counter));
            narrow(moved[0], comparison(w.greater, second, counter));
            for (const Expr limit : loop_.variables) {
                if (!isAmong(limit, counters_)) {
                    narrow(moved[0],
                           comparison(w.atLeast, second, lk::term(w.minus, {limit, counter})));
                }
            }
        }
    }

    /// `claim` is about `index_`, for each range that has `counter` at one end.
    void overRanges(Expr claim, Expr counter) {
        const lk::Vocabulary& w = lk::words();
        const auto add = [&](Symbol after, Expr lowest, Expr limit) {
            const Expr body = implication(
                conjunction({comparison(after, lowest, index_), comparison(w.less, index_, limit)}),
                claim);
            guesses.push_back(universal(index_, "k", body));
        };
        Formulas others = loop_.variables;
        others.push_back(numeralFor(0));
        for (const Path& path : flow_.paths()) {
            for (const auto& [variable, value] : path.effect) {
                if (variable == counter && value.kind() == Kind::Numeral) {
                    addNew(others, {value});
                }
            }
        }
        std::erase(others, counter);
        for (const Expr other : others) {
            add(w.atMost, other, counter);
            add(w.atMost, counter, other);
            add(w.less, counter, other);
        }
    }

    const Flow& flow_;
    const Loop& loop_;
    /// What this loop or one around it changes, and a loop's test, a range or an index has.
    Formulas counters_;
    Expr index_ = auxiliaryVariable("index", 0);
};

} // namespace

Formulas guessQuantified(const Formulas& assertions, const Flow& flow, int loop) {
    RangeGuesser guesser(flow, loop);
    const Formulas ranged = collect(conjunction(assertions), [](Expr part) {
        return lk::isQuantifier(part) && part.looseScopes() == 0;
    });
    const Formulas writes = collect(flow.loops()[loop].command,
                                    [](Expr part) { return part.is(hoare::words().assignCell); });
    if (ranged.empty() && writes.empty()) {
        return {};
    }
    for (const Expr formula : ranged) {
        guesser.fromAssertion(formula);
    }
    // A flag may say whether the range is as it should be.
    for (const Expr formula : assertions) {
        if ((formula.is(lk::words().implication) || formula.is(lk::words().equivalence)) &&
            lk::isQuantifier(formula[1])) {
            guesser.fromAssertion(formula);
        }
    }
    for (const Expr test : comparisonsIn(flow.loops()[loop].command)) {
        guesser.fromTest(test);
    }
    for (const Expr command : writes) {
        guesser.fromAssignment(command);
    }
    for (const Expr array :
         std::any_of(ranged.begin(), ranged.end(), isAboutPairs) ? flow.arrays() : Formulas()) {
        guesser.fromOrder(array);
    }
    guesser.guesses.resize(std::min(guesser.guesses.size(), mostGuesses));
    return std::move(guesser.guesses);
}

Expr rangeIsEmpty(Expr guess) {
    const Expr empty =
        withImplication(guess, [](Expr guard, Expr /*claim*/) { return negation(guard); });
    return empty ? empty : lk::truthValue(false);
}

} // namespace espalier::automation::programs
