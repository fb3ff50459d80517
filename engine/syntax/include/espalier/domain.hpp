// What a goal speaks of. The choice is kept in the list that `definitionsOf` gives, as a mark that
// no notation reads or prints. So it counts in `==`, and goes wherever the definitions are copied.
#pragma once

#include "espalier/notation.hpp"

namespace espalier {

/// The id of the domain that was chosen for a proof with this root; empty if none was.
Symbol domainOf(Expr root);
/// `goal` with this domain in place of its own. It may be empty.
Expr withDomain(Expr goal, Symbol domain);

/// Whether the manifests' `functions` have no meaning in the goal, as in files of version 1.
bool isUninterpreted(Expr root);
Expr withUninterpreted(Expr goal, bool wanted);

/// The definitions that were typed after `where`, in their order, without those two marks.
std::vector<Expr> writtenDefinitions(Expr root);

} // namespace espalier
