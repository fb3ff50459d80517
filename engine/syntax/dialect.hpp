#pragma once

#include "engine/syntax/grammar.hpp"

namespace espalier {

/// The tables of a grammar that also reads all that `standard` accepts, and that reads and prints
/// as `textbook` does, if that is not null.
NotationTables inDialect(const Grammar& standard, const Dialect* textbook);

/// Throws InputError where the dialect's forms clash with the notation's.
Notation respelt(const Notation& standard, const Dialect& textbook);

/// Whether the grammar has the first form that the dialect speaks of.
bool suits(const Dialect& dialect, const Grammar& grammar);

} // namespace espalier
