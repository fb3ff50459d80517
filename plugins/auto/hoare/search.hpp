// The search for a run that fails, and for invariants and variants.
#pragma once

#include "hoare/flow.hpp"
#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// A modest search: most often the triple is true, and its invariant is at fault.
std::optional<Countermodel> findFailingRun(Tools& tools, const Flow& flow);

struct Inferred {
    std::optional<Countermodel> failure;
    /// The invariants and variants are enough for a proof.
    bool suffices = false;
    /// One for each loop. If they do not suffice, they are the best that was found for a total
    /// triple, and otherwise missing.
    Formulas invariants;
    Formulas variants;
};

/// `flow` is traced.
Inferred infer(Tools& tools, const Flow& flow);

/// A sentence on what the invariants that `triple` states lack, or have too much of. Empty if that
/// is not found.
std::string repairOfInvariants(Tools& tools, Expr triple);

} // namespace espalier::automation::programs
