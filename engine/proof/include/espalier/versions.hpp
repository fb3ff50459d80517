// What tells the versions of the proof files apart. In version 1 the names of the manifests'
// `functions` have no meaning. Version 2 has definitions, and version 3 has domains, lemmas and
// shared nodes.
#pragma once

#include "espalier/proof.hpp"

namespace espalier {

inline constexpr int versionWithDefinitions = 2;
inline constexpr int versionWithDomains = 3;

/// The earliest version that has all the parts of `goal`.
int versionFor(const Notation& notation, Expr goal);
/// The earliest version in which a file says what `proof` says.
int versionFor(const Proof& proof);

/// The goal that means today what `goal`, with these steps, meant in version 1.
Expr fromFirstVersion(const Notation& notation, Expr goal, const Plan& steps);

} // namespace espalier
