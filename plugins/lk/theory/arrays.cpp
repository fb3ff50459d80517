// Which names are arrays, and how a formula is said without them.
#include "theory/definitions.hpp"

#include <fmt/core.h>
#include <unordered_set>

namespace espalier::lk {
namespace {

bool wantsArray(const Definitions& theory, Expr parent, std::size_t operand) {
    const Definition* definition = theory.find(parent);
    return definition != nullptr
               ? definition->takesArray[operand]
               : operand == 0 && (parent.is(words().select) || parent.is(words().store));
}

/// The parts of an expression that stand where an array does, and the others.
struct Uses {
    Uses(const Definitions& theory, Expr expr) { visit(theory, expr, false); }

    std::vector<Expr> arrays;
    std::vector<Expr> others;
    /// All, in reading order, each with whether it is an array.
    std::vector<std::pair<Expr, bool>> all;
    std::array<std::unordered_set<Expr>, 2> seen;

private:
    void visit(const Definitions& theory, Expr expr, bool isArray) {
        if (!seen[isArray ? 1 : 0].insert(expr).second) {
            return;
        }
        (isArray ? arrays : others).push_back(expr);
        all.emplace_back(expr, isArray);
        for (std::size_t i = 0; i < expr.operands().size(); ++i) {
            visit(theory, expr[i], wantsArray(theory, expr, i));
        }
    }
};

class Lowering {
public:
    explicit Lowering(const Definitions& theory) : theory_(theory) {}

    Expr operator()(Expr expr) {
        if (expr.operands().empty()) {
            return expr;
        }
        if (const auto known = done_.find(expr); known != done_.end()) {
            return known->second;
        }
        if (expr.is(words().select)) {
            return done_[expr] = cell(expr[0], (*this)(expr[1]));
        }
        std::string name = expr.head().str();
        std::vector<Expr> operands;
        for (std::size_t i = 0; i < expr.operands().size(); ++i) {
            if (wantsArray(theory_, expr, i)) {
                spread(expr[i], name, operands);
            } else {
                operands.push_back((*this)(expr[i]));
            }
        }
        return done_[expr] = name == expr.head().str() ? expr.withChildren(operands)
                                                       : Expr::call(expr.sort(), name, operands);
    }

private:
    Expr cell(Expr array, Expr index) {
        if (array.kind() == Kind::Name) {
            return cellOf(array, index);
        }
        if (!array.is(words().store)) {
            return Expr::call(words().term, "\ncell", std::array{(*this)(array), index});
        }
        const Expr written = (*this)(array[1]);
        return written == index ? (*this)(array[2])
                                : term(words().choice, {equation(index, written), (*this)(array[2]),
                                                        cell(array[0], index)});
    }

    /// A function of an array becomes another function for each array, which takes the indices and
    /// values of its updates.
    void spread(Expr array, std::string& name, std::vector<Expr>& operands) {
        for (; array.is(words().store); array = array[0]) {
            name += "\n+";
            operands.insert(operands.end(), {(*this)(array[1]), (*this)(array[2])});
        }
        if (array.kind() == Kind::Name) {
            name += "\n=" + array.head().str();
        } else {
            name += "\n?";
            operands.push_back((*this)(array));
        }
    }

    const Definitions& theory_;
    std::unordered_map<Expr, Expr> done_;
};

} // namespace

bool Definitions::isPlain(Expr expr) const {
    const Vocabulary& w = words();
    return !contains(expr, [&](Expr part) {
        return part.is(w.select) || part.is(w.store) || part.is(w.choice) || defines(part);
    });
}

std::vector<Expr> Definitions::arraysOf(Expr expr) const {
    std::vector<Expr> arrays = Uses(*this, expr).arrays;
    std::erase_if(arrays, [](Expr part) { return part.kind() != Kind::Name; });
    return arrays;
}

std::string Definitions::objectionTo(Expr expr, const Notation& notation) const {
    const Uses uses(*this, expr);
    for (const Expr array : uses.arrays) {
        if (array.kind() == Kind::Bound) {
            return "a quantifier's variable is used as an array, but quantifiers range over the "
                   "integers";
        }
        if (array.kind() == Kind::Name && uses.seen[0].contains(array)) {
            return fmt::format("{0} is used both as an array and as a number; to speak of all its "
                               "cells, write ∀k. {0}[k] = …",
                               notation.brief(array));
        }
        if (array.kind() != Kind::Name && array.kind() != Kind::Unknown &&
            !array.is(words().store)) {
            return fmt::format("{} is used as an array, but only a name can be one",
                               array.looseScopes() == 0 ? notation.brief(array) : "a term");
        }
    }
    for (const Expr part : uses.others) {
        if (part.is(words().store)) {
            return "an update such as a[i ↦ t] is a whole array, and stands where a number is "
                   "needed";
        }
        for (const auto& [function, definition] : own_) {
            if (part.kind() == Kind::Call && part.head() == function.head && !defines(part)) {
                return fmt::format("{} is not used as it is defined, which is as the {} {}",
                                   part.head().str(), function.isPredicate() ? "formula" : "term",
                                   notation.brief(definition.head));
            }
        }
    }
    return {};
}

Expr Definitions::lettersOf(Expr expr) const {
    if (isPlain(expr)) {
        return expr;
    }
    const Expr zero = numeral("0");
    std::vector<Expr> letters;
    std::set<Letter> known;
    for (const auto& [part, isArray] : Uses(*this, expr).all) {
        if (opOf(part) == Op::Letter && !defines(part)) {
            const Expr use = isArray ? cellOf(part, zero)
                                     : part.withChildren(std::vector(part.children().size(), zero));
            letters.insert(letters.end(), known.insert(Letter::of(use)).second ? 1 : 0, use);
        }
    }
    return Expr::sequence(letters);
}

Expr Definitions::lowered(Expr expr) const {
    return Lowering(*this)(expr);
}

} // namespace espalier::lk
