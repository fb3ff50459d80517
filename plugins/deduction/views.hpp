#pragma once

#include "espalier/view.hpp"

namespace espalier::deduction {

std::unique_ptr<View> makeDischargeView();
std::unique_ptr<View> makeFitchView();
std::unique_ptr<View> makeTableauView();

/// A figure of the view `fitch`, for the package lplfitch. A fragment is no wider than the line
/// that it stands on. Throws LimitError.
std::optional<std::string> fitchLatex(const Figure& figure, Tex& tex, bool fragment);

} // namespace espalier::deduction
