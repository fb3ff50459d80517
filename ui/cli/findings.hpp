// What vetting has found, as `vet` and `publish` print it.
#pragma once

#include "ui/course/vetting.hpp"

namespace espalier::cli {

inline constexpr double usualVettingSeconds = 10;

std::string findingAsText(const Host& host, const course::Assignment& assignment,
                          const course::Problem& problem, const course::Finding& finding);
std::string findingAsJson(const Host& host, const course::Problem& problem,
                          const course::Finding& finding);

} // namespace espalier::cli
