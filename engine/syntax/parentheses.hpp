// Where the printer writes parentheses: wherever the parser needs them, and where a reader does.
#pragma once

#include "engine/syntax/grammar.hpp"

namespace espalier {

/// Whether `operand` gets them in slot `i` of `parent`.
bool needsParentheses(const Grammar& grammar, const Form& parent, std::size_t i, Expr operand);

/// Whether the slot is a literal that is printed as one of these.
bool isOneOf(const Slot& slot, std::initializer_list<std::string_view> signs);
bool opensBracket(const Slot& slot);
bool isNegative(Expr expr);
/// The form of a numeral's minus sign; null if there is none.
const Form* signForm(const Grammar& grammar, Expr numeral);

} // namespace espalier
