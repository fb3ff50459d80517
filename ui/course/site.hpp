// A site is the web build, with the assignments and all that they need in its course.json.
#pragma once

#include "ui/course/bundle.hpp"

namespace espalier::course {

struct SiteChange {
    Bundle added;
    /// The file of each of its assignments.
    std::vector<std::filesystem::path> sources;
    /// The names of assignments to take off the site.
    std::vector<std::string> removed;
};

/// The page that this copy of Espalier publishes. Throws InputError.
std::filesystem::path findWebBuild();

/// What the site in `folder` holds, which is nothing if there is none yet. Throws InputError.
Bundle readSite(const std::filesystem::path& folder);

/// Makes the site in `folder` or adds to it, and returns all that it then holds. Throws InputError,
/// before it has written anything, rather than replace a file or an assignment that is another's.
Bundle updateSite(const std::filesystem::path& folder, const std::filesystem::path& webBuild,
                  const SiteChange& change);

} // namespace espalier::course
