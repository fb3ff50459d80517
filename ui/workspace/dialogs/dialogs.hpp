// Each of these opens a dialog and returns at once.
#pragma once

#include "ui/workspace/state/open_proofs.hpp"
#include "ui/workspace/state/stored.hpp"

#include <filesystem>

namespace espalier::workspace {

struct Session;

void askForGoal(Session& session, const Calculus& calculus, std::string text = {});
void exportTree(Session& session, TreeId tree);
void editCountermodel(Session& session, TreeId tree);
/// With an empty path, a new one.
void editAssignment(Session& session, const std::filesystem::path& path);
/// Opens the editor at that problem, which gets `solution` unless that is empty.
void editSolution(Session& session, const std::filesystem::path& path, std::size_t problem,
                  const std::string& solution);
/// Opens an editor for each draft that recovery has brought back.
void resumeDrafts(Session& session);
void managePlugins(Session& session);
/// Shows what `espalier plugin check` finds in these files, and offers to install them together.
void checkManifests(Session& session, const std::vector<std::filesystem::path>& files);
void askForNewPlugin(Session& session);
/// `first` is ticked at the start, and may be empty.
void publishAssignments(Session& session, const std::filesystem::path& first);
void presentTree(Session& session, TreeId tree);
void showRuleSheet(Session& session);
void showKeys(Session& session);
void showAbout(Session& session);

} // namespace espalier::workspace
