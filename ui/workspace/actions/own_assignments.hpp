// The instructor's own assignments and rule sets, to start from or to publish.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

struct OwnAssignment {
    /// Absolute.
    std::filesystem::path path;
    /// Its title and its file's name, so that it cannot be taken for a shipped rule set.
    std::string label;
    bool hasProblems = false;
};

/// None if the file is no assignment or rule set.
std::optional<OwnAssignment> ownAssignmentAt(const std::filesystem::path& path);
/// Those in `folder`, and those among the recent files, by name: week9 comes before week10.
std::vector<OwnAssignment> ownAssignments(const Workspace& workspace,
                                          const std::filesystem::path& folder);

} // namespace espalier::workspace
