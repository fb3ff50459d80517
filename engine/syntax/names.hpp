// Keeps two different names from looking the same.
#pragma once

#include "espalier/parse_tree.hpp"

namespace espalier {

/// An accent may be typed as part of its letter or after it, and both look the same.
std::string composed(std::string_view name);

/// Undoes `withVisibleCharacters`.
std::string withCodesRead(std::string_view text);

} // namespace espalier
