// Files that come to the page: dropped, chosen, or published with the site.
#pragma once

#include "ui/course/bundle.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::web {

/// Where the page puts what the user opens, and finds what the user saves.
inline constexpr const char* filesFolder = "/files";
inline constexpr const char* linksFolder = "/links";
inline constexpr const char* sitePluginsFolder = "/site";

void putFile(const std::filesystem::path& path, std::string_view bytes);

std::filesystem::path pathOf(const course::Bundle::Item& assignment,
                             const std::filesystem::path& folder = filesFolder);
/// After a start with no link: opens or offers what the site has.
void offerCourse(workspace::Workspace& workspace, const course::Bundle& site);
/// Replaces a kept assignment by the version that the site has now.
void catchUpWithCourse(workspace::Workspace& workspace, const course::Bundle& site);

} // namespace espalier::web
