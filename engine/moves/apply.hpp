#pragma once

#include "engine/kernel/inference.hpp"

namespace espalier {

/// Finds the principal formulas that the move leaves out, puts it to the kernel, and words any
/// refusal.
std::variant<kernel::Inference, Refusal> infer(const Calculus& calculus, Expr goal,
                                               const Move& move, Expr root);

} // namespace espalier
