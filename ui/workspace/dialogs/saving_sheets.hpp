#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// Sets the text of an assignment as a PDF file in the background, and then asks where to save it.
/// `path` may be empty.
void saveSheet(Session& session, const std::string& assignment, const std::filesystem::path& path,
               bool solutions);

} // namespace espalier::workspace
