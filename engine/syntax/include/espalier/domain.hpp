// What a goal speaks of. The choice is kept in the list that `definitionsOf` gives, as a mark that
// no notation reads or prints. So it counts in `==`, and goes wherever the definitions are copied.
#pragma once

#include "espalier/notation.hpp"

namespace espalier {

/// The id of the domain that was chosen for a proof with this root; empty if none was.
Symbol domainOf(Expr root);
/// `goal` with this domain in place of its own. It may be empty.
Expr withDomain(Expr goal, Symbol domain);
/// Reads text for a proof over `domain`, which may be empty. In another domain than its own, the
/// sign of numerals is an operator like any other, whose head is its entry's id: −0 is then not 0.
Expr parseOver(Symbol domain, const Notation& notation, std::string_view text, Symbol sort = {});

/// Whether the manifests' `functions` have no meaning in the goal, as in files of version 1.
bool isUninterpreted(Expr root);
Expr withUninterpreted(Expr goal, bool wanted);

/// The definitions that were typed after `where`, in their order, without those two marks.
std::vector<Expr> writtenDefinitions(Expr root);

} // namespace espalier
