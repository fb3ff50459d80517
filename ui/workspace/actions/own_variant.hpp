// Which variant of an assignment is the user's. No work is closed when that changes.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// The seed for the assignment at `path`: that of work which is open, or else the one that it last
/// had here, or else the user's own. Empty if the user must be asked.
std::string seedToUse(const Workspace& workspace, const std::filesystem::path& path);
/// Notes the seed in force for the next time that its assignment is opened.
void rememberSeed(Workspace& workspace);

/// Puts an assignment in force with its problems as they are written, for its author. False if it
/// cannot be used.
bool useAsWritten(Workspace& workspace, const std::filesystem::path& path);

/// A problem that was only looked at would stay in the list as a stray goal.
void closeBlankProblems(Workspace& workspace);

/// Puts that variant in force, and makes `seed` the user's own for later assignments.
void takeSeed(Workspace& workspace, const std::string& seed);
/// If the file answers another variant of the assignment in force, puts that one in force.
void followSeedOf(Workspace& workspace, FileId file);

} // namespace espalier::workspace
