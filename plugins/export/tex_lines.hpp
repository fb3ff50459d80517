#pragma once

#include "espalier/view.hpp"

namespace espalier::exports {

/// Any figure of lines that has been broken to fit `width` points. In a fragment, a page may break
/// between its lines.
std::string linesLatex(const Figure& figure, Tex& tex, double width, bool fragment);

} // namespace espalier::exports
