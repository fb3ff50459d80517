// Going backwards shows what a branch needs, but not whether it is ever taken. That depends on what
// comes before it, and running the program is the quickest way to find out.
#include "hoare/unused_branches.hpp"

#include "hoare/runs.hpp"
#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

/// Means the same as the test, but differs from every other, so that equal `if`s can be told apart.
Expr numberedTest(Expr conditional, int number) {
    const Expr numeral = numeralFor(number);
    return conjunction({equation(numeral, numeral), conditional[0]});
}

} // namespace

Expr withUnusedBranchesMarked(Tools& tools, Expr triple) {
    const hoare::Vocabulary& w = hoare::words();
    int number = 0;
    const Expr numbered = withEach(triple[1], w.conditional, [&](Expr command) {
        return hoare::command(w.conditional,
                              {numberedTest(command, number++), command[1], command[2]});
    });
    const Flow flow(withCommand(triple, numbered), tools.arrays());
    Runs runs(tools, flow);
    if (runs.sample()) {
        return {};
    }
    bool anyMarked = false;
    number = 0;
    const Expr marked = withEach(triple[1], w.conditional, [&](Expr command) {
        const Expr test = numberedTest(command, number++);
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
    return anyMarked ? withCommand(triple, marked) : Expr();
}

} // namespace espalier::automation::programs
