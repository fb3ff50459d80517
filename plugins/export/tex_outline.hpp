#pragma once

#include "espalier/figure.hpp"
#include "tex_text.hpp"

namespace espalier::exports {

/// A proof outline that fits `width` points. In a fragment, a page may break between its lines.
std::string outlineLatex(const Figure& figure, TexText& tex, TexDefinitions& definitions,
                         double width, bool fragment);

} // namespace espalier::exports
