// LK's notation entries by name, for the libraries that take its formulas apart or build them.
#pragma once

#include "espalier/domain.hpp"
#include "espalier/plugin.hpp"

namespace espalier::lk {

struct Vocabulary {
    Symbol formula = "formula";
    Symbol term = "term";
    /// The domains. An entry of the notation may name the one that it speaks of.
    Symbol integers = "integers";
    Symbol naturals = "naturals";
    Symbol any = "any";
    /// Operands: the left list and the right list.
    Symbol sequent = "lk.sequent";

    Symbol truth = "lk.true";
    Symbol falsity = "lk.false";
    Symbol negation = "lk.not";
    Symbol conjunction = "lk.and";
    Symbol disjunction = "lk.or";
    Symbol implication = "lk.implies";
    Symbol equivalence = "lk.iff";
    /// The one operand of a quantifier is a scope.
    Symbol forall = "lk.forall";
    Symbol exists = "lk.exists";

    Symbol equal = "lk.equal";
    Symbol less = "lk.less";
    Symbol atMost = "lk.at-most";
    Symbol greater = "lk.greater";
    Symbol atLeast = "lk.at-least";

    Symbol plus = "lk.plus";
    Symbol minus = "lk.minus";
    Symbol times = "lk.times";
    Symbol divide = "lk.divide";
    Symbol modulo = "lk.modulo";
    Symbol negate = Expr::sign();
    /// The same sign in another domain than the integers, where it is no part of a numeral.
    Symbol plainNegate = "lk.negate";

    /// Operands: an array and an index.
    Symbol select = "lk.select";
    /// Operands: an array, an index and that cell's new value.
    Symbol store = "lk.store";
    /// Operands: a formula and two terms.
    Symbol choice = "lk.choice";
    /// The name of the function that gives an array's length.
    Symbol length = "len";
};

inline const Vocabulary& words() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

inline Expr formula(Symbol id, std::initializer_list<Expr> operands = {}) {
    return Expr::op(words().formula, id, operands);
}

inline Expr term(Symbol id, std::initializer_list<Expr> operands) {
    return Expr::op(words().term, id, operands);
}

inline Expr variable(Symbol name) {
    return Expr::name(words().term, name);
}

/// A variable that no goal has, since no notation reads a line feed in a name.
inline Expr reservedName(const std::string& purpose, std::size_t number) {
    return variable(purpose + '\n' + std::to_string(number));
}

/// `a = b`, or for formulas `a ⇔ b`.
inline Expr equation(Expr a, Expr b) {
    return formula(a.sort() == words().term ? words().equal : words().equivalence, {a, b});
}

inline Expr negation(Expr a) {
    return formula(words().negation, {a});
}

inline Expr implication(Expr condition, Expr result) {
    return formula(words().implication, {condition, result});
}

/// Absent if either is.
inline Expr both(Expr a, Expr b) {
    return a && b ? formula(words().conjunction, {a, b}) : Expr();
}

/// ⊤ if there are none.
inline Expr conjunction(const std::vector<Expr>& parts) {
    // Short ones group to the left, as they are written. Long ones would nest too deeply that way.
    constexpr std::size_t longestChain = 32;
    if (parts.size() > longestChain) {
        const auto middle = parts.begin() + std::ssize(parts) / 2;
        return both(conjunction({parts.begin(), middle}), conjunction({middle, parts.end()}));
    }
    Expr whole;
    for (const Expr part : parts) {
        whole = whole ? both(whole, part) : part;
    }
    return whole ? whole : formula(words().truth);
}

inline Expr lengthOf(Expr array) {
    return Expr::call(words().term, words().length, {&array, 1});
}

/// The array that `array` is, but for the cells that were changed.
inline Expr withoutUpdates(Expr array) {
    while (array.is(words().store)) {
        array = array[0];
    }
    return array;
}

inline Expr sequent(const std::vector<Expr>& left, const std::vector<Expr>& right) {
    return Expr::op({}, words().sequent, {Expr::list(left), Expr::list(right)});
}

/// Leaves out ⊤.
inline std::vector<Expr> conjunctsOf(Expr formula) {
    std::vector<Expr> parts;
    for (std::vector<Expr> pending{formula}; !pending.empty();) {
        const Expr next = pending.back();
        pending.pop_back();
        if (next.is(words().conjunction)) {
            pending.insert(pending.end(), {next[1], next[0]});
        } else if (!next.is(words().truth)) {
            parts.push_back(next);
        }
    }
    return parts;
}

/// Whether a proof with this root speaks of the integers, or of the naturals among them, rather
/// than of every non-empty domain. Unless it names its domain, it does if it has a numeral, a
/// definition, or an entry whose manifest says so. Z3, countermodels and searches all follow this
/// one decision. Throws InputError.
inline bool speaksOfIntegers(const Host& host, Expr root) {
    if (const Symbol domain = domainOf(root); !domain.empty()) {
        return domain == words().integers || domain == words().naturals;
    }
    const auto arithmetical = [&host](Expr part) {
        if (part.kind() == Kind::Numeral || part.is(words().negate)) {
            return part.sort() == words().term;
        }
        const OperatorInfo* info =
            part.kind() == Kind::Operator ? host.findOperator(part.head()) : nullptr;
        return info != nullptr && info->domain == words().integers;
    };
    return !writtenDefinitions(root).empty() || !collect(root, arithmetical).empty() ||
           !collect(host.expand(root), arithmetical).empty();
}

/// LK's notation, or that of the plugin whose signs `goal` uses.
inline const Notation& notationFor(const Host& host, Expr goal) {
    const Notation& own = host.findCalculus("lk")->notation;
    if (!own.admits(goal)) {
        for (const Expr part :
             collect(goal, [](Expr each) { return each.kind() == Kind::Operator; })) {
            if (const OperatorInfo* info = host.findOperator(part.head());
                info != nullptr && info->notation.admits(goal)) {
                return info->notation;
            }
        }
    }
    return own;
}

} // namespace espalier::lk
