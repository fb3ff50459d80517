#include "hoare/branches.hpp"

#include "endings.hpp"
#include "espalier/lk_naturals.hpp"
#include "hoare/branch_needs.hpp"
#include "hoare/runs.hpp"
#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

constexpr int longestPlainAssertion = 600;
constexpr int mostPlainBranches = 5;
/// Up to this size, what assignments alone make of an assertion is left as a person would write it.
constexpr int longestAfterAssignments = 5'000;
constexpr int leastSaving = 40;

/// Whether the formula says that one sum has two values.
bool hasClashingEquations(Expr formula) {
    std::vector<Linear> zeros;
    for (const Expr part : conjunctsOf(formula)) {
        if (part.is(lk::words().equal) && isComparison(part)) {
            const Linear zero = Linear::difference(part);
            if (std::ranges::any_of(zeros, [&](const Linear& other) {
                    return other.hasTermsOf(zero) && other.constant != zero.constant;
                })) {
                return true;
            }
            zeros.push_back(zero);
        }
    }
    return false;
}

/// All of `formula`, with only the tightest bound on each sum.
Expr tightest(Expr formula) {
    if (hasClashingEquations(formula)) {
        return lk::truthValue(false);
    }
    Formulas others;
    std::vector<Linear> bounds;
    for (const Expr part : conjunctsOf(formula)) {
        const std::optional<Linear> bound = Linear::bound(part);
        if (!bound) {
            addNew(others, {isComparison(part) ? tidied(part) : shortened(part)});
            continue;
        }
        const auto same = std::ranges::find_if(
            bounds, [&](const Linear& other) { return other.hasTermsOf(*bound); });
        if (same == bounds.end()) {
            bounds.push_back(*bound);
        } else {
            same->constant = std::min(same->constant, bound->constant);
        }
    }
    for (const Linear& bound : bounds) {
        others.push_back(isNotNegative(bound));
    }
    return conjunction(conjunctsOf(conjunction(others)));
}

/// Adds what the command does to `values`. False if that cannot be said by terms.
bool addEffect(Expr command, Replacements& values) {
    const hoare::Vocabulary& w = hoare::words();
    if (unwrapped(command)) {
        return false;
    }
    if (command.is(w.sequence)) {
        return addEffect(command[0], values) && addEffect(command[1], values);
    }
    if (command.is(w.assign)) {
        rebind(values, command[0], substitute(command[1], values));
    }
    if (!command.is(w.conditional)) {
        return command.is(w.assign) || command.is(w.skip);
    }
    const Expr test = substitute(command[0], values);
    Replacements yes = values;
    Replacements no = values;
    const bool said = addEffect(command[1], yes) && addEffect(command[2], no);
    for (const Expr variable : hoare::changedBy(command)) {
        rebind(values, variable,
               lk::term(lk::words().choice,
                        {test, substitute(variable, yes), substitute(variable, no)}));
    }
    return said;
}

Expr readThrough(Expr array, Expr index) {
    const lk::Vocabulary& w = lk::words();
    return !array.is(w.store)  ? lk::term(w.select, {array, index})
           : array[1] == index ? array[2]
                               : lk::term(w.choice, {equation(index, array[1]), array[2],
                                                     readThrough(array[0], index)});
}

/// The weakest precondition of these assignments, with each value and index written once.
// NOLINTNEXTLINE(performance-unnecessary-value-param): it is changed through its bindings.
Expr withNamedValues(Replacements assignments, Expr formula) {
    std::vector<std::tuple<Expr, Symbol, Expr>> names;
    const auto name = [&names](Expr term, Symbol shown) {
        const Expr own = auxiliaryVariable("new", static_cast<int>(names.size()));
        return term.size() == 1 || term.sort() != own.sort()
                   ? term
                   : std::get<0>(names.emplace_back(own, shown, term));
    };
    const Formulas cells =
        collect(formula, [](Expr part) { return hoare::isCell(part) && part.looseScopes() == 0; });
    for (auto& [place, value] : assignments) {
        value = name(value, hoare::isCell(place) ? "v" : place.head().str() + "'");
        place =
            hoare::isCell(place) ? lk::term(place.head(), {place[0], name(place[1], "k")}) : place;
    }
    // Each cell that is read gets a name too, or else every later update would pile up in it.
    Replacements effect = hoare::effectOf(assignments);
    for (const Expr cell : cells) {
        if (const Expr read = substitute(cell, effect);
            read[0].is(lk::words().store) && read[1] == cell[1]) {
            effect.emplace_back(cell, name(readThrough(read[0], read[1]), "w"));
        }
    }
    formula = substitute(formula, effect);
    for (; !names.empty(); names.pop_back()) {
        const auto& [own, shown, term] = names.back();
        formula = occurs(own, formula)
                      ? universal(own, shown, implication(equation(own, term), formula))
                      : formula;
    }
    return formula;
}

bool isProductOfVariables(Expr term) {
    return term.is(lk::words().times) && term[0].kind() != Kind::Numeral &&
           term[1].kind() != Kind::Numeral;
}

class BackwardPass {
public:
    BackwardPass(Tools& tools, std::optional<Shortening> shortening)
        : tools_(tools), shortening_(shortening) {}

    /// Turns `needed` after the command into what is needed before it. The pass stops once it
    /// `isTooLong`.
    Expr run(Expr command, Expr& needed, bool startsBlock) {
        const hoare::Vocabulary& w = hoare::words();
        if (isTooLong || !needed) {
            return command;
        }
        requireTime(tools_.task().deadline);
        if (const Expr inner = unwrapped(command)) {
            const bool first = command.label() == w.assertedBefore;
            needed = first ? needed : command.hints()[0];
            const Expr shorter = run(inner, needed, startsBlock || first);
            needed = first ? command.hints()[0] : needed;
            return wrapped(shorter, command.label(), command.hints()[0]);
        }
        if (command.is(w.sequence)) {
            const Expr second = run(command[1], needed, false);
            return hoare::command(w.sequence, {run(command[0], needed, startsBlock), second});
        }
        if (command.is(w.conditional)) {
            return beforeBranches(command, needed, startsBlock);
        }
        if (!hoare::isLoop(command)) {
            return beforeAssignment(command, needed, startsBlock);
        }
        const Expr invariant = hoare::hintOf(command, lk::words().formula);
        hoare::LoopAssertions own = hoare::assertionsBefore(needed, command, invariant);
        needed = own.before;
        return hoare::withHints(command, run(hoare::bodyOf(command), own.roundEnd, true), invariant,
                                hoare::hintOf(command, lk::words().term));
    }

    bool isTooLong = false;
    bool keptAny = false;

private:
    /// Each `x := x + x` doubles an assertion, unless its like terms are gathered, or else the new
    /// value is given a name.
    Expr beforeAssignment(Expr command, Expr& needed, bool startsBlock) {
        const Expr after = needed;
        const Expr plain = needed = tools_.programs().weakestPrecondition(command, after);
        if (!plain || plain.size() <= after.size()) {
            return command;
        }
        if (shortening_ == Shortening::KeepAcrossProducts && !startsBlock &&
            lk::contains(command, isProductOfVariables)) {
            keptAny = true;
            return wrapped(command, hoare::words().assertedBefore, needed = after);
        }
        // Where subtraction stops at 0, its terms cannot be moved.
        if (!lk::speaksOfNaturals(tools_.task().proof.goal()) ||
            !lk::contains(plain, [](Expr part) { return part.is(lk::words().minus); })) {
            const Expr gathered = shortened(plain);
            needed = gathered.size() + leastSaving <= plain.size() ? gathered : plain;
        }
        if (const Replacements all = hoare::assignmentsOf(command);
            !all.empty() &&
            needed.size() > (shortening_ ? longestPlainAssertion : longestAfterAssignments)) {
            needed = std::min(needed, withNamedValues(all, after),
                              [](Expr a, Expr b) { return a.size() < b.size(); });
        }
        isTooLong = needed != plain && !shortening_;
        return startsBlock || needed == plain
                   ? command
                   : wrapped(command, hoare::words().assertedBefore, needed);
    }

    Expr beforeBranches(Expr command, Expr& needed, bool startsBlock) {
        const hoare::Vocabulary& w = hoare::words();
        const Expr after = needed;
        Expr yes = after;
        const Expr first = run(command[1], yes, true);
        const Expr shorter =
            hoare::command(w.conditional, {command[0], first, run(command[2], needed, true)});
        if (isTooLong || !yes || !needed) {
            return command;
        }
        requireTime(tools_.task().deadline);
        if (Replacements values;
            shortening_ == Shortening::NameValues && addEffect(command, values)) {
            needed = withNamedValues(values, after);
        } else if (shortening_ == Shortening::IgnoreTests) {
            needed = tightest(conjunction({yes, needed}));
        } else if (shortening_ == Shortening::UseTests) {
            needed = tightest(needOfBranches(tools_, command[0], yes, needed, after));
        } else {
            needed = hoare::beforeBranches(command[0], yes, needed);
        }
        isTooLong = shortening_
                        ? shortening_ != Shortening::NameValues &&
                              needed.size() > longestPlainAssertion && needed.size() > after.size()
                        : needed.size() > longestPlainAssertion && branches_ >= mostPlainBranches;
        ++branches_;
        return startsBlock ? shorter : wrapped(shorter, w.assertedBefore, needed);
    }

    Tools& tools_;
    std::optional<Shortening> shortening_;
    int branches_ = 0;
};

} // namespace

Expr withUnusedBranchesMarked(Tools& tools, Expr triple) {
    const Flow flow(triple, tools.arrays());
    const auto runs = runsOf(tools, flow);
    if (runs->sample()) {
        return {};
    }
    int number = flow.branchCount();
    const auto isIf = [](Expr command) { return command.is(hoare::words().conditional); };
    const Expr marked = withEach(triple[1], isIf, [&](Expr command) {
        Formulas parts{command[0], command[1], command[2]};
        if (const bool wasTrue = runs->hasSeen(--number, true);
            wasTrue != runs->hasSeen(number, false)) {
            Expr& unused = parts[wasTrue ? 2 : 1];
            unused = wrapped(unused, hoare::words().assertedBefore, lk::truthValue(false));
        }
        return command.withChildren(parts);
    });
    return marked.identical(triple[1]) ? Expr() : withCommand(triple, marked);
}

Expr withShortAssertions(Tools& tools, Expr triple, std::optional<Shortening> shortening) {
    BackwardPass pass(tools, shortening);
    Expr needed = triple[2];
    const Expr program = pass.run(triple[1], needed, true);
    return pass.isTooLong || (shortening == Shortening::KeepAcrossProducts && !pass.keptAny)
               ? Expr()
               : withCommand(triple, program);
}

} // namespace espalier::automation::programs
