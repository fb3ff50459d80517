// What a rule is. Rule sets select by this, so they hold for plugins that they have never heard of.
#pragma once

#include "espalier/calculus.hpp"

namespace espalier::course {

/// The kinds that are worked out from a rule's schemas. A manifest may give a rule any kind
/// besides.
std::vector<Symbol> builtInKinds();

bool isOfKind(const Rule& rule, Symbol kind);
std::vector<Symbol> kindsOf(const Rule& rule);

} // namespace espalier::course
