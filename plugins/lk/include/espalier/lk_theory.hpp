// What arrays and functions mean in one proof: `host.find<lk::Theories>(lk::theoriesId)`.
//
// An array is a name of the sort `term`, so the kernel's substitution gives the rule for assigning
// to a cell. That is sound because the arrays that a run can reach are countable: number them, and
// every rule holds of their numbers.
#pragma once

#include "espalier/lk.hpp"

namespace espalier::lk {

inline constexpr const char* theoriesId = "lk.theories";

/// Safe to share between threads. All may throw LimitError.
class Theory {
public:
    Theory() = default;
    Theory(const Theory&) = delete;
    Theory& operator=(const Theory&) = delete;
    virtual ~Theory() = default;

    /// Whether `use` is a call of a usual function, or of one that the root defines.
    [[nodiscard]] virtual bool defines(Expr use) const = 0;
    /// It has no arrays, conditional terms or defined functions.
    [[nodiscard]] virtual bool isPlain(Expr expr) const = 0;
    /// The names that `expr` uses as arrays.
    [[nodiscard]] virtual std::vector<Expr> arraysOf(Expr expr) const = 0;
    /// Why `expr` has no value: it uses an array as a number, or the reverse. Empty if it has one.
    [[nodiscard]] virtual std::string objectionTo(Expr expr, const Notation& notation) const = 0;
    /// What to say beside a countermodel of `goal` if a function in it looks as if it had a fixed
    /// meaning, and has none. Otherwise empty.
    [[nodiscard]] virtual std::string caveatOn(Expr goal) const = 0;
    /// Has the letters that a model of `expr` must interpret, and no others.
    [[nodiscard]] virtual Expr lettersOf(Expr expr) const = 0;

    /// The same, with the definition written out for each function that does not call itself.
    [[nodiscard]] virtual Expr inlined(Expr expr) const = 0;
    /// For an inlined `expr`: the same without arrays, which become functions by `cellOf`.
    [[nodiscard]] virtual Expr lowered(Expr expr) const = 0;
    /// True instances of the definitions and lemmas, for the calls in the inlined `facts`. Level 0
    /// has those that are likeliest to help, and each later one has more.
    [[nodiscard]] virtual std::vector<Expr> lemmasFor(const std::vector<Expr>& facts,
                                                      int level) const = 0;
    /// True formulas that fix the value of a call whose numbers are all numerals. Empty if that
    /// takes too long.
    [[nodiscard]] virtual std::vector<Expr> valueOf(Expr call) const = 0;
    /// Implies `fact`. Each quantifier with bounds is written out, and its bounds must lie between
    /// −1 and `most`.
    [[nodiscard]] virtual Expr onSmallRanges(Expr fact, int most) const = 0;
    /// Whether a state gives `formula` a value without Z3, unless its ranges are huge.
    [[nodiscard]] virtual bool hasOnlyBoundedQuantifiers(Expr formula) const = 0;
};

class Theories : public Extension {
public:
    /// The theory of a root that speaks of the integers. It lives as long as the plugin. Throws
    /// InputError if the root's definitions are not accepted.
    [[nodiscard]] virtual const Theory& of(Expr root) const = 0;
};

/// Throws InputError.
inline const Theory& theoryOf(const Host& host, Expr root) {
    const auto* theories = host.find<Theories>(theoriesId);
    if (theories == nullptr) {
        throw InputError("the library of the lk plugin is not available");
    }
    return theories->of(root);
}

} // namespace espalier::lk
