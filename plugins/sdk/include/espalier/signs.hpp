// What front ends and views ask about the signs of a notation.
#pragma once

#include "espalier/forms.hpp"

namespace espalier {

/// `sort`, and all that can stand inside an expression of it.
std::set<Symbol> sortsWithin(const Notation& notation, Symbol sort);

/// A rule's label with the signs of a textbook's notation, as →R for ⇒R.
std::string respeltLabel(const Notation& notation, std::string label);

/// How tightly each sign binds that follows an operand.
std::map<std::string_view, int> infixLevels(const Notation& notation);

} // namespace espalier
