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
/// Opens an editor for each draft that recovery has brought back.
void resumeDrafts(Session& session);
void managePlugins(Session& session);
void showRuleSheet(Session& session);
void showKeys(Session& session);
void showAbout(Session& session);

} // namespace espalier::workspace
