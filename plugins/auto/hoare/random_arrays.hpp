#pragma once

#include "espalier/lk_structure.hpp"
#include "hoare/formulas.hpp"

#include <random>

namespace espalier::automation::programs {

/// The contents of the arrays at the start of a random run.
class RandomArrays {
public:
    explicit RandomArrays(Formulas arrays) : arrays_(std::move(arrays)) {}

    /// Sets the first few cells to numbers of about this size, and the others to 0.
    void fill(lk::Structure& state, std::mt19937& random, int spread) const;
    /// A run cannot evaluate what is said of all cells, so this says it of those that are filled.
    [[nodiscard]] Expr onFilledCells(Expr formula) const;
    /// Adds the cells that are not 0 to `model`.
    static void describe(lk::Structure& state, const Notation& notation, Countermodel& model);

private:
    Formulas arrays_;
};

} // namespace espalier::automation::programs
