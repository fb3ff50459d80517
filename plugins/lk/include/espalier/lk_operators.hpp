// What stands at the top of a formula or term of first-order logic.
#pragma once

#include "espalier/lk.hpp"

#include <algorithm>
#include <array>
#include <tuple>

namespace espalier::lk {

enum class Op : std::uint8_t {
    Letter,
    Bound,
    True,
    False,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Forall,
    Exists,
    Equal,
    Choice,
    Numeral,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Plus,
    Minus,
    Times,
    Divide,
    Modulo,
    Negate,
    Select,
    Store,
    /// Not first-order: a judgement, a command, or another plugin's connective or binder.
    Foreign,
};

struct Operation {
    Symbol id;
    Op op;
    /// Only for one that is a plain symbol away from the integers: how a key spells it there.
    std::string_view sign;
};

inline const std::array<Operation, 24>& operations() {
    const Vocabulary& w = words();
    static const std::array<Operation, 24> all{{
        {w.conjunction, Op::And},      {w.negation, Op::Not},
        {w.disjunction, Op::Or},       {w.implication, Op::Implies},
        {w.equivalence, Op::Iff},      {w.forall, Op::Forall},
        {w.exists, Op::Exists},        {w.equal, Op::Equal},
        {w.truth, Op::True},           {w.falsity, Op::False},
        {w.less, Op::Less, "<"},       {w.atMost, Op::AtMost, "<="},
        {w.greater, Op::Greater, ">"}, {w.atLeast, Op::AtLeast, ">="},
        {w.plus, Op::Plus, "+"},       {w.minus, Op::Minus, "-"},
        {w.times, Op::Times, "*"},     {w.divide, Op::Divide, "/"},
        {w.modulo, Op::Modulo, "%"},   {w.negate, Op::Negate, "-"},
        {w.select, Op::Select, "[]"},  {w.store, Op::Store, "[|->]"},
        {w.choice, Op::Choice},        {w.plainNegate, Op::Negate, "-"},
    }};
    return all;
}

/// Another plugin's operator on terms is a letter. Away from the integers, so are numerals,
/// arithmetic and order.
inline Op opOf(Expr expr, bool integers = true) {
    if (expr.sort() != words().term && expr.sort() != words().formula) {
        return Op::Foreign;
    }
    switch (expr.kind()) {
    case Kind::Name:
    case Kind::Call:
    case Kind::Unknown:
        return Op::Letter;
    case Kind::Bound:
        return Op::Bound;
    case Kind::Numeral:
        return integers ? Op::Numeral : Op::Letter;
    case Kind::Operator:
        break;
    default:
        return Op::Foreign;
    }
    for (const Operation& known : operations()) {
        if (known.id == expr.head()) {
            return integers || known.sign.empty() ? known.op : Op::Letter;
        }
    }
    const auto isTerm = [](Expr part) {
        return part.sort() == words().term && part.kind() != Kind::Scope;
    };
    return std::all_of(expr.operands().begin(), expr.operands().end(), isTerm) ? Op::Letter
                                                                               : Op::Foreign;
}

/// An operator that has no meaning in a first-order structure. One that takes a name may say
/// something of the name itself, and not only of its value.
inline bool isOpaque(const Host& host, Expr part) {
    if (part.kind() != Kind::Operator ||
        (part.sort() != words().term && part.sort() != words().formula)) {
        return false;
    }
    const OperatorInfo* info = host.findOperator(part.head());
    return opOf(part) == Op::Foreign || (info != nullptr && info->takesName);
}

inline bool isQuantifier(Expr expr) {
    return expr.is(words().forall) || expr.is(words().exists);
}

inline bool isDivision(Expr expr) {
    return expr.is(words().divide) || expr.is(words().modulo);
}

inline bool mayDivideByZero(Expr expr) {
    return isDivision(expr) && (expr[1].kind() != Kind::Numeral || expr[1].head().str() == "0");
}

/// A symbol that a structure interprets. One name may be several: `p`, `p()`, `p(x)`, `p[x]`, as a
/// formula or as a term.
struct Letter {
    Symbol head;
    Symbol sort;
    Kind kind = Kind::Name;
    std::size_t arity = 0;
    bool array = false;
    bool length = false;

    static Letter of(Expr use) {
        return {use.head(), use.sort(), use.kind(), use.operands().size()};
    }
    /// The function from an index to that cell of the array with this name.
    static Letter cellsOf(Expr name) { return {name.head(), words().term, Kind::Name, 1, true}; }
    /// The length of the array with this name.
    static Letter lengthOf(Expr name) {
        return {name.head(), words().term, Kind::Name, 0, false, true};
    }

    [[nodiscard]] bool isPredicate() const { return sort == words().formula; }
    [[nodiscard]] bool isArray() const { return array; }
    /// The letter with the same key but for the question mark.
    [[nodiscard]] Letter twin() const {
        return {head, isPredicate() ? words().term : words().formula, kind, arity, array, length};
    }

    friend bool operator==(const Letter&, const Letter&) = default;
    friend bool operator<(const Letter& a, const Letter& b) {
        return std::tie(a.head.str(), a.sort.str(), a.kind, a.arity, a.array, a.length) <
               std::tie(b.head.str(), b.sort.str(), b.kind, b.arity, b.array, b.length);
    }
};

} // namespace espalier::lk
