// Going backwards shows what a branch needs, but not whether it is ever taken. That depends on what
// comes before it, and running the program is the quickest way to find out.
#include "hoare/unused_branches.hpp"

#include "hoare/runs.hpp"
#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

/// Puts `change(command, number)` for each `if`. A program's `if`s always get the same numbers.
Expr withEachIf(Expr command, int& count, const std::function<Expr(Expr, int)>& change) {
    if (const Expr inner = unwrapped(command)) {
        return wrapped(withEachIf(inner, count, change), command.label(), command.hints()[0]);
    }
    Formulas children(command.children().begin(), command.children().end());
    for (std::size_t i = 0; i < command.operands().size(); ++i) {
        if (children[i].sort() == hoare::words().command) {
            children[i] = withEachIf(children[i], count, change);
        }
    }
    const Expr whole = command.withChildren(children);
    return command.is(hoare::words().conditional) ? change(whole, count++) : whole;
}

/// Means the same as the test, but differs from every other, so that equal `if`s can be told apart.
Expr numberedTest(Expr conditional, int number) {
    const Expr numeral = numeralFor(number);
    return conjunction({lk::formula(lk::words().equal, {numeral, numeral}), conditional[0]});
}

} // namespace

Expr withUnusedBranchesMarked(Tools& tools, Expr triple) {
    const hoare::Vocabulary& w = hoare::words();
    const auto changed = [triple](const std::function<Expr(Expr, int)>& change) {
        int count = 0;
        return withCommand(triple, withEachIf(triple[1], count, change));
    };
    const Expr numbered = changed([&](Expr command, int number) {
        return hoare::command(w.conditional,
                              {numberedTest(command, number), command[1], command[2]});
    });
    const Flow flow(numbered, tools.arrays());
    Runs runs(tools, flow);
    if (runs.sample()) {
        return {};
    }
    bool anyMarked = false;
    const Expr marked = changed([&](Expr command, int number) {
        const Expr test = numberedTest(command, number);
        const bool wasTrue = runs.hasSeen(test, true);
        if (wasTrue == runs.hasSeen(test, false)) {
            return command;
        }
        anyMarked = true;
        Formulas parts{command[0], command[1], command[2]};
        Expr& unused = parts[wasTrue ? 2 : 1];
        unused = wrapped(unused, w.assertedBefore, lk::truthValue(false));
        return command.withChildren(parts);
    });
    return anyMarked ? marked : Expr();
}

} // namespace espalier::automation::programs
