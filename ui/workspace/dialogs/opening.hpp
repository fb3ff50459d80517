// Files that the user opens or drops together: manifests, assignments and proofs.
#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// Manifests first, then an assignment, and then the proofs that may need both.
void openFiles(Session& session, const std::vector<std::filesystem::path>& paths,
               Symbol calculus = {});

} // namespace espalier::workspace
