// Tells a student's folder from one that wraps the class, or a section of it.
#pragma once

#include "ui/grading/students/listing.hpp"

namespace espalier::grading {

/// The entries that each come from one sender, with their senders chosen.
std::vector<ListedEntry> sendersEntries(const std::vector<Download::Item>& items, bool zipped,
                                        std::optional<Platform> platform);

/// Whether a platform named most of these files, and for more than one student.
bool areFromClass(const std::vector<Download::Item>& items);

/// A table or an assignment, by its ending.
bool isInstructorsFile(const std::string& name);

} // namespace espalier::grading
