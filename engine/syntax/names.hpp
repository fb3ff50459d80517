// Keeps two different names from looking the same.
#pragma once

#include "espalier/parse_tree.hpp"

namespace espalier {

/// An accent may be typed as part of its letter or after it, and both look the same.
std::string composed(std::string_view name);

/// Reads `A₁` as `A_1`, unless the text has both, as a saved one may.
void unifySubscripts(std::vector<Token>& tokens);

/// Undoes `withVisibleCharacters`.
std::string withCodesRead(std::string_view text);

} // namespace espalier
