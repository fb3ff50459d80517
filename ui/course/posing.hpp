// Has an exercise pose a problem, for the reader of assignments and for variants.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

/// Gives `problem` its question, and respells its text. The functions of `setting` are set here.
/// Throws InputError.
void poseQuestion(const Registry& registry, Symbol exercise, ProblemSetting setting,
                  Problem& problem);

/// For `ProblemSetting::seed`. It is 0 only if `seed` is empty.
std::uint64_t numberOfSeed(const std::string& seed);

} // namespace espalier::course
