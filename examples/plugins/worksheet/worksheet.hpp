#pragma once

#include <espalier/view.hpp>

namespace worksheet {

std::unique_ptr<espalier::View> makeNumberedView();

} // namespace worksheet
