#pragma once

#include <functional>
#include <string>
#include <vector>

namespace espalier::bench {

/// What each of `students` would hand in for their own variant of `sheet`, where `workOf` is what
/// they hand in for the fixed one. Tables and choices are left as they are, so some turn wrong.
std::vector<std::string> workOnVariants(const std::string& sheet, int students,
                                        const std::function<std::string(int)>& workOf);

} // namespace espalier::bench
