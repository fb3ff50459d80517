#pragma once

#include <optional>
#include <string_view>

namespace espalier::course {

/// A number as a person types it, with a decimal point or a decimal comma. None if it is no number,
/// or could be two, as 1,000 can.
std::optional<double> readDecimal(std::string_view text);

} // namespace espalier::course
