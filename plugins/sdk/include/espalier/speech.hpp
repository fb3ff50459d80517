#pragma once

#include "espalier/notation.hpp"

namespace espalier {

/// As a person would read it aloud: "p and q entails q". A very long one is cut short.
std::string spokenForm(const Notation& notation, Expr expr);

/// A rule's label with words for its signs: "and L".
std::string spokenLabel(const Notation& notation, std::string_view label);

} // namespace espalier
