// Finding states that satisfy a precondition.
#pragma once

#include "espalier/hoare.hpp"
#include "espalier/lk_structure.hpp"

namespace espalier::hoare {

/// A variable or an array's length.
inline bool isQuantity(Expr part) {
    return isVariable(part) || (part.kind() == Kind::Call && part.operands().size() == 1 &&
                                isVariable(part[0]) && part == lk::lengthOf(part[0]));
}

/// Reads each equation as an assignment to either side, since chance seldom makes one true.
inline void satisfyEquations(const std::vector<Expr>& formulas, lk::Structure& state) {
    for (const Expr part : formulas) {
        if (!part.is(lk::words().equal) || state.truthOf(part)) {
            continue;
        }
        const std::size_t side =
            isQuantity(part[0]) || (isCell(part[0]) && !isQuantity(part[1])) ? 0 : 1;
        if (isQuantity(part[side]) || isCell(part[side])) {
            state.assign(part[side], state.valueOf(part[1 - side]));
        }
    }
}

} // namespace espalier::hoare
