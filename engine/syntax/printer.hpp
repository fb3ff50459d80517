#pragma once

#include "engine/syntax/grammar.hpp"

namespace espalier {

/// A Piece whose text lives only as long as the call that receives it.
struct PieceView {
    Piece::Role role;
    std::string_view text;
    std::string_view latex;
    int place;
    std::string_view spoken = {};
};

/// Hands over the pieces in order, until `take` returns false.
void printExpr(const Grammar& grammar, Expr expr, Style style,
               const std::function<bool(const PieceView&)>& take);

} // namespace espalier
