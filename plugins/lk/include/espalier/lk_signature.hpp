// The symbols of a first-order goal, and the keys under which a countermodel gives their values.
#pragma once

#include "espalier/lk_operators.hpp"
#include "espalier/notation.hpp"

#include <set>

namespace espalier::lk {

inline bool isOrder(Op op) {
    return op == Op::Less || op == Op::AtMost || op == Op::Greater || op == Op::AtLeast;
}

/// Why `goal` cannot be evaluated; empty if it has nothing opaque.
inline std::string whyOpaque(const Host& host, Expr goal) {
    const std::vector<Expr> opaque =
        collect(goal, [&host](Expr part) { return isOpaque(host, part); });
    return opaque.empty() ? ""
                          : opaque[0].head().str() +
                                " is not first-order, and its manifest gives it no meaning";
}

inline bool contains(Expr expr, const std::function<bool(Expr)>& wanted) {
    return !collect(expr, wanted).empty();
}

inline Expr numeral(std::string_view decimal) {
    return Expr::numeral(words().term, decimal);
}

inline Expr atLeastZero(Expr value) {
    return formula(words().atLeast, {value, numeral("0")});
}

/// It is a negative numeral, or starts with a minus sign.
inline bool hasSign(Expr part) {
    return opOf(part) == Op::Negate ||
           (part.kind() == Kind::Numeral && part.head().str().starts_with('-'));
}

inline Expr truthValue(bool truth) {
    return formula(truth ? words().truth : words().falsity);
}

/// The letters of a goal, in reading order.
class Signature {
public:
    Signature() = default;
    /// It takes an array for a number, and knows no definitions; `Theory::signatureOf` knows both.
    Signature(Expr goal, bool integers) {
        const auto isLetter = [integers](Expr part) { return opOf(part, integers) == Op::Letter; };
        for (const Expr use : collect(goal, isLetter)) {
            add(Letter::of(use));
        }
    }

    void add(const Letter& letter) {
        if (known_.insert(letter).second) {
            letters_.push_back(letter);
        }
    }

    [[nodiscard]] const std::vector<Letter>& letters() const { return letters_; }
    [[nodiscard]] bool has(const Letter& letter) const { return known_.contains(letter); }

    [[nodiscard]] std::string key(const Letter& letter, const std::vector<std::string>& arguments,
                                  const Notation& notation) const {
        std::string text = spelling(letter, notation);
        if (letter.length) {
            return words().length.str() + '(' + text + ')';
        }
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
            return notation.print(variable(letter.head), Style::Explicit);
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
