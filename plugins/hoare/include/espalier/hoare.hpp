// The Hoare plugin for other plugins: its notation entries by name, and a service that runs
// programs, `host.find<hoare::Programs>(hoare::programsId)`.
#pragma once

#include "espalier/lk_signature.hpp"
#include <algorithm>

namespace espalier::lk {
class Structure;
}

namespace espalier::hoare {

struct Vocabulary {
    Symbol command = "command";
    /// Operands: the precondition, the command and the postcondition.
    Symbol triple = "hoare.triple";

    Symbol skip = "hoare.skip";
    Symbol assign = "hoare.assign";
    Symbol havoc = "hoare.havoc";
    Symbol sequence = "hoare.seq";
    Symbol conditional = "hoare.if";
    /// Operands: the test and the body. A stated invariant and variant are its hints.
    Symbol loop = "hoare.while";
    /// Operands: the counter, its first and last value, and the body.
    Symbol forLoop = "hoare.for";
    /// Operands: the body and the test.
    Symbol repeatLoop = "hoare.repeat";
    Symbol assume = "hoare.assume";
    Symbol assertion = "hoare.assert";
    /// Operands: a proposition and a formula.
    Symbol assignTruth = "hoare.assign-truth";
    /// Operands: the first variable or cell, the others, and all the values.
    Symbol assignAll = "hoare.assign-all";
    /// Operands: the first of several terms, and the others.
    Symbol tuple = "hoare.tuple";
    /// Operands: the array, the index and the value.
    Symbol assignCell = "hoare.assign-cell";
    /// The forms of `wrapped` that put an assertion beside a command.
    Symbol assertedBefore = "hoare.asserted-before";
    Symbol assertedAfter = "hoare.asserted-after";
    Symbol totalTriple = "hoare-total.triple";
};

inline const Vocabulary& words() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

inline Expr command(Symbol id, std::initializer_list<Expr> operands = {}) {
    return Expr::op(words().command, id, operands);
}

inline bool isVariable(Expr expr) {
    return expr.kind() == Kind::Name && expr.sort() == lk::words().term;
}

inline Expr triple(Expr precondition, Expr program, Expr postcondition) {
    return Expr::op({}, words().triple, {precondition, program, postcondition});
}

inline bool isTriple(Expr goal) {
    return goal.is(words().triple) || goal.is(words().totalTriple);
}

/// The triple with this command in place of its own.
inline Expr withCommand(Expr triple, Expr program) {
    return triple.withChildren(std::array{triple[0], program, triple[2]});
}

/// Without the assertions round it.
inline Expr bare(Expr command) {
    while (const Expr inner = unwrapped(command)) {
        command = inner;
    }
    return command;
}

/// The loop's stated invariant if `sort` is `formula`, and its variant if it is `term`. May be
/// absent.
inline Expr hintOf(Expr loop, Symbol sort) {
    for (const Expr hint : bare(loop).hints()) {
        if (hint.sort() == sort) {
            return hint;
        }
    }
    return {};
}

/// The terms of `x, y, z`. Any other term is the only one.
inline std::vector<Expr> itemsOf(Expr term) {
    std::vector<Expr> items;
    for (; term.is(words().tuple); term = term[1]) {
        items.push_back(term[0]);
    }
    items.push_back(term);
    return items;
}

inline Expr tupleOf(std::span<const Expr> items) {
    return items.size() == 1 ? items[0]
                             : lk::term(words().tuple, {items[0], tupleOf(items.subspan(1))});
}

inline bool isCell(Expr expr) {
    return expr.is(lk::words().select) && isVariable(expr[0]);
}

/// The variables and cells of an assignment of any kind, each with its value. All are worked out
/// before any changes. Empty for any other command, and for a malformed `x, y := t, u`.
inline Replacements assignmentsOf(Expr command) {
    const Vocabulary& w = words();
    if (command.is(w.assign) || command.is(w.assignTruth)) {
        return {{command[0], command[1]}};
    }
    if (command.is(w.assignCell)) {
        return {{lk::term(lk::words().select, {command[0], command[1]}), command[2]}};
    }
    if (!command.is(w.assignAll)) {
        return {};
    }
    const std::vector<Expr> places = itemsOf(lk::term(w.tuple, {command[0], command[1]}));
    const std::vector<Expr> values = itemsOf(command[2]);
    Replacements all;
    for (const Expr place : places) {
        const auto isSame = [place](Expr other) {
            return (isCell(other) ? other[0] : other) == place;
        };
        const bool isPlace =
            isCell(place) || (isVariable(place) && std::ranges::count_if(places, isSame) == 1);
        if (places.size() != values.size() || !isPlace) {
            return {};
        }
        all.emplace_back(place, values[all.size()]);
    }
    return all;
}

/// The variables and whole arrays that these assignments change, each with its new value. Of two
/// values for one cell, the later stays.
inline Replacements effectOf(const Replacements& assignments) {
    Replacements effect;
    for (const auto& [place, value] : assignments) {
        const bool isPart = place.is(lk::words().select);
        const Expr name = isPart ? place[0] : place;
        const auto known = std::ranges::find(effect, name, &Replacements::value_type::first);
        Expr& whole = (known != effect.end() ? *known : effect.emplace_back(name, name)).second;
        whole = isPart ? lk::term(lk::words().store, {whole, place[1], value}) : value;
    }
    return effect;
}

/// Empty unless it is an assignment.
inline Replacements effectOf(Expr command) {
    return effectOf(assignmentsOf(command));
}

inline bool isCommand(Expr part) {
    return part.sort() == words().command;
}

/// The variables and arrays that the commands of this plugin in `program` assign to.
inline std::vector<Expr> changedBy(Expr program) {
    std::vector<Expr> changed;
    for (const Expr part : collect(program, isCommand)) {
        const bool setsFirst = part.is(words().havoc) || part.is(words().forLoop);
        for (const auto& [name, value] : setsFirst ? Replacements{{part[0], {}}} : effectOf(part)) {
            if (std::ranges::count(changed, name) == 0) {
                changed.push_back(name);
            }
        }
    }
    return changed;
}

/// With each cell that is assigned to as a term, which is how LK's theory knows an array.
inline Expr withCellsAsTerms(Expr expr) {
    if (!isTriple(expr) && !isCommand(expr)) {
        return expr;
    }
    Expr plain;
    for (const auto& [place, value] : assignmentsOf(expr)) {
        const Expr one = command(words().assign, {place, value});
        plain = plain ? command(words().sequence, {plain, one}) : one;
    }
    std::vector<Expr> children(expr.children().begin(), expr.children().end());
    for (std::size_t i = 0; i < expr.operands().size(); ++i) {
        children[i] = withCellsAsTerms(children[i]);
    }
    return plain ? plain : expr.withChildren(children);
}

inline bool isLoop(Expr command) {
    return command.is(words().loop) || command.is(words().forLoop) ||
           command.is(words().repeatLoop);
}

inline Expr bodyOf(Expr loop) {
    return loop.is(words().repeatLoop) ? loop[0] : loop.operands().back();
}

/// The loop with this body and these hints, either of which may be absent. A `for` takes no
/// variant.
inline Expr withHints(Expr loop, Expr body, Expr invariant, Expr variant = {}) {
    std::vector<Expr> operands(loop.operands().begin(), loop.operands().end());
    (loop.is(words().repeatLoop) ? operands.front() : operands.back()) = body;
    const Expr plain = Expr::op(words().command, loop.head(), operands);
    std::vector<Expr> hints{invariant, loop.is(words().forLoop) ? Expr() : variant};
    std::erase(hints, Expr());
    const char* form = hints.size() == 2 ? "-both" : invariant ? "-invariant" : "-variant";
    return hints.empty() ? plain : Expr::annotated(plain, loop.head().str() + form, hints);
}

/// What makes the loop start another round.
inline Expr testOf(Expr loop) {
    return loop.is(words().forLoop)      ? lk::formula(lk::words().atMost, {loop[0], loop[2]})
           : loop.is(words().repeatLoop) ? lk::negation(loop[1])
                                         : loop[0];
}

inline Expr successor(Expr term) {
    return lk::term(lk::words().plus, {term, lk::numeral("1")});
}

/// What must hold before an `if` whose branches need `yes` and `no`. Absent if either is.
inline Expr beforeBranches(Expr test, Expr yes, Expr no) {
    if (!yes || !no || yes == no) {
        return yes == no ? yes : Expr();
    }
    return lk::both(lk::implication(test, yes), lk::implication(lk::negation(test), no));
}

/// The assertions that a loop's rule has, termination aside. Any may be absent.
struct LoopAssertions {
    Expr before;
    Expr roundStart;
    Expr roundEnd;
    Expr after;
};

/// Only `repeat` looks at `result`, which is what a round ends in.
inline LoopAssertions assertionsOf(Expr loop, Expr invariant, Expr result = {}) {
    const lk::Vocabulary& w = lk::words();
    if (!invariant) {
        return {};
    }
    if (loop.is(words().repeatLoop)) {
        return {invariant, invariant, result, lk::both(result, loop[1])};
    }
    if (loop.is(words().loop)) {
        return {invariant, lk::both(invariant, loop[0]), invariant,
                lk::both(invariant, lk::negation(loop[0]))};
    }
    const Expr counter = loop[0];
    const Expr last = lk::term(
        w.choice, {lk::formula(w.atMost, {loop[1], loop[2]}), successor(loop[2]), loop[1]});
    return {substitute(invariant, {{counter, loop[1]}}),
            lk::both(lk::both(invariant, lk::formula(w.atMost, {loop[1], counter})), testOf(loop)),
            substitute(invariant, {{counter, successor(counter)}}),
            lk::both(invariant, lk::equation(counter, last))};
}

/// The same, for a loop that `needed` is to follow.
inline LoopAssertions assertionsBefore(Expr needed, Expr loop, Expr invariant) {
    return assertionsOf(loop, invariant,
                        loop.is(words().repeatLoop) ? beforeBranches(loop[1], needed, invariant)
                                                    : Expr());
}

/// The invariant of a triple that has the form of its loop's rule; otherwise absent.
inline Expr invariantByForm(Expr goal) {
    if (!isLoop(goal[1]) || !goal[2].is(lk::words().conjunction)) {
        return {};
    }
    const Expr invariant = goal[1].is(words().forLoop) ? goal[2][0] : goal[0];
    const LoopAssertions own = assertionsOf(goal[1], invariant, goal[2][0]);
    return own.before == goal[0] && own.after == goal[2] ? invariant : Expr();
}

/// That the variant `now` is less than `before`, in lexicographic order if they have several terms.
inline Expr isLess(Expr now, Expr before) {
    const lk::Vocabulary& w = lk::words();
    if (!now.is(words().tuple)) {
        return lk::formula(w.less, {now, before});
    }
    return lk::formula(w.disjunction,
                       {isLess(now[0], before[0]),
                        lk::both(lk::equation(now[0], before[0]), isLess(now[1], before[1]))});
}

/// The rule of that name for this kind of triple.
inline Symbol ruleNamed(Expr triple, std::string_view name) {
    return (triple.is(words().totalTriple) ? "hoare-total." : "hoare.") + std::string(name);
}

/// The rule for the triple's command; none for a command of another plugin.
inline Symbol ruleFor(Expr triple) {
    // Each command's rule has the same name as its notation.
    constexpr std::string_view plugin = "hoare.";
    const std::string& id = triple[1].head().str();
    return triple[1].kind() == Kind::Operator && id.starts_with(plugin)
               ? ruleNamed(triple, id.substr(plugin.size()))
               : Symbol();
}

inline constexpr const char* programsId = "hoare.programs";
/// An Outliner.
inline constexpr const char* outlinesId = "hoare.outlines";

/// The longest run that a countermodel may ask for. Every command counts, compound ones too.
inline constexpr int maxSteps = 999'999;

/// In a countermodel of a total triple, the key of a formula that keeps a loop going for ever.
inline constexpr const char* endlessKey = "stays true";

/// Follows a run.
class Watcher {
public:
    Watcher() = default;
    Watcher(const Watcher&) = delete;
    Watcher& operator=(const Watcher&) = delete;
    virtual ~Watcher() = default;

    /// Must give the variable of a `havoc` its new value.
    virtual void draw(Expr variable) = 0;
    /// After an assignment or a `havoc`. Each of the cells among `places` has a numeral as its
    /// index.
    virtual void assigned(Expr /*command*/, std::span<const Expr> /*places*/) {}
    /// After the test of an `if`, an `assume` or an `assert`, or a loop's `testOf`.
    virtual void tested(Expr /*command*/, bool /*outcome*/) {}
    /// Before each round of a loop. True ends the run, as one that would go on for ever.
    virtual bool isEndless(Expr /*loop*/) { return false; }
};

enum class Ending : std::uint8_t {
    Ends,
    /// An `assert` is false.
    Fails,
    /// An `assume` is false.
    Blocked,
    Repeats,
    /// The watcher says so.
    Endless,
    OutOfSteps,
};

class Programs : public Extension {
public:
    /// With `seeksRepeat`, it stops where a loop is reached in a state that it had before. Throws
    /// lk::Undecided.
    virtual Ending run(Expr program, lk::Structure& state, Watcher& watcher, int steps,
                       bool seeksRepeat) const = 0;

    /// What must hold before `program` for `postcondition` to hold after it. For a loop this comes
    /// from its stated invariant, whose conditions are left to the caller. Absent if that needs an
    /// invariant that is not stated, or a command is unknown. Throws LimitError.
    [[nodiscard]] virtual Expr weakestPrecondition(Expr program, Expr postcondition) const = 0;

    /// A sentence on how the run from `start` falsifies `goal`, as `evaluation` has found.
    [[nodiscard]] virtual std::string failureInWords(Expr goal, const Countermodel& start,
                                                     const Evaluation& evaluation) const = 0;

    /// `start`, with a proposal under `endlessKey`. Absent if none is found. The total triple
    /// `goal` has its root's definitions.
    [[nodiscard]] virtual std::optional<Countermodel>
    withEndlessLoop(Expr goal, Countermodel start, const Deadline& deadline) const = 0;
};

} // namespace espalier::hoare
