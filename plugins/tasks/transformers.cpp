// A state can be reached exactly if some start satisfies the precondition and does not rule that
// state out: sp(P, c) is ∃ start. P ∧ ¬wp(c, the end is not this state).
#include "transformers.hpp"

#include "espalier/hoare.hpp"
#include "espalier/lk_theory.hpp"

#include <algorithm>

namespace espalier::tasks {
namespace {

/// A stated invariant would be taken for the loop's precondition, though it need not be the
/// weakest.
Expr withoutHints(Expr program) {
    if (program.kind() != Kind::Operator || program.sort() != hoare::words().command) {
        return program;
    }
    program = hoare::bare(program);
    std::vector<Expr> operands;
    std::ranges::transform(program.operands(), std::back_inserter(operands), withoutHints);
    return Expr::op(program.sort(), program.head(), operands);
}

Expr negationOf(Expr formula) {
    return lk::formula(lk::words().negation, {formula});
}

/// The most cells of `array` that a run writes to. None if it may get another array's values.
std::optional<std::size_t> cellsWritten(const Host& host, Expr program, Expr array) {
    const Symbol probe = lk::reservedName("probe", 0).head();
    const Expr before =
        weakestBefore(host, program, Expr::call(lk::words().formula, probe, {&array, 1}));
    std::size_t most = 0;
    for (const Expr use : collect(before, [probe](Expr part) { return part.head() == probe; })) {
        std::size_t count = 0;
        Expr value = use[0];
        for (; value.is(lk::words().store); value = value[0]) {
            ++count;
        }
        if (value != array) {
            return std::nullopt;
        }
        most = std::max(most, count);
    }
    return most;
}

Expr sameCells(Expr a, Expr b, Expr index) {
    const lk::Vocabulary& w = lk::words();
    const Expr same = lk::equation(lk::term(w.select, {a, index}), lk::term(w.select, {b, index}));
    return lk::formula(w.forall, {abstract(same, index)});
}

Expr forSome(Expr variable, Expr formula) {
    const lk::Vocabulary& w = lk::words();
    if (variable.sort() == w.term) {
        return lk::formula(w.exists, {abstract(formula, variable)});
    }
    return lk::formula(w.disjunction, {substitute(formula, {{variable, lk::truthValue(true)}}),
                                       substitute(formula, {{variable, lk::truthValue(false)}})});
}

} // namespace

Expr weakestBefore(const Host& host, Expr program, Expr postcondition) {
    const auto* programs = host.find<hoare::Programs>(hoare::programsId);
    return programs == nullptr
               ? Expr()
               : programs->weakestPrecondition(withoutHints(host.expand(program)), postcondition);
}

Expr strongestAfter(const Host& host, Expr root, Expr precondition, Expr program) {
    const lk::Vocabulary& w = lk::words();
    if (!weakestBefore(host, program, lk::truthValue(false))) {
        return {};
    }
    const std::vector<Expr> arrays =
        lk::theoryOf(host, root).arraysOf(hoare::withCellsAsTerms(host.expand(root)));
    std::vector<Expr> taken{root};
    const auto newName = [&taken](Symbol sort, const std::string& base) {
        return taken.emplace_back(Expr::name(sort, freshName(base, taken)));
    };
    Expr isThisEnd;
    Replacements renaming;
    std::vector<Expr> earlier;
    for (const Expr variable : hoare::changedBy(host.expand(program))) {
        const std::string& name = variable.head().str();
        const Expr end = newName(variable.sort(), name + "_end");
        Expr same = lk::equation(end, variable);
        Expr start = variable;
        if (std::ranges::count(arrays, variable) == 0) {
            start = earlier.emplace_back(newName(variable.sort(), name + "_0"));
        } else if (const std::optional<std::size_t> cells = cellsWritten(host, program, variable)) {
            // No quantifier ranges over arrays, but the old one differs only in so many cells.
            same = sameCells(end, variable, newName(w.term, "k"));
            for (std::size_t i = 0; i < *cells; ++i) {
                const Expr index = earlier.emplace_back(newName(w.term, "j"));
                start =
                    lk::term(w.store, {start, index, earlier.emplace_back(newName(w.term, "v"))});
            }
        } else {
            return {};
        }
        isThisEnd = isThisEnd ? lk::formula(w.conjunction, {isThisEnd, same}) : same;
        renaming.insert(renaming.end(), {{variable, start}, {end, variable}});
    }
    const Expr ruledOut =
        weakestBefore(host, program, isThisEnd ? negationOf(isThisEnd) : lk::truthValue(false));
    Expr after =
        substitute(lk::formula(w.conjunction, {precondition, negationOf(ruledOut)}), renaming);
    for (auto each = earlier.rbegin(); each != earlier.rend(); ++each) {
        after = forSome(*each, after);
    }
    return after;
}

} // namespace espalier::tasks
