// Names, as platforms and people spell them differently.
#pragma once

#include <string>
#include <vector>

namespace espalier::grading {

/// With each accent joined to its letter, as a Mac's file names do not have it.
std::string composed(std::string_view text);

/// Its words in their order, without case, accents or punctuation.
std::vector<std::string> foldedWords(std::string_view text);
/// The same for “One, Student” as for “student one”. The order counts: Wang Li is not Li Wang.
std::string nameKey(std::string_view name);

/// Its letters and digits alone, which is all that Canvas leaves of a name.
std::string squeezedName(std::string_view name);

/// An id or a user name without what spreadsheets and platforms do to one: the same for 101, 101.0,
/// 00101 and #101, and in either case.
std::string idKey(std::string_view id);

/// The first few, and how many more there are.
std::string someOf(std::vector<std::string> names, std::size_t most = 5);

bool isDigits(std::string_view text);

} // namespace espalier::grading
