// The Hoare plugin for other plugins: its notation entries by name, and a service that runs
// programs, `host.find<hoare::Programs>(hoare::programsId)`.
#pragma once

#include "espalier/lk.hpp"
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
    Symbol loopWithInvariant = "hoare.while-invariant";
    Symbol loopWithVariant = "hoare.while-variant";
    Symbol loopWithBoth = "hoare.while-both";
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

/// The invariant and the variant may each be absent.
inline Expr loop(Expr test, Expr body, Expr invariant, Expr variant) {
    const Expr plain = command(words().loop, {test, body});
    std::vector<Expr> hints{invariant, variant};
    std::erase(hints, Expr());
    return hints.empty() ? plain
                         : Expr::annotated(plain,
                                           !variant     ? words().loopWithInvariant
                                           : !invariant ? words().loopWithVariant
                                                        : words().loopWithBoth,
                                           hints);
}

/// The variable that an assignment of either kind changes, and its new value. Empty for any other
/// command.
inline Replacements effectOf(Expr command) {
    if (command.is(words().assignCell)) {
        return {{command[0], lk::term(lk::words().store, {command[0], command[1], command[2]})}};
    }
    return command.is(words().assign) ? Replacements{{command[0], command[1]}} : Replacements();
}

/// The variables and arrays that `program` assigns to.
inline std::vector<Expr> changedBy(Expr program) {
    std::vector<Expr> changed;
    for (const Expr part : collect(program, [](Expr each) {
             return each.is(words().assign) || each.is(words().assignCell) ||
                    each.is(words().havoc);
         })) {
        if (std::find(changed.begin(), changed.end(), part[0]) == changed.end()) {
            changed.push_back(part[0]);
        }
    }
    return changed;
}

/// With each cell that is assigned to as a term, which is how LK's theory knows an array.
inline Expr withCellsAsTerms(Expr expr) {
    if (expr.is(words().assignCell)) {
        return command(words().assign, {lk::term(lk::words().select, {expr[0], expr[1]}), expr[2]});
    }
    if (!isTriple(expr) && expr.sort() != words().command) {
        return expr;
    }
    std::vector<Expr> children(expr.children().begin(), expr.children().end());
    for (std::size_t i = 0; i < expr.operands().size(); ++i) {
        children[i] = withCellsAsTerms(children[i]);
    }
    return expr.withChildren(children);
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

/// Follows a run.
class Watcher {
public:
    Watcher() = default;
    Watcher(const Watcher&) = delete;
    Watcher& operator=(const Watcher&) = delete;
    virtual ~Watcher() = default;

    /// Must give the variable of a `havoc` its new value.
    virtual void draw(Expr variable) = 0;
    /// After an assignment or a `havoc`. A cell comes as the first operand of a plain assignment.
    virtual void assigned(Expr /*command*/) {}
    /// After the test of an `if` or a `while`.
    virtual void tested(Expr command, bool outcome) = 0;
};

enum class Ending : std::uint8_t { Ends, Repeats, OutOfSteps };

class Programs : public Extension {
public:
    /// False if the run has not ended after `steps`. Throws lk::Undecided.
    virtual bool run(Expr program, lk::Structure& state, Watcher& watcher, int steps) const = 0;

    /// What must hold before `program` for `postcondition` to hold after it. For a loop this is its
    /// stated invariant, whose conditions are left to the caller. Absent if that needs an invariant
    /// that is not stated, or a command is unknown. Throws LimitError.
    [[nodiscard]] virtual Expr weakestPrecondition(Expr program, Expr postcondition) const = 0;

    /// As `run`, but stops where a loop's test is reached in a state that it had before.
    virtual Ending runUntilRepeat(Expr program, lk::Structure& state, Watcher& watcher,
                                  int steps) const = 0;
};

} // namespace espalier::hoare
