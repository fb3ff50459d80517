#include "deduction.hpp"

#include <algorithm>

namespace espalier::deduction {
namespace {

bool hasTwoSides(Expr goal) {
    return goal && goal.operands().size() == 2 && goal[0].kind() == Kind::List;
}

/// With brackets round the right operand of a chain such as `p ⇒ (q ⇒ p)`. The printer is given an
/// unknown in its place, and so sets the rest as usual.
std::vector<Piece> withChainsBracketed(const Notation& notation, Expr formula) {
    std::map<std::string, Expr> held;
    const std::function<Expr(Expr)> holdBack = [&](Expr part) {
        std::vector<Expr> children(part.children().begin(), part.children().end());
        if (children.size() == 2 && children[1].is(part.head()) && children[1].looseScopes() == 0) {
            const std::string name = "_held" + std::to_string(held.size());
            held[name] = std::exchange(children[1], Expr::unknown(part.sort(), name));
        }
        std::ranges::transform(children, children.begin(), holdBack);
        return part.withChildren(children);
    };
    std::vector<Piece> pieces;
    for (Piece& piece : notation.typeset(holdBack(formula))) {
        if (const auto found = held.find(piece.text); found != held.end()) {
            pieces.push_back({Piece::Role::Punctuation, "("});
            std::ranges::move(withChainsBracketed(notation, found->second),
                              std::back_inserter(pieces));
            pieces.push_back({Piece::Role::Punctuation, ")"});
        } else {
            pieces.push_back(std::move(piece));
        }
    }
    return pieces;
}

} // namespace

Expr Deduction::formulaAt(int index) const {
    return soleConclusion(tree_.nodes[index].goal);
}

std::vector<Expr> Deduction::newAssumptions(int index) const {
    const FigureNode& node = tree_.nodes[index];
    if (!hasTwoSides(node.goal)) {
        return {};
    }
    std::vector<Expr> added(node.goal[0].operands().begin(), node.goal[0].operands().end());
    if (const Expr below = node.parent < 0 ? Expr() : tree_.nodes[node.parent].goal;
        hasTwoSides(below)) {
        for (const Expr old : below[0].operands()) {
            if (const auto found = std::find(added.begin(), added.end(), old);
                found != added.end()) {
                added.erase(found);
            }
        }
    }
    return added;
}

bool Deduction::plays(int index, RuleRole role) const {
    const FigureNode& node = tree_.nodes[index];
    const Step* step = node.goal ? proof_.step(node.node) : nullptr;
    // A step that is folded has one node above it, whatever its premises.
    return step != nullptr && node.status == NodeStatus::Step &&
           node.premises.size() == step->premises().size() && hasRole(step->rule(), role);
}

std::vector<Piece> Deduction::typeset(Expr formula) const {
    return viewFact(proof_.calculus().viewFacts, "bracket-chains") == "true"
               ? withChainsBracketed(tree_.notation, formula)
               : tree_.notation.typeset(formula);
}

FigureNode Deduction::bare(int index) const {
    FigureNode node = tree_.nodes[index];
    node.premises.clear();
    node.parent = -1;
    if (const Expr formula = formulaAt(index)) {
        node.pieces = typeset(formula);
        for (Piece& piece : node.pieces) {
            piece.place = node.goal[1].kind() == Kind::List
                              ? static_cast<int>(node.goal[0].operands().size())
                              : -1;
        }
    }
    return node;
}

} // namespace espalier::deduction
