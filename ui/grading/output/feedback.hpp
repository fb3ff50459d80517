#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// A zip archive with a page for each student, named as their platform wants it for upload.
std::string feedbackArchive(const Gradebook& book);

} // namespace espalier::grading
