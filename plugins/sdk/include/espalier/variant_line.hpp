// The line `variant SEED`, by which work says whose problems it answers.
#pragma once

#include "espalier/answers.hpp"

namespace espalier {

inline constexpr std::size_t longestSeed = 60;

/// The seed that a typed number or name stands for, whatever its case, spaces, punctuation and
/// leading zeros. Empty if it has no letter or digit, or too many.
std::string seedFrom(std::string_view typed);

/// Each once, in order. A text that is no proof file names one above its first brace or square
/// bracket.
std::vector<std::string> seedsNamedIn(std::string_view text);
/// A text that is no proof file with that line left blank.
std::string withoutVariantLine(std::string text);

/// With an empty seed there is no such line.
std::string writeWork(const std::vector<const Entry*>& proofs,
                      const std::vector<TextAnswer>& answers, const std::string& seed);
std::string writeWork(const Work& work, const std::string& seed);

} // namespace espalier
