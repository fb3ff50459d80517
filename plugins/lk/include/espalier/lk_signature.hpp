// The symbols of a first-order goal, and the keys under which a countermodel gives their values.
#pragma once

#include "espalier/lk.hpp"
#include "espalier/notation.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

namespace espalier::lk {

/// What stands at the top of a formula or term.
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
    Choice,
    /// Not first-order: a judgement, a command, or another plugin's connective or binder.
    Foreign,
};

struct Operation {
    Symbol id;
    Op op;
    /// How a key spells it where it is uninterpreted.
    std::string_view sign;
};

inline const std::array<Operation, 23>& operations() {
    const Vocabulary& w = words();
    static const std::array<Operation, 23> all{{
        {w.conjunction, Op::And},      {w.negation, Op::Not},          {w.disjunction, Op::Or},
        {w.implication, Op::Implies},  {w.equivalence, Op::Iff},       {w.forall, Op::Forall},
        {w.exists, Op::Exists},        {w.equal, Op::Equal},           {w.truth, Op::True},
        {w.falsity, Op::False},        {w.less, Op::Less, "<"},        {w.atMost, Op::AtMost, "<="},
        {w.greater, Op::Greater, ">"}, {w.atLeast, Op::AtLeast, ">="}, {w.plus, Op::Plus, "+"},
        {w.minus, Op::Minus, "-"},     {w.times, Op::Times, "*"},      {w.divide, Op::Divide, "/"},
        {w.modulo, Op::Modulo, "%"},   {w.negate, Op::Negate, "-"},    {w.select, Op::Select, "[]"},
        {w.store, Op::Store, "[|->]"}, {w.choice, Op::Choice},
    }};
    return all;
}

/// Another plugin's operator on terms is a letter. Away from the integers, so are numerals,
/// arithmetic and order.
inline Op opOf(Expr expr, bool integers = true) {
    if (expr.sort() != words().term && expr.sort() != words().formula) {
        return Op::Foreign;
    }
    Op op = Op::Foreign;
    if (expr.kind() == Kind::Name || expr.kind() == Kind::Call || expr.kind() == Kind::Unknown) {
        op = Op::Letter;
    } else if (expr.kind() == Kind::Bound) {
        op = Op::Bound;
    } else if (expr.kind() == Kind::Numeral) {
        op = Op::Numeral;
    } else if (expr.kind() == Kind::Operator) {
        const auto onTerms = [](Expr part) {
            return part.sort() == words().term && part.kind() != Kind::Scope;
        };
        for (const Operation& known : operations()) {
            if (known.id == expr.head()) {
                op = known.op;
                break;
            }
        }
        if (op == Op::Foreign &&
            std::all_of(expr.operands().begin(), expr.operands().end(), onTerms)) {
            op = Op::Letter;
        }
    }
    if (integers || op < Op::Numeral) {
        return op;
    }
    return op >= Op::Choice ? Op::Foreign : Op::Letter;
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

/// Why `goal` cannot be evaluated; empty if it has nothing opaque.
inline std::string whyOpaque(const Host& host, Expr goal) {
    const std::vector<Expr> opaque =
        collect(goal, [&host](Expr part) { return isOpaque(host, part); });
    return opaque.empty() ? ""
                          : opaque[0].head().str() +
                                " is not first-order, and its manifest gives it no meaning";
}

inline bool isQuantifier(Expr expr) {
    return expr.is(words().forall) || expr.is(words().exists);
}

inline bool contains(Expr expr, const std::function<bool(Expr)>& wanted) {
    return !collect(expr, wanted).empty();
}

inline Expr numeral(std::string_view decimal) {
    return Expr::numeral(words().term, decimal);
}

inline Expr truthValue(bool truth) {
    return formula(truth ? words().truth : words().falsity);
}

/// The cells of an array as the values of a function, whose name no goal has.
inline Expr cellOf(Expr array, Expr index) {
    return Expr::call(words().term, array.head().str() + '\n', {&index, 1});
}

/// A symbol that a structure interprets. One name may be several: `p`, `p()`, `p(x)`, as a
/// formula or as a term.
struct Letter {
    Symbol head;
    Symbol sort;
    Kind kind = Kind::Name;
    std::size_t arity = 0;

    static Letter of(Expr use) {
        return {use.head(), use.sort(), use.kind(), use.operands().size()};
    }

    [[nodiscard]] bool isPredicate() const { return sort == words().formula; }
    /// It is one that `cellOf` made.
    [[nodiscard]] bool isArray() const { return kind == Kind::Call && head.str().ends_with('\n'); }
    /// The letter with the same key but for the question mark.
    [[nodiscard]] Letter twin() const {
        return {head, isPredicate() ? words().term : words().formula, kind, arity};
    }

    friend bool operator==(const Letter&, const Letter&) = default;
    friend bool operator<(const Letter& a, const Letter& b) {
        return std::tie(a.head.str(), a.sort.str(), a.kind, a.arity) <
               std::tie(b.head.str(), b.sort.str(), b.kind, b.arity);
    }
};

/// The letters of a goal, in reading order.
class Signature {
public:
    Signature(Expr goal, bool integers) {
        const auto isLetter = [integers](Expr part) { return opOf(part, integers) == Op::Letter; };
        for (const Expr use : collect(goal, isLetter)) {
            if (known_.insert(Letter::of(use)).second) {
                letters_.push_back(Letter::of(use));
            }
        }
    }

    [[nodiscard]] const std::vector<Letter>& letters() const { return letters_; }
    [[nodiscard]] bool has(const Letter& letter) const { return known_.contains(letter); }

    [[nodiscard]] std::string key(const Letter& letter, const std::vector<std::string>& arguments,
                                  const Notation& notation) const {
        std::string text = spelling(letter, notation);
        if (letter.isArray()) {
            return arguments.empty() ? text : text + '[' + arguments.front() + ']';
        }
        if (letter.kind == Kind::Call || letter.kind == Kind::Operator) {
            text += '(';
            for (std::size_t i = 0; i < arguments.size(); ++i) {
                text += (i == 0 ? "" : ", ") + arguments[i];
            }
            text += ')';
        }
        return letter.isPredicate() && has(letter.twin()) ? text + '?' : text;
    }

    static std::string spelling(const Letter& letter, const Notation& notation) {
        if (letter.kind == Kind::Name || letter.kind == Kind::Call) {
            const std::string& name = letter.head.str();
            return notation.print(
                variable(name.substr(0, name.size() - (letter.isArray() ? 1 : 0))),
                Style::Explicit);
        }
        for (const Operation& operation : operations()) {
            if (operation.id == letter.head) {
                return std::string(operation.sign);
            }
        }
        if (letter.kind != Kind::Operator) {
            return letter.head.str();
        }
        const Expr use =
            Expr::op(letter.sort, letter.head, std::vector<Expr>(letter.arity, variable("x")));
        std::string sign;
        for (const Piece& piece : notation.typeset(use)) {
            sign += piece.role == Piece::Role::Name || piece.role == Piece::Role::Space
                        ? ""
                        : piece.text;
        }
        return notation.admits(use) ? sign : letter.head.str();
    }

private:
    std::vector<Letter> letters_;
    std::set<Letter> known_;
};

/// The variables of a key that gives a letter by a formula.
inline std::vector<std::string> parameterNames(std::size_t arity) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < arity; ++i) {
        names.push_back(arity <= 3 ? std::string(1, "xyz"[i]) : "x" + std::to_string(i + 1));
    }
    return names;
}

/// The number of argument lists in a domain of `size`, as a real so that it cannot overflow.
inline double tupleCount(int size, std::size_t arity) {
    double count = 1;
    for (std::size_t i = 0; i < arity; ++i) {
        count *= size;
    }
    return count;
}

/// Steps to the next argument list. False after the last.
inline bool advance(std::vector<int>& tuple, int size) {
    for (auto place = tuple.rbegin(); place != tuple.rend(); ++place) {
        if (++*place < size) {
            return true;
        }
        *place = 0;
    }
    return false;
}

inline std::vector<std::string> spelled(const std::vector<int>& tuple) {
    std::vector<std::string> texts(tuple.size());
    std::transform(tuple.begin(), tuple.end(), texts.begin(),
                   [](int n) { return std::to_string(n); });
    return texts;
}

} // namespace espalier::lk
