// What no single name can settle: which platform made it, which of Canvas's numbers is the id, and
// where Blackboard's title ends.
#pragma once

#include "ui/grading/students/listing.hpp"

namespace espalier::grading {

/// Gives each entry the sender that its name has among these others. A name that only happens to
/// look like a platform's stays plain.
void chooseSenders(std::vector<ListedEntry>& entries, std::optional<Platform> platform);

/// Completes the senders of the final entries. Throws InputError if they are in doubt.
void settleSenders(const Download& download, std::vector<ListedEntry>& entries,
                   std::optional<Platform> platform);

} // namespace espalier::grading
