#include "hoare/branches.hpp"

#include "endings.hpp"
#include "hoare/branch_needs.hpp"
#include "hoare/flow.hpp"
#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

constexpr int longestPlainAssertion = 600;
constexpr int mostPlainBranches = 5;
/// Up to this size, what assignments alone make of an assertion is left as a person would write it.
constexpr int longestAfterAssignments = 5'000;

/// Whether the formula says that one sum has two values.
bool hasClashingEquations(Expr formula) {
    std::vector<Linear> zeros;
    for (const Expr part : conjunctsOf(formula)) {
        if (part.is(lk::words().equal) && isComparison(part)) {
            const Linear zero = Linear::difference(part);
            if (std::any_of(zeros.begin(), zeros.end(), [&](const Linear& other) {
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
        const auto same = std::find_if(bounds.begin(), bounds.end(), [&](const Linear& other) {
            return other.hasTermsOf(*bound);
        });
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

/// Says of a new name, equal to `value`, what `formula` says of `variable`.
Expr withNamedValue(Expr formula, Expr variable, Symbol shown, Expr value) {
    return occurs(variable, formula)
               ? universal(variable, shown, implication(equation(variable, value), formula))
               : formula;
}

Expr withNamedValues(const Replacements& values, Expr formula) {
    Replacements names;
    for (const auto& [variable, value] : values) {
        names.emplace_back(variable, auxiliaryVariable("new", static_cast<int>(names.size())));
    }
    formula = substitute(formula, names);
    for (std::size_t i = 0; i < values.size(); ++i) {
        formula = withNamedValue(formula, names[i].second, values[i].first.head().str() + "'",
                                 values[i].second);
    }
    return formula;
}

/// The weakest precondition of an assignment to a cell, with its index and value written once.
Expr withNamedCell(Expr command, Expr formula) {
    const Expr index = command[1].size() == 1 ? command[1] : auxiliaryVariable("new", 0);
    const Expr value = auxiliaryVariable("new", 1);
    formula = substitute(formula,
                         {{command[0], lk::term(lk::words().store, {command[0], index, value})}});
    formula = withNamedValue(formula, value, "v", command[2]);
    return index == command[1] ? formula : withNamedValue(formula, index, "k", command[1]);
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
        if (!command.is(w.loop)) {
            return beforeAssignment(command, needed, startsBlock);
        }
        needed = hoare::hintOf(command, lk::words().formula);
        Expr inside = needed;
        return hoare::loop(command[0], run(command[1], inside, true), needed,
                           hoare::hintOf(command, lk::words().term));
    }

    bool isTooLong = false;

private:
    /// Each `x := x + x` doubles an assertion, unless the new value is given a name.
    Expr beforeAssignment(Expr command, Expr& needed, bool startsBlock) {
        const hoare::Vocabulary& w = hoare::words();
        const Expr after = needed;
        needed = tools_.programs().weakestPrecondition(command, after);
        if (!needed ||
            needed.size() <= (shortening_ ? longestPlainAssertion : longestAfterAssignments)) {
            return command;
        }
        Expr named = needed;
        if (command.is(w.assignCell)) {
            named = withNamedCell(command, after);
        } else if (command.is(w.assign) && !isAmong(command[0], tools_.arrays())) {
            named = withNamedValues(hoare::effectOf(command), after);
        }
        if (named.size() >= needed.size()) {
            return command;
        }
        isTooLong = !shortening_;
        needed = named;
        return startsBlock ? command : wrapped(command, w.assertedBefore, named);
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
        } else if (yes != needed) {
            needed = conjunction(
                {implication(command[0], yes), implication(negation(command[0]), needed)});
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

bool needsShortAssertions(Tools& tools, Expr triple) {
    BackwardPass pass(tools, {});
    Expr needed = triple[2];
    pass.run(triple[1], needed, true);
    return pass.isTooLong;
}

Expr withShortAssertions(Tools& tools, Expr triple, Shortening shortening) {
    BackwardPass pass(tools, shortening);
    Expr needed = triple[2];
    const Expr program = pass.run(triple[1], needed, true);
    return pass.isTooLong ? Expr() : withCommand(triple, program);
}

} // namespace espalier::automation::programs
