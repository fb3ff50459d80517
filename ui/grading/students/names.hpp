// Names, as platforms and people spell them differently.
#pragma once

#include <string>
#include <vector>

namespace espalier::grading {

/// Its words in their order, without case, accents or punctuation.
std::vector<std::string> foldedWords(std::string_view text);
/// The same for “One, Student” as for “student one”.
std::string nameKey(std::string_view name);

/// Its letters and digits alone, which is all that Canvas leaves of a name.
std::string squeezedName(std::string_view name);

/// The first few, and how many more there are.
std::string someOf(std::vector<std::string> names, std::size_t most = 5);

bool isDigits(std::string_view text);

} // namespace espalier::grading
