#include "shapes.hpp"

#include "espalier/lk_operators.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::tasks {
namespace {

struct ShapeWords {
    std::string_view key;
    std::string_view name;
};

constexpr std::array<ShapeWords, 5> shapeWords{{{"", ""},
                                                {"nnf", "negation normal form"},
                                                {"cnf", "conjunctive normal form"},
                                                {"dnf", "disjunctive normal form"},
                                                {"prenex", "prenex form"}}};

bool isLiteral(Expr formula) {
    return isAtom(formula.is(lk::words().negation) ? formula[0] : formula);
}

Expr matrixOf(Expr formula) {
    while (lk::isQuantifier(formula)) {
        formula = instantiate(formula[0], lk::variable(formula[0].label()));
    }
    return formula;
}

/// The first of the parts which `joins` hold together that `fault` finds something in.
Expr faultAmong(Expr formula, const std::vector<Symbol>& joins,
                const std::function<Expr(Expr)>& fault) {
    if (formula.kind() != Kind::Operator || std::ranges::count(joins, formula.head()) == 0) {
        return fault(formula);
    }
    if (lk::isQuantifier(formula)) {
        return faultAmong(matrixOf(formula), joins, fault);
    }
    for (const Expr operand : formula.operands()) {
        if (const Expr found = faultAmong(operand, joins, fault)) {
            return found;
        }
    }
    return {};
}

Expr unlessLiteral(Expr formula) {
    return isLiteral(formula) ? Expr() : formula;
}

Expr firstPart(Expr formula, const std::function<bool(Expr)>& wanted) {
    if (wanted(formula)) {
        return formula;
    }
    for (const Expr operand : formula.operands()) {
        // With its variable named, a part of a scope can be printed.
        const Expr open = operand.kind() == Kind::Scope
                              ? instantiate(operand, Expr::name(operand.sort(), operand.label()))
                              : operand;
        if (findPart(open, wanted)) {
            return firstPart(open, wanted);
        }
    }
    return {};
}

} // namespace

std::optional<Shape> shapeNamed(std::string_view word) {
    const auto found = std::ranges::find(shapeWords, lowered(word), &ShapeWords::key);
    return found == shapeWords.end()
               ? std::nullopt
               : std::optional(static_cast<Shape>(found - shapeWords.begin()));
}

std::string_view nameOf(Shape shape) {
    return shapeWords.at(static_cast<std::size_t>(shape)).name;
}

bool isAtom(Expr formula) {
    // A conditional term could carry any formula past a check of its shape.
    return std::ranges::none_of(formula.operands(), [](Expr operand) {
        return static_cast<bool>(
            findPart(operand, [](Expr part) { return part.sort() == lk::words().formula; }));
    });
}

std::string objectionToShape(Expr formula, Shape shape, const Notation& notation) {
    const lk::Vocabulary& w = lk::words();
    const auto about = [&notation](Expr part, std::string_view fault) {
        return part ? fmt::format("its part {} {}", notation.brief(part), fault) : "";
    };
    const auto inTwoLevels = [formula](Symbol outer, Symbol inner) {
        return faultAmong(matrixOf(formula), {outer}, [inner](Expr part) {
            return faultAmong(part, {inner}, unlessLiteral) ? part : Expr();
        });
    };
    switch (shape) {
    case Shape::Nnf: {
        const Expr part =
            faultAmong(formula, {w.conjunction, w.disjunction, w.forall, w.exists}, unlessLiteral);
        return about(part, part && part.is(w.negation)
                               ? "negates more than an atom"
                               : "is no conjunction, disjunction or literal");
    }
    case Shape::Cnf:
        return about(inTwoLevels(w.conjunction, w.disjunction), "is no disjunction of literals");
    case Shape::Dnf:
        return about(inTwoLevels(w.disjunction, w.conjunction), "is no conjunction of literals");
    case Shape::Prenex:
        return about(firstPart(matrixOf(formula), lk::isQuantifier),
                     "has a quantifier that is not at the front");
    case Shape::Any:
        break;
    }
    return {};
}

Expr partWithOtherConnective(Expr formula, const std::vector<Symbol>& allowed) {
    const lk::Vocabulary& w = lk::words();
    const auto isAllowed = [&allowed](Symbol id) { return std::ranges::count(allowed, id) > 0; };
    const bool quantifiersAreFree = !isAllowed(w.forall) && !isAllowed(w.exists);
    return firstPart(formula, [&](Expr part) {
        const bool isConnective = part.sort() == w.formula && part.kind() == Kind::Operator &&
                                  (part.operands().empty() || !isAtom(part));
        return isConnective && !isAllowed(part.head()) &&
               !(quantifiersAreFree && lk::isQuantifier(part));
    });
}

} // namespace espalier::tasks
