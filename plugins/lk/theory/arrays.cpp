// Which names are arrays, and which letters a model must interpret.
#include "theory/definitions.hpp"

#include <fmt/core.h>
#include <unordered_set>

namespace espalier::lk {
namespace {

bool wantsArray(const Definitions& theory, Expr parent, std::size_t operand) {
    const Definition* definition = theory.find(parent);
    return definition != nullptr
               ? definition->takesArray[operand]
               : operand == 0 && (parent.is(words().select) || parent.is(words().store) ||
                                  (theory.isLength(parent) && parent[0].is(words().store)));
}

/// The parts of an expression that stand where an array does, and the others.
struct Uses {
    Uses(const Definitions& theory, Expr expr) {
        visit(theory, expr, false);
        for (const Expr name : measured) {
            visit(theory, name, !seen[0].contains(name));
        }
    }

    std::vector<Expr> arrays;
    std::vector<Expr> others;
    /// All, in reading order, each with whether it is an array.
    std::vector<std::pair<Expr, bool>> all;
    std::array<std::unordered_set<Expr>, 2> seen;
    /// The names in `len(…)`. Each is an array unless it is used as a number.
    std::vector<Expr> measured;

private:
    void visit(const Definitions& theory, Expr expr, bool isArray) {
        if (!seen[isArray ? 1 : 0].insert(expr).second) {
            return;
        }
        (isArray ? arrays : others).push_back(expr);
        all.emplace_back(expr, isArray);
        if (theory.isLength(expr) && expr[0].kind() == Kind::Name) {
            measured.push_back(expr[0]);
            return;
        }
        for (std::size_t i = 0; i < expr.operands().size(); ++i) {
            visit(theory, expr[i], wantsArray(theory, expr, i));
        }
    }
};

} // namespace

bool Definitions::isPlain(Expr expr) const {
    const Vocabulary& w = words();
    return !contains(expr, [&](Expr part) {
        return part.is(w.select) || part.is(w.store) || part.is(w.choice) || defines(part) ||
               isLength(part);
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
            return fmt::format(
                "the name {0} is used both as an array and as a number; to speak of all its "
                "cells, write ∀k. {0}[k] = …",
                notation.brief(array));
        }
        if (array.kind() != Kind::Name && array.kind() != Kind::Unknown &&
            !array.is(words().store)) {
            return fmt::format("only a name can be an array, but {} is used as one",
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
                return fmt::format(
                    "the name {} is not used as it is defined, which is as the {} {}",
                    part.head().str(), function.isPredicate() ? "formula" : "term",
                    notation.brief(definition.head));
            }
        }
    }
    return {};
}

Signature Definitions::signatureOf(Expr expr) const {
    Signature signature;
    const Uses uses(*this, expr);
    for (const auto& [part, isArray] : uses.all) {
        const Definition* definition = find(part);
        if (isLength(part) ? uses.seen[1].contains(part[0])
                           : definition != nullptr && definition->usesLength) {
            for (const Expr operand : part.operands()) {
                if (uses.seen[1].contains(operand)) {
                    signature.add(Letter::lengthOf(withoutUpdates(operand)));
                }
            }
        } else if (opOf(part) == Op::Letter && definition == nullptr) {
            signature.add(isArray ? Letter::cellsOf(part) : Letter::of(part));
        }
    }
    return signature;
}

} // namespace espalier::lk
