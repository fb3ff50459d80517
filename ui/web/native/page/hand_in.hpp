// What the user can do when the browser refuses a download, as it does in a sandboxed frame.
#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::web {

void showWaysToHandIn(workspace::Session& session, const std::filesystem::path& file);

} // namespace espalier::web
