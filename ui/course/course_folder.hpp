// A course is a folder of assignments.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace espalier::course {

/// Its YAML files that have problems, by name, with week2 before week10. None if it is no folder.
/// Throws InputError.
std::vector<std::filesystem::path> assignmentsIn(const std::filesystem::path& folder);

/// Whether a bundle's file of that name is a template. Only the plain web build has any, since
/// their solutions must not reach a course's site.
inline bool isTemplateName(const std::string& name) {
    return name.starts_with('@');
}

} // namespace espalier::course
