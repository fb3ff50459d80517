// What no single name can settle: where Blackboard's title ends, which of Canvas's numbers is the
// id, and whether names only happen to look like a platform's.
#pragma once

#include "ui/grading/students/listing.hpp"

namespace espalier::grading {

/// Gives each entry its final sender. Throws InputError.
void settleSenders(const Download& download, std::vector<ListedEntry>& entries,
                   std::optional<Platform> platform);

} // namespace espalier::grading
