// What tells the versions of the proof files apart. In version 1, the names of the manifests'
// `functions` have no meaning, and the forms marked `since` do not exist.
#pragma once

#include "espalier/domain.hpp"
#include "espalier/proof.hpp"

namespace espalier {

/// The goal without `where uninterpreted`.
Expr interpreted(Expr goal);

/// The goal that means today what `goal`, with these steps, meant in version 1.
Expr fromFirstVersion(const Notation& notation, Expr goal, const Plan& steps);

/// Whether `goal` has definitions, or a form that version 1 lacks.
bool isOfLaterVersion(const Notation& notation, Expr goal);

/// The earliest version in which a file says what `proof` says.
int versionFor(const Proof& proof);

} // namespace espalier
