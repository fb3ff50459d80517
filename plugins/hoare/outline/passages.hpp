// Finds the annotated programs in a text that a person has typed.
#pragma once

#include "espalier/annotated_view.hpp"

namespace espalier::hoare {

/// As AnnotatedView::passagesIn.
std::vector<AnnotatedView::Passage> findPassages(std::string_view text,
                                                 std::span<const AnnotatedView::Wanted> wanted);

} // namespace espalier::hoare
