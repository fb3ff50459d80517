// What arrays and functions mean in one proof: `host.find<lk::Theories>(lk::theoriesId)`.
//
// An array is a name of the sort `term`, so the kernel's substitution gives the rule for assigning
// to a cell. That is sound because the arrays that a run can reach are countable: number them, and
// every rule holds of their numbers.
#pragma once

#include "espalier/lk_signature.hpp"

#include <memory>
#include <unordered_set>

namespace espalier::lk {

inline constexpr const char* theoriesId = "lk.theories";

/// A proposal to assume `lawsOf(call)[index]`, with these values for its names.
struct LawUse {
    Expr call;
    std::size_t index = 0;
    Replacements values;
};

/// How the value of a call on numerals follows from definitions.
struct Computation {
    /// Empty if too many are needed.
    std::vector<LawUse> laws;
    /// Absent if it depends on an array, or takes too long.
    Expr value;
};

/// Where a quantifier's variable can make a difference: from the greatest of `lowest` to the least
/// of `highest`.
struct Range {
    std::vector<Expr> lowest;
    std::vector<Expr> highest;
};

/// Safe to share between threads. All may throw LimitError.
class Theory : public std::enable_shared_from_this<Theory> {
public:
    Theory() = default;
    Theory(const Theory&) = delete;
    Theory& operator=(const Theory&) = delete;
    virtual ~Theory() = default;

    // A proof by Z3 rests on these four.

    /// The definition of the function that `use` calls, and then its lemmas. Each is true for all
    /// values of its names. Empty unless it is a usual function, or one that the root defines.
    [[nodiscard]] virtual std::span<const Expr> lawsOf(Expr use) const = 0;
    /// The right side of an instance of a law whose left side is `use`. Present for a call of a
    /// function that does not call itself, and where a lemma takes a special case apart.
    [[nodiscard]] virtual Expr writtenOut(Expr use) const = 0;
    /// With every call written out that can be.
    [[nodiscard]] virtual Expr inlined(Expr expr) const = 0;

    /// Whether it is `len(a)`, which is never negative. A root may define a `len` of its own.
    [[nodiscard]] virtual bool isLength(Expr use) const = 0;

    // No proof rests on the others.

    [[nodiscard]] bool defines(Expr use) const { return !lawsOf(use).empty(); }
    /// It has no arrays, conditional terms or defined functions.
    [[nodiscard]] virtual bool isPlain(Expr expr) const = 0;
    /// The names that `expr` uses as arrays.
    [[nodiscard]] virtual std::vector<Expr> arraysOf(Expr expr) const = 0;
    /// Why `expr` has no value: it uses an array as a number, or the reverse. Empty if it has one.
    [[nodiscard]] virtual std::string objectionTo(Expr expr, const Notation& notation) const = 0;
    /// What to say beside a countermodel of `goal` if a function in it looks as if it had a fixed
    /// meaning, and has none. Otherwise empty.
    [[nodiscard]] virtual std::string caveatOn(Expr goal) const = 0;
    /// The letters that a model of `expr` must interpret.
    [[nodiscard]] virtual Signature signatureOf(Expr expr) const = 0;

    /// For the calls among these parts. Level 0 has the laws that are likeliest to help, and each
    /// later one has more.
    [[nodiscard]] virtual std::vector<LawUse> lawsFor(const std::vector<Expr>& parts,
                                                      int level) const = 0;
    /// The inductions that may prove `claim`, a conclusion of `goal`: each variable in a recursive
    /// function's arguments, with each number that the goal's assumptions suggest as its start.
    [[nodiscard]] virtual Replacements inductionsOn(Expr goal, Expr claim) const = 0;
    /// The numbers among the arguments of `call` are numerals.
    [[nodiscard]] virtual Computation compute(Expr call) const = 0;
    /// Absent unless it has a bound at each end.
    [[nodiscard]] virtual std::optional<Range> rangeOf(Expr quantified) const = 0;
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

/// The distinct parts of `all` in reading order, with calls written out wherever `theory` can. That
/// may be null. What is in `skipped` is left out with its parts.
inline std::vector<Expr> partsOf(const std::vector<Expr>& all, const Theory* theory,
                                 std::unordered_set<Expr> skipped = {}) {
    std::vector<Expr> parts;
    for (std::vector<Expr> pending(all.rbegin(), all.rend()); !pending.empty();) {
        const Expr next = pending.back();
        pending.pop_back();
        if (!skipped.insert(next).second) {
            continue;
        }
        if (const Expr same = theory != nullptr ? theory->writtenOut(next) : Expr()) {
            pending.push_back(same);
        } else {
            parts.push_back(next);
            pending.insert(pending.end(), next.operands().rbegin(), next.operands().rend());
        }
    }
    return parts;
}

} // namespace espalier::lk
