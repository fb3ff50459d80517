#include "endless.hpp"

#include "interpreter.hpp"

namespace espalier::hoare {
namespace {

bool mayStopRun(Expr part) {
    return part.is(words().assume) || part.is(words().assertion) ||
           (isCommand(part) && ruleFor(triple(part, part, part)).empty());
}

/// Where it is true, no run of `command` is stopped, and each that ends does so with `result` true.
/// `names` counts the new names.
Expr surelyGives(Expr command, Expr result, std::size_t& names) {
    const Vocabulary& w = words();
    if (command.is(w.sequence)) {
        return surelyGives(command[0], surelyGives(command[1], result, names), names);
    }
    if (command.is(w.conditional)) {
        const Expr yes = surelyGives(command[1], result, names);
        return beforeBranches(command[0], yes, surelyGives(command[2], result, names));
    }
    if (command.is(w.assume)) {
        return lk::both(command[0], result);
    }
    if (!isLoop(command)) {
        const Expr needed = neededBefore(command, result);
        return needed ? needed : lk::truthValue(false);
    }
    // All that is known of an inner loop is what it leaves alone, and that its test failed.
    Replacements unknown;
    for (const Expr name : changedBy(command)) {
        unknown.emplace_back(name,
                             Expr::name(name.sort(), lk::reservedName("after", names++).head()));
    }
    return lk::contains(command, mayStopRun)
               ? lk::truthValue(false)
               : substitute(lk::implication(lk::negation(testOf(command)), result), unknown);
}

} // namespace

Expr leadsToAnotherRound(Expr loop, Expr kept) {
    std::size_t names = 0;
    return loop.is(words().forLoop)
               ? lk::truthValue(false)
               : surelyGives(bodyOf(loop), lk::both(testOf(loop), kept), names);
}

bool keepsGoing(const Host& host, Expr root, Expr loop, Expr kept, const Deadline& deadline) {
    const auto* oracle = host.find<Oracle>("z3.valid");
    const Expr claim = lk::sequent({kept}, {leadsToAnotherRound(loop, kept)});
    return oracle != nullptr &&
           oracle->decide(claim, root, deadline).answer == Verdict::Answer::Valid;
}

} // namespace espalier::hoare
